/** The transform functions and properties of CSS. Those in space are seen from the front. */
import type { Matrix } from "@bezarc/core";
import { parseLength, type Size } from "../document/lengths.js";
import { parseAngle } from "./colors.js";
import { fontSizeIn, type Style } from "./style.js";

/** The images of the three axes and of the origin. */
type SpaceMatrix = number[][];

const AXES = [0, 1, 2];
const frameOf = (entry: (column: number, row: number) => number): SpaceMatrix =>
  [...AXES, 3].map((column) => AXES.map((row) => entry(column, row)));

const scaling = (by: number[]) => frameOf((column, row) => (column === row ? (by[row] ?? 1) : 0));
const moving = (by: number[]) =>
  frameOf((column, row) => (column === 3 ? (by[row] ?? 0) : +(column === row)));
const planar = ([a, b, c, d, e = 0, f = 0]: number[]): SpaceMatrix => [
  [a, b, 0],
  [c, d, 0],
  [0, 0, 1],
  [e, f, 0],
];

const after = (outer: SpaceMatrix, inner: SpaceMatrix) =>
  frameOf((column, row) =>
    AXES.reduce(
      (sum, k) => sum + outer[k][row] * inner[column][k],
      column === 3 ? outer[3][row] : 0,
    ),
  );

/** By Rodrigues' formula. */
function turning(axis: number[], angle: number): SpaceMatrix {
  const length = Math.hypot(...axis);
  if (length === 0) return scaling([]);
  const unit = axis.map((value) => value / length);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return frameOf((column, row) => {
    if (column === 3) return 0;
    const across = (row === (column + 1) % 3 ? sin : -sin) * unit[3 - column - row];
    return (1 - cos) * unit[column] * unit[row] + (column === row ? cos : across);
  });
}

const factorOf = (text: string) =>
  text.endsWith("%") ? Number(text.slice(0, -1)) / 100 : Number(text);
const radiansOf = (text: string) => (parseAngle(text) * Math.PI) / 180;

/** What is not read, such as calc() or a perspective, gives NaN. */
function stepOf(
  name: string,
  words: string[],
  lengthOf: (text: string, axis: number) => number,
): SpaceMatrix {
  const [, kind, suffix] = /^(.*?)(x|y|z|3d|)$/.exec(
    name === "matrix" ? "matrix2d" : name,
  ) as RegExpExecArray;
  const axis = suffix.length === 1 ? "xyz".indexOf(suffix) : -1;
  const spread = (rest: string) =>
    axis < 0 ? words : AXES.map((i) => (i === axis ? words[0] : rest));
  if (kind === "translate") return moving(spread("0").map(lengthOf));
  if (kind === "scale") {
    const [x, y = x, z = 1] = spread("1").map(factorOf);
    return scaling([x, y, z]);
  }
  if (kind === "skew") {
    const [x, y = 0] = spread("0").map((word) => Math.tan(radiansOf(word)));
    return planar([1, y, x, 1]);
  }
  const numbers = words.map(Number);
  if (kind === "rotate") {
    const about =
      words.length === 4 ? numbers.slice(0, 3) : AXES.map((i) => +(i === (axis < 0 ? 2 : axis)));
    return turning(about, radiansOf(words[words.length - 1]));
  }
  if (name === "matrix") return planar(numbers);
  const isAffine = name === "matrix3d" && `${[3, 7, 11, 15].map((i) => numbers[i])}` === "0,0,0,1";
  return frameOf((column, row) => (isAffine ? numbers[4 * column + row] : Number.NaN));
}

/** The `rotate` property as a function. Its axis may stand before or after its angle. */
function rotateFunction(value: string): string {
  const words = value.split(/\s+/);
  const at = words.findIndex((word) => /\d[a-z]+$/.test(word));
  const [angle] = words.splice(Math.max(at, 0), 1);
  return words.length === 3 ? `rotate3d(${words},${angle})` : `rotate${words.join("")}(${angle})`;
}

/** All of an element's transforms as one list of functions, which is empty if it has none. */
export function transformListOf(style: Style): string {
  let list = "";
  for (const property of ["translate", "rotate", "scale", "transform"]) {
    const value = style(property);
    if (value === undefined || value === "none") continue;
    if (property === "transform") list += value;
    else list += property === "rotate" ? rotateFunction(value) : `${property}(${value})`;
  }
  return list;
}

const FUNCTION = /\s*([a-z3]+)\(([^()]*)\)/gy;

/**
 * Undefined if some part is not read.
 * @param box What percentages refer to.
 * @param depth The z of the origin.
 */
export function listMatrix(
  list: string,
  style: Style,
  box: Size,
  depth: number,
): Matrix | undefined {
  if (list.replace(FUNCTION, "").trim() !== "") return undefined;
  const lengthOf = (text: string, axis: number) =>
    parseLength(text, axis === 0 ? box.width : box.height, fontSizeIn(style)) ?? Number.NaN;
  const steps = [...list.matchAll(FUNCTION)].map(([, name, inside]) =>
    stepOf(name, inside.trim().split(/[\s,]+/), lengthOf),
  );
  if (depth !== 0) steps.push(moving([0, 0, -depth]));
  const [[a, b], [c, d], , [e, f]] = steps.reduce(after);
  return Number.isFinite(a + b + c + d + e + f) ? [a, b, c, d, e, f] : undefined;
}
