import { Resvg } from "@resvg/resvg-js";

/** resvg's picture of a document, as premultiplied RGBA. */
export function render(svg, height = 192) {
  const options = { fitTo: { mode: "height", value: height }, font: { loadSystemFonts: false } };
  const { pixels, width } = new Resvg(svg, options).render();
  return { pixels, width };
}

/**
 * The share of the first picture's ink that the second has otherwise. Anti-aliasing is set aside by
 * counting only pixels that differ by more than half.
 */
export function difference({ pixels: a }, { pixels: b }, channels = [0, 1, 2, 3]) {
  if (a.length !== b.length) return Infinity;
  let ink = 0;
  let differing = 0;
  for (let i = 0; i < a.length; i += 4) {
    ink += a[i + 3] / 255;
    for (const channel of channels) {
      if (Math.abs(a[i + channel] - b[i + channel]) <= 128) continue;
      differing++;
      break;
    }
  }
  return differing / Math.max(ink, 1);
}
