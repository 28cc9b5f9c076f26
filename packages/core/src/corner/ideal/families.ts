/** Every family of transition curves, for corners that may be quartic or have curved legs. */

import { approximate } from "../../fit/approximate.js";
import { isFree } from "../../fit/settings.js";
import type { Solver } from "../../outline/fit.js";
import { cubicsFromCurve } from "./curved-pieces.js";
import { glanceAt } from "./glance.js";
import { QUARTIC_HANDLES } from "./handles.generated.js";
import { cubicsFromLine, quarticBetween } from "./pieces.js";
import { type Pose, poseOn, type Spiral } from "./spiral.js";
import { type Families, quadratics, type TransitionFamily, USUAL_ERROR } from "./transition.js";

const anyCubics: TransitionFamily = (poses, { length }) =>
  poses[0].curvature === 0 ? cubicsFromLine(poses) : cubicsFromCurve(poses, length);

/** Empirical: from a curved leg, a spline errs by a tenth of its step squared at the least, and one cubic as four steps do. */
const areTooFew = ({ length, curvature }: Spiral, count: number, allowed: number) =>
  curvature !== 0 && 0.1 * (length / (count < 3 ? 4 : count)) ** 2 > allowed;

const cubics: TransitionFamily = /* @__PURE__ */ Object.assign(anyCubics, {
  glance: glanceAt,
  areTooFew,
});

/**
 * Only cubics can hold an inflection, so for the others the nearest inner pose moves onto it. Gives
 * the length of spiral up to each pose.
 * @param always Whether it does so even if an end is nearer.
 */
function cutAtInflection(poses: Pose[], spiral: Spiral, always: boolean): number[] {
  const { length, curvature } = spiral;
  const count = poses.length - 1;
  const cuts = poses.map((_, i) => (length * i) / count);
  const share = curvature / (curvature - 1);
  const nearest = Math.round(share * count);
  if (curvature < 0 && count > 1 && (always || nearest % count !== 0)) {
    const at = Math.min(Math.max(nearest, 1), count - 1);
    cuts[at] = share * length;
    poses[at] = poseOn(spiral, cuts[at]);
  }
  return cuts;
}

const anyQuadratics: TransitionFamily = (poses, spiral) => {
  cutAtInflection(poses, spiral, true);
  return quadratics(poses);
};

const quartics: TransitionFamily = (poses, spiral) => {
  const [first, last] = poses;
  if (poses.length === 2 && first.curvature === 0) {
    const square = Math.min(last.angle, 1) ** 2;
    const [a, b] = QUARTIC_HANDLES.map(
      ([c0, c1, c2]) => spiral.length * (c0 + square * (c1 + square * c2)),
    );
    return [quarticBetween(first, last, a, b)];
  }
  const cuts = cutAtInflection(poses, spiral, false);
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

export const ALL_FAMILIES: Families = { 2: anyQuadratics, 3: cubics, 4: quartics, arc };
