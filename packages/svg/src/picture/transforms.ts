/** The `transform` and `viewBox` attributes. */
import type { Matrix } from "@bezarc/core";
import { compose } from "@bezarc/core/adapter";
import { IDENTITY } from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import { parseNumbers, type Size, viewBoxOf } from "../document/lengths.js";

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];

function matrixOf(name: string, numbers: number[]): Matrix | undefined {
  const [a, b, c, d, e, f] = numbers;
  const angle = (a * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const rotation: Matrix = [cos, sin, -sin, cos, 0, 0];
  const byNameAndCount: Record<string, Matrix> = {
    matrix6: [a, b, c, d, e, f],
    translate1: translation(a, 0),
    translate2: translation(a, b),
    scale1: [a, 0, 0, a, 0, 0],
    scale2: [a, 0, 0, b, 0, 0],
    rotate1: rotation,
    rotate3: [translation(b, c), rotation, translation(-b, -c)].reduce(compose),
    skewX1: [1, 0, Math.tan(angle), 1, 0, 0],
    skewY1: [1, Math.tan(angle), 0, 1, 0, 0],
  };
  return byNameAndCount[name + numbers.length];
}

const FUNCTION = /(?:^|(?<=\))\s*,?)\s*([a-zA-Z]+)\s*\(([^()]*)\)/gy;
/** A comma or a point with no number on one side. */
const STRAY = /^\s*,|,\s*(,|$)|\.(?!\d)/;

/** A transform list in the attribute's syntax, which has no units. Undefined if it is malformed. */
export function parseTransform(text: string): Matrix | undefined {
  let matrix = IDENTITY;
  if (text === "none") return matrix;
  for (const [, name, list] of text.matchAll(FUNCTION)) {
    const step = !STRAY.test(list) && matrixOf(name, parseNumbers(list) ?? []);
    if (!step) return undefined;
    matrix = compose(matrix, step);
  }
  return text.replace(FUNCTION, "").trim() === "" ? matrix : undefined;
}

const ALIGN: Record<string, number> = { Min: 0, Mid: 0.5, Max: 1 };

/** From an element's viewBox to a viewport at the origin, by its preserveAspectRatio. */
export function viewBoxTransform(element: Element, { width, height }: Size): Matrix {
  const box = viewBoxOf(element);
  if (!box) return IDENTITY;
  const aspect = element.attributes.preserveAspectRatio ?? "";
  const [, alignX = "Mid", alignY = "Mid"] = /x(Min|Mid|Max)Y(Min|Mid|Max)/.exec(aspect) ?? [];
  const scales = [width / box.width, height / box.height];
  const uniform = aspect.includes("slice") ? Math.max(...scales) : Math.min(...scales);
  const [x, y] = aspect.includes("none") ? scales : [uniform, uniform];
  const left = ALIGN[alignX] * (width - box.width * x) - box.x * x;
  const top = ALIGN[alignY] * (height - box.height * y) - box.y * y;
  return [x, 0, 0, y, left, top];
}
