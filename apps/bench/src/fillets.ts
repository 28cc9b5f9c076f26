/** Rounding the corners of path data, beside svg-round-corners, which takes polygons and makes plain corners. */
import { createRequire } from "node:module";
import { filletCorners } from "@bezarc/svg";
import { race, ratio, report, sink, whole } from "./race.js";

const roundCorners: (d: string, radius: number) => { path: string } = createRequire(
  import.meta.url,
)("svg-round-corners").roundCorners;

const CORNERS = 200;
const CALLS = 20;

function pointAt(i: number, offset = 0): string {
  const angle = (2 * Math.PI * i) / CORNERS;
  const radius = 900 + 100 * Math.cos(Math.PI * i) + offset;
  return [Math.cos, Math.sin].map((f) => (1000 + radius * f(angle)).toFixed(2)).join(" ");
}

const sides = (sideTo: (i: number) => string) =>
  `M${pointAt(0)}${Array.from({ length: CORNERS }, (_, i) => sideTo(i + 1)).join("")}Z`;
const POLYGON = sides((i) => `L${pointAt(i)}`);
const CURVES = sides((i) => `C${pointAt(i - 2 / 3, 12)} ${pointAt(i - 1 / 3, 12)} ${pointAt(i)}`);

export function compareFillets(): void {
  const jobs: [string, () => string][] = [
    ["svg-round-corners, a polygon", () => roundCorners(POLYGON, 4).path],
    ["A polygon", () => filletCorners(POLYGON, { radius: 4 })],
    ["The same with `fill`", () => filletCorners(POLYGON, { radius: 4, fill: "nonzero" })],
    ["The same at smoothing 0.6", () => filletCorners(POLYGON, { radius: 4, smoothing: 0.6 })],
    [
      "Between cubics, at smoothing 0.6",
      () => filletCorners(CURVES, { radius: 4, smoothing: 0.6 }),
    ],
  ];
  const runners = jobs.map(([, job]) => () => {
    for (let i = 0; i < CALLS; i++) sink[i] = job();
  });
  const times = race(runners, 21);
  const rows = jobs.map(([name], i) => [
    name,
    whole((1000 * times[i]) / CALLS),
    ratio(times[i] / times[0]),
  ]);
  report(`A star of ${CORNERS} corners`, [["Work", "µs", "Time"], ...rows]);
}
