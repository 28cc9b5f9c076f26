/** What Chromium shows of an icon, beside its glyph. */
import { curvesOf, draw } from "../drawing.js";

const SIZE = 96;

const command = (curve) => " LQC"[curve.length / 2 - 1] + curve.slice(2).join(" ");
const dataOf = (rings) =>
  rings
    .map((ring) => `M${ring[0]} ${ring[1]}${curvesOf(ring, "cff").map(command).join("")}Z`)
    .join("");

const COLUMNS = 12;

/** Runs in the page: sets icons side by side at their own size, enlarged, and long after they began. */
function layOut([icons, size, columns]) {
  document.body.style.cssText = `margin: 0; display: grid; grid: auto-flow ${size}px / repeat(${columns}, ${size}px)`;
  document.body.replaceChildren();
  for (const text of icons) {
    const cell = document.body.appendChild(document.createElement("div"));
    cell.style.cssText = `width: 24px; height: 24px; overflow: clip; display: flex; transform-origin: 0 0; scale: ${size / 24}`;
    const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    const root = cell.attachShadow({ mode: "open" });
    root.append(svg);
    for (const name of ["width", "height"]) svg.setAttribute(name, 24);
    // The copies of a <use> are made with the layout, and each <svg> has a clock of its own.
    svg.getBBox();
    for (const clock of root.querySelectorAll("svg")) {
      clock.pauseAnimations();
      clock.setCurrentTime(1000);
    }
  }
}

/** An image stays at its first frame, so animated icons are shown in the page. */
async function screenshotOf(page, icons) {
  await page.evaluate(layOut, [icons, SIZE, COLUMNS]);
  const bytes = await page.screenshot({ fullPage: true, omitBackground: true });
  return `data:image/png;base64,${bytes.toString("base64")}`;
}

/** Runs in the page: how many pixels of each icon have ink, and how many its glyph has otherwise. */
async function compareInPage([cases, sheet, size, columns]) {
  const context = new OffscreenCanvas(size, size).getContext("2d", { willReadFrequently: true });
  const taken = () => {
    const { data } = context.getImageData(0, 0, size, size);
    context.reset();
    return data;
  };
  const results = [];
  const load = async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return image;
  };
  const animated = await load(sheet);
  for (const { svg, cell, solid, faint, opacity } of cases) {
    if (cell >= 0)
      context.drawImage(animated, -size * (cell % columns), -size * Math.floor(cell / columns));
    else
      context.drawImage(
        await load(`data:image/svg+xml,${encodeURIComponent(svg)}`),
        0,
        0,
        size,
        size,
      );
    const shown = taken();
    context.setTransform(size / 1200, 0, 0, -size / 1200, 0, (size * 1050) / 1200);
    context.fill(new Path2D(solid));
    context.globalAlpha = opacity;
    context.fill(new Path2D(faint));
    const drawn = taken();
    // A pixel differs if nothing within a pixel of it in the other picture spans its tone.
    const strays = (a, b, at) => {
      const near = [0, -4, 4, -4 * size, 4 * size].map((step) => b[at + step] ?? b[at]);
      return a[at] < Math.min(...near) - 50 || a[at] > Math.max(...near) + 50;
    };
    let [ink, wrong] = [0, 0];
    for (let at = 3; at < shown.length; at += 4) {
      if (shown[at] > 25) ink++;
      if (shown[at] !== drawn[at] && (strays(shown, drawn, at) || strays(drawn, shown, at)))
        wrong++;
    }
    results.push({ ink, wrong });
  }
  return results;
}

/** For each square icon: its `notes`, and unless it is refused, the counts of `ink` and `wrong` pixels. */
export async function compare(page, icons) {
  const drawings = icons.map((svg) => ({ svg, ...draw(svg, "cff") }));
  const drawn = drawings.filter(({ glyph }) => glyph);
  const animated = drawn
    .map(({ svg }) => svg)
    .filter((svg) => /<animate|<set|@keyframes/.test(svg));
  const sheet = await screenshotOf(page, animated);
  const cases = drawn.map(({ svg, glyph: { contours, faint } }) => ({
    svg,
    cell: animated.indexOf(svg),
    solid: dataOf(contours),
    faint: dataOf(faint?.contours ?? []),
    opacity: faint?.opacity ?? 0,
  }));
  const results = await page.evaluate(compareInPage, [cases, sheet, SIZE, COLUMNS]);
  for (const [i, result] of results.entries()) Object.assign(drawn[i], result);
  return drawings.map(({ glyph, heights, ...rest }) => rest);
}
