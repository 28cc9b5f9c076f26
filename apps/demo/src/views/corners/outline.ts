/** The curvature along path data, read from the text itself, whoever wrote it. */
import { approximate, curvatureComb, type Point } from "@bezarc/core";
import {
  type Bezier,
  type Contour,
  ContourRecorder,
  flattenSegment,
  isBezier,
  piecesOf,
} from "@bezarc/core/adapter";
import { boxOf as boundsOf, distance, endOf } from "@bezarc/core/internal";
import { drawPathData } from "@bezarc/svg";
import type { SampleRun } from "../../ui/comb.js";

export interface ShapeBox extends Point {
  width: number;
  height: number;
}

export interface SampledOutline {
  /** One for each subpath. */
  runs: SampleRun[];
  /** The greatest step in curvature at a joint that is no sharp corner. */
  jump: number;
  peak: number;
  sharpCorners: number;
}

const MOST_SAMPLES = 20_000;
/** A line shorter than this share of the whole is a gap left by rounded coordinates. */
const SPECK = 3e-4;
/** The library leaves a joint that turns by less than 2°. */
const STRAIGHT_ON = Math.cos(Math.PI / 90);

function contoursOf(d: string): Contour[] {
  const recorder = new ContourRecorder();
  drawPathData(d, recorder);
  return recorder.contours;
}

function boxAround(points: Point[]): ShapeBox {
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const { left, right, bottom, top } = boundsOf(points);
  return { x: left, y: bottom, width: right - left, height: top - bottom };
}

export const sizeOf = ({ width, height }: ShapeBox): number => Math.max(width, height);

export function boxOf(d: string): ShapeBox {
  const segments = contoursOf(d).flatMap((contour) => contour.segments);
  const within = (tolerance: number) =>
    boxAround(segments.flatMap((segment) => flattenSegment(segment, tolerance)));
  // The chords alone give a size to measure the tolerance by.
  return within(1e-5 * sizeOf(within(Infinity)) || 1e-5);
}

/** An arc is read through quartics that keep its curvature to 0.001%. */
const curvesOf = ({ segments }: Contour): Bezier[] =>
  segments.flatMap((segment) =>
    isBezier(segment)
      ? [segment]
      : piecesOf(approximate(segment, { degree: 4, curvatureTolerance: 1e-5 })),
  );

function isSpeck(curve: Bezier, size: number): boolean {
  const reach = Math.max(...curve.map((value, i) => Math.abs(value - curve[i % 2])));
  return reach <= size * (curve.length === 4 ? SPECK : 1e-9);
}

/** Such a subpath has a joint there to the eye, with or without a Z. */
function endsAtStart({ start, segments }: Contour, size: number): boolean {
  const last = segments.at(-1);
  return last !== undefined && distance(start, endOf(last)) <= SPECK * size;
}

/** @param size That of the whole shape. */
export function readOutline(d: string, size: number): SampledOutline {
  const contours = contoursOf(d)
    .map((contour) => ({
      closed: contour.closed || endsAtStart(contour, size),
      curves: curvesOf(contour).filter((curve) => !isSpeck(curve, size)),
    }))
    .filter(({ curves }) => curves.length > 0);
  const count = contours.reduce((sum, { curves }) => sum + curves.length, 0);
  const steps = Math.min(Math.ceil(MOST_SAMPLES / count), 64);
  const outline: SampledOutline = { runs: [], jump: 0, peak: 0, sharpCorners: 0 };
  for (const { curves, closed } of contours) {
    const pieces = curves.map((curve) =>
      curvatureComb({ degree: curve.length / 2 - 1, points: [...curve] }, steps),
    );
    for (const [i, [after]] of pieces.entries()) {
      if (i === 0 && !closed) continue;
      const before = pieces[(i || pieces.length) - 1][steps];
      const cosine = before.normal.x * after.normal.x + before.normal.y * after.normal.y;
      if (cosine < STRAIGHT_ON) outline.sharpCorners++;
      else outline.jump = Math.max(outline.jump, Math.abs(after.curvature - before.curvature));
    }
    const samples = pieces.flat();
    for (const { curvature } of samples) outline.peak = Math.max(outline.peak, Math.abs(curvature));
    outline.runs.push({ samples, closed });
  }
  return outline;
}

/** The radius below which an outline does half of its turning. None if it is all straight. */
export function typicalRadius({ runs }: SampledOutline): number | undefined {
  const turns = runs
    .flatMap(({ samples }) =>
      samples.slice(1).map(({ point, curvature }, i) => {
        // The lesser of the two, so that a cusp weighs no more than its neighbour.
        const bend = Math.min(Math.abs(curvature), Math.abs(samples[i].curvature));
        return { bend, turn: bend * distance(samples[i].point, point) };
      }),
    )
    .sort((a, b) => a.bend - b.bend);
  let left = turns.reduce((sum, { turn }) => sum + turn, 0) / 2;
  if (left < 1e-6) return undefined;
  for (const { bend, turn } of turns) {
    left -= turn;
    if (left <= 0) return 1 / bend;
  }
  return undefined;
}
