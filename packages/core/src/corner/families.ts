/** Every family of transition curves, for corners that may be quartic or have curved legs. */

import { approximate } from "../fit/approximate.js";
import type { Solver } from "../outline/fit.js";
import { cubicsFromCurve } from "./curved-pieces.js";
import { QUARTIC_HANDLES } from "./handles.generated.js";
import { cubicsFromLine, quarticBetween } from "./pieces.js";
import { type Families, type Family, isFree, quadratics, USUAL_ERROR } from "./transition.js";

const cubics: Family = (poses, cuts) =>
  poses[0].curvature === 0 ? cubicsFromLine(poses) : cubicsFromCurve(poses, cuts[cuts.length - 1]);

const quartics: Family = (poses, cuts) => {
  const [first, last] = poses;
  if (poses.length === 2 && first.curvature === 0) {
    const square = Math.min(last.angle, 1) ** 2;
    const [a, b] = QUARTIC_HANDLES.map(
      ([c0, c1, c2]) => cuts[1] * (c0 + square * (c1 + square * c2)),
    );
    return [quarticBetween(first, last, a, b)];
  }
  return poses.slice(1).map((pose, i) => {
    const quarter = (cuts[i + 1] - cuts[i]) / 4;
    return quarticBetween(poses[i], pose, quarter, quarter);
  });
};

const arc: Solver = (given, options) => {
  const spline = approximate(given, options);
  // A piece may overshoot a quarter circle, which takes a quartic just past its usual error.
  const over = options.degree === 4 && isFree(options) && spline.curvatureError > USUAL_ERROR[4];
  return over ? approximate(given, { ...options, pieces: spline.pieces + 1 }) : spline;
};

export const ALL_FAMILIES: Families = { 2: quadratics, 3: cubics, 4: quartics, arc };
