/** A subpath in the fewest characters. Its numbers have their final digits already. */
import type { Bezier, Contour } from "@bezarc/core/adapter";
import { decimalsOf, round } from "./numbers.js";

interface Command {
  letter: string;
  numbers: string[];
}

/** The path data so far, with what decides how the next command may follow it. */
interface Spelling {
  text: string;
  /** That which further numbers would get. */
  letter: string;
  last: string;
}

const printed = (value: number) => String(value).replace(/^(-?)0\./, "$1.");

/** Without the dust of subtracting. */
const minus = (a: number, b: number) => round(a - b, decimalsOf(b, decimalsOf(a, 0)));

function followedBy(before: Spelling, { letter, numbers }: Command): Spelling {
  let { text, last } = before;
  if (letter !== before.letter) [text, last] = [text + letter, ""];
  for (const number of numbers) {
    const isParted =
      last === "" || number[0] === "-" || (number[0] === "." && /^[^e]*\.\d*$/.test(last));
    text += isParted ? number : ` ${number}`;
    last = number;
  }
  return { text, letter: letter === "M" ? "L" : letter, last };
}

/** The letter that needs the fewest of a curve's numbers, and their indices. */
function formOf(curve: Bezier, before: Bezier | undefined): [string, number[]] {
  if (curve.length === 4) {
    return curve[1] === curve[3] ? ["H", [2]] : curve[0] === curve[2] ? ["V", [3]] : ["L", [2, 3]];
  }
  const handleBefore = (axis: number) =>
    before?.length === curve.length ? minus(curve[axis], before[before.length - 4 + axis]) : 0;
  const reflects = [0, 1].every(
    (axis) => minus(curve[2 + axis], curve[axis]) === handleBefore(axis),
  );
  const indices = [...curve.keys()].slice(reflects ? 4 : 2);
  return [(curve.length === 6 ? "QT" : "CS")[Number(reflects)], indices];
}

export function shortestData({ start, segments, closed }: Contour<Bezier>): string {
  const drawn = closed && segments.at(-1)?.length === 4 ? segments.slice(0, -1) : segments;
  const moveTo = { letter: "M", numbers: [start.x, start.y].map(printed) };
  // The shortest that ends in an absolute command, and the shortest that ends in a relative one.
  let best = [followedBy({ text: "", letter: "", last: "" }, moveTo)];
  for (const [i, curve] of drawn.entries()) {
    const [letter, indices] = formOf(curve, drawn[i - 1]);
    const ways = [{ letter, numbers: indices.map((k) => printed(curve[k])) }];
    // A reader's sums would come back a hair off the start.
    const returns = curve.at(-2) === start.x && curve.at(-1) === start.y;
    if (!returns) {
      const numbers = indices.map((k) => printed(minus(curve[k], curve[k % 2])));
      ways.push({ letter: letter.toLowerCase(), numbers });
    }
    best = ways.map((way) => shortestOf(best.map((text) => followedBy(text, way))));
  }
  return shortestOf(best).text + (closed ? "Z" : "");
}

const shortestOf = (texts: Spelling[]) =>
  texts.reduce((a, b) => (b.text.length < a.text.length ? b : a));
