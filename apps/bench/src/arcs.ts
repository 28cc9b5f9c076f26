/** One arc at a time, from numbers to control points. */
import {
  approximate,
  approximateInto,
  type Beziers,
  endpointArc,
  measure,
  type Options,
} from "@bezarc/core";
import compat from "@bezarc/svg/compat";
import arcToBezier from "svg-arc-to-cubic-bezier";
import a2c from "svgpath/lib/a2c.js";
import { arcs, DEGREES, packed } from "./corpus.js";
import { median, percent, race, ratio, report, whole } from "./race.js";

// Every converter reads the same packed numbers, from an offset `a`.
const arcOf = (a: number) =>
  endpointArc({
    from: { x: packed[a], y: packed[a + 1] },
    to: { x: packed[a + 7], y: packed[a + 8] },
    radius: { x: packed[a + 2], y: packed[a + 3] },
    rotation: packed[a + 4],
    largeArc: packed[a + 5] === 1,
    sweepFlag: packed[a + 6] === 1,
  });

const viaSvgpath = (a: number) =>
  a2c(
    packed[a],
    packed[a + 1],
    packed[a + 7],
    packed[a + 8],
    packed[a + 5],
    packed[a + 6],
    packed[a + 2],
    packed[a + 3],
    packed[a + 4] * DEGREES,
  );

const callOf = (a: number) => ({
  px: packed[a],
  py: packed[a + 1],
  rx: packed[a + 2],
  ry: packed[a + 3],
  xAxisRotation: packed[a + 4] * DEGREES,
  largeArcFlag: packed[a + 5],
  sweepFlag: packed[a + 6],
  cx: packed[a + 7],
  cy: packed[a + 8],
});

const cubics = (a: number, rest: number[]): Beziers => ({
  degree: 3,
  points: [packed[a], packed[a + 1], ...rest],
});

/** The count of curves, and the worst errors over the arcs above 1°. Distance is over the radius. */
function quality(convert: (a: number) => Beziers) {
  const found = { curves: 0, curvature: 0, distance: 0 };
  for (const numbers of arcs) {
    const [arc, curves] = [arcOf(numbers), convert(numbers)];
    found.curves += (curves.points.length / 2 - 1) / curves.degree;
    if (Math.abs(arc.sweep) * DEGREES <= 1) continue;
    const { curvatureError, distanceError } = measure(curves, arc);
    found.curvature = Math.max(found.curvature, curvatureError);
    found.distance = Math.max(found.distance, distanceError / Math.max(arc.radius.x, arc.radius.y));
  }
  return found;
}

const buffers = {
  points: new Float64Array(26 * arcs.length),
  pieces: new Uint32Array(arcs.length),
};

const withOptions = (options?: Options) => () => {
  let last: unknown;
  for (let a = 0; a < packed.length; a += 9) last = approximate(arcOf(a), options);
  return last;
};

export function compareConverters(): void {
  const ours = (a: number) => approximate(arcOf(a));
  // Each has a loop of its own, since a shared one would be optimised for none of them.
  const entries: [string, () => unknown, (a: number) => Beziers][] = [
    [
      "svgpath's `a2c`",
      () => {
        let last: unknown;
        for (let a = 0; a < packed.length; a += 9) last = viaSvgpath(a);
        return last;
      },
      (a) =>
        cubics(
          a,
          viaSvgpath(a).flatMap((curve) => curve.slice(2)),
        ),
    ],
    [
      "svg-arc-to-cubic-bezier",
      () => {
        let last: unknown;
        for (let a = 0; a < packed.length; a += 9) last = arcToBezier(callOf(a));
        return last;
      },
      (a) => cubics(a, arcToBezier(callOf(a)).flatMap(Object.values)),
    ],
    [
      "`@bezarc/svg/compat`",
      () => {
        let last: unknown;
        for (let a = 0; a < packed.length; a += 9) last = compat(callOf(a));
        return last;
      },
      (a) => cubics(a, compat(callOf(a)).flatMap(Object.values)),
    ],
    ["`approximate(endpointArc(…))`", withOptions(), ours],
    ["`approximateInto`", () => approximateInto(packed, buffers), ours],
  ];
  const times = race(
    entries.map(([, run]) => run),
    41,
  );
  report(`${whole(arcs.length)} arcs`, [
    ["Converter", "ns an arc", "Speed", "Cubics", "Curvature error", "Distance / radius"],
    ...entries.map(([name, , convert], i) => {
      const { curves, curvature, distance } = quality(convert);
      const time = whole((1e6 * times[i]) / arcs.length);
      return [
        name,
        time,
        ratio(times[0] / times[i]),
        whole(curves),
        percent(curvature),
        distance.toExponential(1),
      ];
    }),
  ]);
}

export function compareOptions(): void {
  const choices: (Options | undefined)[] = [
    undefined,
    { degree: 4 },
    { tolerance: 1e-2 },
    { tolerance: 1e-4 },
    { tolerance: 1e-7 },
    { curvatureTolerance: 1e-3 },
    { degree: 4, tolerance: 1e-6 },
  ];
  const times = race(choices.map(withOptions), 21);
  const counts = choices.map((options) =>
    arcs.reduce((sum, a) => sum + approximate(arcOf(a), options).pieces, 0),
  );
  const costs = times.map((time, i) => (1e6 * time) / counts[i]);
  report("Options", [
    ["Options", "Pieces", "ns a piece", "Cost"],
    ...choices.map((options, i) => [
      options ? `\`${JSON.stringify(options)}\`` : "none",
      whole(counts[i]),
      whole(costs[i]),
      ratio(costs[i] / costs[0]),
    ]),
  ]);
}

/** The median of several runs, since a collection during one would hide its growth. */
export function measureAllocation(): void {
  const growth = Array.from({ length: 21 }, () => {
    const before = process.memoryUsage().heapUsed;
    approximateInto(packed, buffers);
    return process.memoryUsage().heapUsed - before;
  });
  console.log(
    `\nThe heap grows by ${whole(median(growth))} bytes over one approximateInto of all the arcs.`,
  );
}
