import { bend } from "../arc/endpoint-arc.js";
import { Frame } from "../arc/frame.js";
import { cosine, sine } from "../base/angle.js";
import { checkFinite, checkLength, invalid } from "../base/check.js";
import type { Options } from "../base/types.js";
import { emit } from "./emit.js";
import { piece } from "./piece.js";
import { plan } from "./plan.js";
import { DEFAULTS, resolve } from "./settings.js";
import { emitSingleCubic, emitSingleCubicErrors, isSingleCubic } from "./single-cubic.js";

/** The buffers that `approximateInto` fills. */
export interface SplineBuffers {
  /** Each arc's `Spline.points`, one arc after another. A default cubic takes up to 26 numbers. */
  points: Float64Array;
  /** Each arc's number of pieces. */
  pieces: Uint32Array;
  /** Each arc's curvature error and distance error, if they are wanted. */
  errors?: Float64Array;
}

const ARC_FIELDS = [
  "from.x",
  "from.y",
  "radius.x",
  "radius.y",
  "rotation",
  "largeArc",
  "sweepFlag",
  "to.x",
  "to.y",
];
const STRIDE = 9;

const arc = /* @__PURE__ */ new Frame();

/**
 * `approximate(endpointArc(…))` for many arcs at once, with nothing allocated for each.
 * @param arcs Nine numbers an arc, in SVG's order: x0, y0, rx, ry, rotation (in radians), the
 * large-arc flag, the sweep flag, x1, y1.
 * @returns How many numbers were written to `output.points`.
 * @throws RangeError for a bad number or a full buffer, naming the arc. Earlier arcs are written.
 */
export function approximateInto(
  arcs: Float64Array,
  output: SplineBuffers,
  options?: Options,
): number {
  const { points, pieces, errors } = output;
  const settings = options === undefined ? DEFAULTS : resolve(options);
  const { degree } = settings;
  const count = arcs.length / STRIDE;
  if (!Number.isInteger(count)) throw invalid("arcs.length", "a multiple of 9", arcs.length);
  if (pieces.length < count) throw invalid("pieces.length", `at least ${count}`, pieces.length);
  if (errors && errors.length < 2 * count) {
    throw invalid("errors.length", `at least ${2 * count}`, errors.length);
  }

  let written = 0;
  for (let index = 0; index < count; index++) {
    load(arcs, index * STRIDE);
    if (settings.usual && isSingleCubic(arc) && written + 8 <= points.length) {
      emitSingleCubic(arc, points, written);
      if (errors) emitSingleCubicErrors(arc, errors, 2 * index);
      written += 8;
      pieces[index] = 1;
      continue;
    }
    try {
      plan(arc, settings);
    } catch (error) {
      throw about(index, error);
    }
    const end = written + 2 * (piece.count * degree + 1);
    if (end > points.length) {
      throw invalid("points.length", `at least ${end} to hold arc ${index}`, points.length);
    }
    emit(arc, degree, points, written);
    written = end;
    pieces[index] = piece.count;
    if (errors) {
      errors[2 * index] = piece.curvatureError;
      errors[2 * index + 1] = piece.distanceError;
    }
  }
  return written;
}

function load(arcs: Float64Array, at: number): void {
  arc.x0 = arcs[at];
  arc.y0 = arcs[at + 1];
  arc.rx = arcs[at + 2];
  arc.ry = arcs[at + 3];
  const rotation = arcs[at + 4];
  const large = arcs[at + 5];
  const positive = arcs[at + 6];
  arc.x1 = arcs[at + 7];
  arc.y1 = arcs[at + 8];
  // One test for all nine: a sum is finite only if its terms are.
  const sum = arc.x0 + arc.y0 + arc.rx + arc.ry + rotation + large + positive + arc.x1 + arc.y1;
  if (!(Number.isFinite(sum) && arc.rx >= 0 && arc.ry >= 0)) blame(arcs, at);

  arc.cos = 1;
  arc.sin = 0;
  if (rotation !== 0 && arc.rx !== arc.ry) turn(arcs, at);
  try {
    bend(arc, 1 - 2 * +(large !== 0), 2 * +(positive !== 0) - 1);
  } catch (error) {
    throw about(at / STRIDE, error);
  }
}

const about = (index: number, cause: unknown) =>
  new RangeError(`arc ${index}: ${(cause as Error).message}`, { cause });

/** `rotate`, without passing a double, which V8 would box. */
function turn(arcs: Float64Array, at: number): void {
  arc.cos = cosine(arcs[at + 4]);
  arc.sin = sine(arcs[at + 4]);
}

function blame(arcs: Float64Array, at: number): void {
  for (const [offset, field] of ARC_FIELDS.entries()) {
    const check = field.startsWith("radius") ? checkLength : checkFinite;
    check(`${field} of arc ${at / STRIDE}`, arcs[at + offset]);
  }
}
