import { type Arc, approximate, classicCubics, type Options } from "@bezarc/core";
import { gainFor, magnifiedComb } from "../../ui/comb.js";
import { figure, h, s } from "../../ui/dom.js";
import { comb, curve, path, trueEnvelope } from "../../ui/drawing.js";
import { worst } from "../../ui/numbers.js";

const MOST_COMBS = 400;
const MOST_PIECES = 64;

/** A document in an image runs no script and loads nothing. */
export function image(svg: string, caption: string): HTMLElement {
  const src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  const element = h("img", { src, alt: caption });
  for (const type of ["load", "error"])
    element.addEventListener(type, () => URL.revokeObjectURL(src));
  return figure(element, caption);
}

/** Appends a drawing of the arcs with classic combs, and one with ours. */
export function drawCombs(
  into: HTMLElement,
  arcs: Arc[],
  data: [string, string],
  options: Options,
): void {
  const shown = arcs.slice(0, MOST_COMBS);
  const sides = [
    {
      name: "classic",
      caption: "With the classic formula",
      fits: shown.map((arc) => classicCubics(arc)),
    },
    { name: "ours", caption: "With bezarc", fits: shown.map((arc) => approximate(arc, options)) },
  ];
  const gain = gainFor(worst(sides.flatMap(({ fits }) => fits)).curvatureError);
  for (const [side, { name, caption, fits }] of sides.entries()) {
    const drawable = [...fits.entries()].filter(([, { pieces }]) => pieces <= MOST_PIECES);
    const outline = s(
      "g",
      { class: name },
      path("ink", data[side]),
      ...drawable.map(([, fit]) => curve(fit)),
    );
    const drawing = s("svg", { role: "img", "aria-label": caption }, outline);
    into.append(
      figure(drawing, `${caption}. The combs magnify the curvature error ${gain} times.`),
    );

    // The outline has to be in the page before it can be measured.
    const { x, y, width, height } = outline.getBBox();
    const size = Math.max(width, height) || 1;
    const extent = 1.34 * size;
    drawing.setAttribute(
      "viewBox",
      `${x + (width - extent) / 2} ${y + (height - extent) / 2} ${extent} ${extent}`,
    );
    const toothOf = ({ radius }: Arc) => Math.min(0.11 * size, 0.5 * radius.x);
    for (const [i, fit] of drawable) {
      const [arc, tooth] = [shown[i], toothOf(shown[i])];
      outline.append(trueEnvelope(fit, arc, tooth), comb(magnifiedComb(fit, arc, tooth, gain)));
    }
  }
}
