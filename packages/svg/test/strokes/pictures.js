/** The same stroke as a renderer draws it, and as an outline. */
import { render } from "@bezarc/testing/render";

const page = (box, body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}">${body}</svg>`;

export function stroked(d, stroke, box = "0 0 100 100") {
  const { width, cap = "butt", join = "miter", miterLimit = 4, dash, dashOffset = 0 } = stroke;
  const paint = `fill="none" stroke="#000" stroke-width="${width}"`;
  const ends = `stroke-linecap="${cap}" stroke-linejoin="${join}" stroke-miterlimit="${miterLimit}"`;
  const dashes = dash ? `stroke-dasharray="${dash}" stroke-dashoffset="${dashOffset}"` : "";
  return render(page(box, `<path d="${d}" ${paint} ${ends} ${dashes}/>`));
}

export const filled = (d, box = "0 0 100 100") => render(page(box, `<path d="${d}"/>`));
