import { approximate, centerArc, classicCubics, type Options, type Spline } from "@bezarc/core";
import { piecesOf } from "@bezarc/core/adapter";
import { asUsage, UsageError } from "../errors.js";
import { figure, percent, table } from "../terminal.js";

interface ArcFlags extends Options {
  sweep: number;
  start: number;
  radius: number;
  json?: boolean;
}

const NAMES = ["quadratic", "cubic", "quartic"];
const radians = (degrees: number) => (degrees / 180) * Math.PI;

export function run({ sweep, start, radius, json, ...options }: ArcFlags): void {
  if (sweep === 0 || radius === 0) throw new UsageError("--sweep and --radius must not be 0");
  const angles = { start: radians(start), sweep: radians(sweep) };
  const arc = asUsage(() => centerArc({ center: { x: 0, y: 0 }, radius, ...angles }));
  const ours = asUsage(() => approximate(arc, options));
  const classic = asUsage(() =>
    classicCubics(arc, ours.degree === 3 ? { pieces: ours.pieces } : {}),
  );
  if (json) {
    console.log(JSON.stringify({ sweep, start, radius, ...ours, classic }));
    return;
  }

  const row = (name: string, { pieces, curvatureError, distanceError }: Spline) => [
    name,
    String(pieces),
    percent(curvatureError),
    figure(distanceError),
  ];
  const errors = table([
    ["", "pieces", "curvature error", "distance error"],
    row(`bezarc ${NAMES[ours.degree - 2]}`, ours),
    row("classic cubic", classic),
  ]);
  const pairs = (piece: number[]) =>
    piece.flatMap((x, i) => (i % 2 ? [] : [`(${figure(x, 12)}, ${figure(piece[i + 1], 12)})`]));
  console.log(
    `${errors}\n\nControl points, one piece a line:\n${table(piecesOf(ours).map(pairs))}`,
  );
}
