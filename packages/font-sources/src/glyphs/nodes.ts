/** A path's nodes: `(1,2,cs,{…})` in format 3, and `"1 2 CURVE SMOOTH {…}"` in format 2. */
import { rotated } from "@bezarc/core/internal";
import { malformed } from "../files/errors.js";
import { coordinateIn } from "../files/numbers.js";
import type { SourcePoint } from "../read-contours.js";
import type { Font } from "./font.js";
import type { Value } from "./plist.js";
import { listAt, numberAt } from "./values.js";

export interface StoredNode extends Value {
  /** As it is written: what follows its type, such as its data. */
  rest: string;
}

const TYPES: Record<string, SourcePoint["type"]> = {
  l: "line",
  m: "line",
  c: "curve",
  q: "qcurve",
  o: "offcurve",
};
/** Capitals after the type say how the editor treats the node. */
const LETTERS = /^([lmcqo])(s?)([A-Z]*)$/;
const WORDS = /^"(\S+) (\S+) (LINE|CURVE|QCURVE|OFFCURVE)( SMOOTH)?((?: .*)?)"$/s;

function pointOf(node: Value, text: string): SourcePoint {
  const point = (x: string, y: string, letter: string, smooth: string, rest: string) => ({
    x: coordinateIn(x, "x", node),
    y: coordinateIn(y, "y", node),
    type: TYPES[letter],
    smooth: Boolean(smooth),
    stored: { start: node.start, end: node.end, line: node.line, rest } satisfies StoredNode,
  });
  const [x, y, type] = node.items ?? [];
  const letters = LETTERS.exec(type?.text ?? "");
  if (letters) {
    const rest = letters[3] + text.slice(type.end, node.end - 1);
    return point(x.text ?? "", y.text ?? "", letters[1], letters[2], rest);
  }
  const source = text.slice(node.start, node.end);
  const words = WORDS.exec(source);
  if (words) return point(words[1], words[2], words[3][0].toLowerCase(), words[4], words[5]);
  throw malformed(`A node needs x, y and a known type, not ${source.slice(0, 40)}`, node);
}

export const storedOf = ({ stored }: SourcePoint) => stored as StoredNode | undefined;

/** In a UFO's order and types. A closed path stores its first node last. */
export function readNodes(path: Value, text: string): SourcePoint[] {
  const points = listAt(path, "nodes").map((node) => pointOf(node, text));
  if (points.length === 0) return points;
  if (numberAt(path, "closed", 1) !== 0) return rotated(points, points.length - 1);
  if (points[0].type === "offcurve")
    throw malformed("An open path cannot begin with a handle", points[0].stored);
  return points.with(0, { ...points[0], type: "move" });
}

export const inStoredOrder = (points: SourcePoint[]): SourcePoint[] =>
  points[0]?.type === "move" ? points : rotated(points, 1);

/** Glyphs writes three decimals. A number that has few more comes from the file or its grid, and stays exact. */
export const numberText = (value: number): string =>
  String(
    Number.isInteger(value) || Number(value.toFixed(5)) === value
      ? value
      : Number(value.toFixed(3)),
  );

export function nodeText(point: SourcePoint, rest: string, format: Font["format"]): string {
  const [x, y] = [point.x, point.y].map(numberText);
  const type = point.type === "move" ? "line" : point.type;
  return format === 2
    ? `"${x} ${y} ${type.toUpperCase()}${point.smooth ? " SMOOTH" : ""}${rest}"`
    : `(${x},${y},${type[0]}${point.smooth ? "s" : ""}${rest})`;
}
