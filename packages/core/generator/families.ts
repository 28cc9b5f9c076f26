/** Each family that the run time reads from a table, solved in high precision. */
import {
  type Curve,
  cubic,
  curvatureError,
  distanceError,
  imbalance,
  placeOfWorst,
  quadratic,
  quartic,
  sine,
  worst,
} from "./curves.js";
import { type Real, real, root } from "./real.js";
import {
  type Optimum,
  optimalCubic,
  optimalQuadratic,
  optimalQuartic,
  quarticBounds,
} from "./theorems.js";

interface Solution {
  /** k, d or m, in the chord's frame. */
  parameter: Real;
  curvatureError: Real;
  distanceError: Real;
  /** All three are smooth in c while this stays the same. */
  branch: string;
}

export interface Family {
  degree: number;
  solve: (c: Real) => Solution;
}

type Curves = (c: Real, parameter: Real) => Curve;

function solution(curve: Curve, parameter: Real, minimized?: "curvature" | "distance"): Solution {
  const [curvature, distance] = [curvatureError(curve), distanceError(curve)];
  // A minimised error ties between places, so its place says nothing.
  const places = [
    minimized !== "curvature" && placeOfWorst(curvature),
    minimized !== "distance" && placeOfWorst(distance),
  ];
  return {
    parameter,
    curvatureError: worst(curvature),
    distanceError: worst(distance),
    branch: places.join(),
  };
}

const leastCurvature = (curves: Curves, theorem: (c: Real) => Optimum) => (c: Real) => {
  const { parameter, regime } = theorem(c);
  const found = solution(curves(c, parameter), parameter, "curvature");
  return { ...found, branch: `${found.branch} ${regime}` };
};

/** The distance error is least where the curve strays as far outside the arc as inside. */
const leastDistance = (curves: Curves, bracket: (c: Real) => [Real, Real]) => (c: Real) => {
  const parameter = root((p) => imbalance(distanceError(curves(c, p))), ...bracket(c));
  return solution(curves(c, parameter), parameter, "distance");
};

/** The run time takes the quadratic's d as c + k·s², which keeps its digits on a flat arc. */
const withK = (solve: Family["solve"]) => (c: Real) => {
  const found = solve(c);
  return { ...found, parameter: found.parameter.minus(c).div(sine(c).pow(2)) };
};

const cubicG2 = (c: Real) => real(2).div(c.times(c).plus(3).sqrt().plus(c));
const classicCubic = (c: Real) => real(4).div(c.plus(1).times(3));

/** From the parabola whose apex is on the arc to one that lies outside it. */
function quadraticBracket(c: Real): [Real, Real] {
  const w = real(1).minus(c);
  return [w.plus(1), w.times(w).plus(w).plus(1)];
}

/** The distance optimum can lie just outside the bounds of the curvature optimum. */
function quarticBracket(c: Real): [Real, Real] {
  const [m1, m2] = quarticBounds(c);
  return [m1.times(2).minus(m2), m2];
}

export const families: Record<string, Family> = {
  quadraticCurvature: { degree: 2, solve: withK(leastCurvature(quadratic, optimalQuadratic)) },
  quadraticDistance: { degree: 2, solve: withK(leastDistance(quadratic, quadraticBracket)) },
  cubicCurvature: { degree: 3, solve: leastCurvature(cubic, optimalCubic) },
  cubicDistance: { degree: 3, solve: leastDistance(cubic, (c) => [cubicG2(c), classicCubic(c)]) },
  cubicG2: { degree: 3, solve: (c) => solution(cubic(c, cubicG2(c)), cubicG2(c)) },
  quarticCurvature: { degree: 4, solve: leastCurvature(quartic, optimalQuartic) },
  quarticDistance: { degree: 4, solve: leastDistance(quartic, quarticBracket) },
};
