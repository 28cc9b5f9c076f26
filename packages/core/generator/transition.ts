/** The handles of the one quartic whose curvature is closest to a clothoid's. */
import { errorFromIdeal } from "../src/corner/ideal/ideal-errors.js";
import { quarticBetween } from "../src/corner/ideal/pieces.js";
import { poseOn, spiralOf } from "../src/corner/ideal/spiral.js";

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with one valley is least. */
function least(f: (x: number) => number, low: number, high: number): number {
  let [a, b] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atA, atB] = [f(a), f(b)];
  while (high - low > 1e-7) {
    if (atA < atB) {
      [high, b, atB] = [b, a, atA];
      a = high - GOLDEN * (high - low);
      atA = f(a);
    } else {
      [low, a, atA] = [a, b, atB];
      b = low + GOLDEN * (high - low);
      atB = f(b);
    }
  }
  return (low + high) / 2;
}

/** The minimax handles for a turn α, as shares of the length. Doubles serve: the errors are 1e-5. */
function handlesAt(alpha: number): number[] {
  const spiral = spiralOf(2 * alpha);
  const { length, end } = spiral;
  const error = (first: number, last: number) => {
    const curve = quarticBetween(poseOn(spiral, 0), end, first * length, last * length);
    return errorFromIdeal("curvatureError", curve, (s) => poseOn(spiral, s), 0, length);
  };
  const lastFor = (first: number) => least((last) => error(first, last), 0.21, 0.25);
  const first = least((each) => error(each, lastFor(each)), 0.255, 0.29);
  return [first, lastFor(first)];
}

/** The parabola through three points, the lowest power first. */
function parabola([x0, x1, x2]: number[], [y0, y1, y2]: number[]): number[] {
  const slope = (y1 - y0) / (x1 - x0);
  const bend = ((y2 - y1) / (x2 - x1) - slope) / (x2 - x0);
  return [y0 - slope * x0 + bend * x0 * x1, slope - bend * (x0 + x1), bend];
}

/** The source of src/corner/ideal/handles.generated.ts. */
export function handlesSource(): string {
  const turns = [15, 33, 45].map((degrees) => (degrees * Math.PI) / 180);
  const handles = turns.map(handlesAt);
  const squares = turns.map((alpha) => alpha * alpha);
  const rows = [0, 1].map((end) => {
    const terms = parabola(
      squares,
      handles.map((pair) => pair[end]),
    );
    return `  [${terms.map((term) => term.toFixed(5)).join(", ")}],\n`;
  });
  return (
    "// Written by `npm run tables`. Do not edit.\n\n" +
    "/** A quartic transition's two handles over its length, as polynomials in α², up to 45°. */\n" +
    `export const QUARTIC_HANDLES = [\n${rows.join("")}];\n`
  );
}
