/** The shape of a smooth right angle, as each library draws it. */
import { roundRectPath } from "@bezarc/svg";
import { bendOf, type Curve, jointsOf, nearestOn, samplesOf } from "@bezarc/testing/corners";
import { outlinesOf } from "@bezarc/testing/path-data";
import { generatePath } from "@lisse/core/path";
import { getSvgPath } from "figma-squircle";
import { report } from "./race.js";

const [SIDE, RADIUS, SMOOTHING] = [10_000, 1000, 0.6];
const STEPS = Array.from({ length: 1001 }, (_, i) => i / 1000);

/** The greatest jump and curvature, the length taken of a side, and how far the tip retreats. */
type CornerShape = Record<"jump" | "curvature" | "reach" | "depth", number>;

function shapeOf(square: string): CornerShape {
  const [curves] = outlinesOf(square, 0.01);
  const bendsOf = (curve: Curve) => STEPS.map((t) => Math.abs(bendOf(curve, t)));
  const sides = curves.filter(({ length }) => length === 2);
  const straight = Math.max(...sides.map(([a, b]) => Math.hypot(a[0] - b[0], a[1] - b[1])));
  return {
    jump: Math.max(...jointsOf(curves, true).map(({ jump }) => jump)),
    curvature: Math.max(...curves.map((curve) => Math.max(...bendsOf(curve)))),
    reach: (SIDE - straight) / 2,
    depth: nearestOn(samplesOf(curves, 256), [0, 0]).distance,
  };
}

/** CSS gives no path, so this is the curve that `corner-shape: squircle` specifies: x⁴ + y⁴ = 1. */
function squircle(): CornerShape {
  const curvatureAt = (x: number) => {
    const y = (1 - x ** 4) ** (1 / 4);
    return (3 * (x * y) ** 2) / (x ** 6 + y ** 6) ** 1.5 / RADIUS;
  };
  return {
    jump: curvatureAt(0),
    curvature: Math.max(...STEPS.map(curvatureAt)),
    reach: RADIUS,
    depth: RADIUS * Math.SQRT2 * (1 - 2 ** (-1 / 4)),
  };
}

export function compareCornerShapes(): void {
  const box = { width: SIDE, height: SIDE };
  const corner = { radius: RADIUS, smoothing: SMOOTHING };
  const shapes: [string, CornerShape][] = [
    [
      "figma-squircle",
      shapeOf(getSvgPath({ ...box, cornerRadius: RADIUS, cornerSmoothing: SMOOTHING })),
    ],
    ["@lisse/core's clothoid", shapeOf(generatePath(SIDE, SIDE, { ...corner, curve: "clothoid" }))],
    ["CSS `corner-shape: squircle`", squircle()],
    ["bezarc", shapeOf(roundRectPath({ ...box, ...corner }))],
  ];
  const rows = shapes.map(([name, { jump, curvature, reach, depth }]) => {
    // Each means something else by its radius, so r is that of the plain arc which cuts as deep.
    const r = depth / (Math.SQRT2 - 1);
    const lengths = [reach, RADIUS].map((length) => `${(length / r).toFixed(2)} r`);
    return [name, `${(100 * jump * r).toFixed(0)}%`, `${(curvature * r).toFixed(2)}/r`, ...lengths];
  });
  report("A right angle at smoothing 0.6", [
    [
      "Corner",
      "Jump in curvature",
      "Greatest curvature",
      "Taken of each side",
      "Radius to ask for",
    ],
    ...rows,
  ]);
}
