/**
 * Češek and Vavpetič's three theorems: the parameter of least curvature error for each c = cos φ.
 * `e` is the signed curvature error as a function of the parameter.
 */
import { cubic, curvatureError, quadratic, quartic, sine } from "./curves.js";
import { evaluate, polynomial } from "./polynomial.js";
import { Real, real, root } from "./real.js";

export interface Optimum {
  parameter: Real;
  /** The case of the theorem that applies. */
  regime: 1 | 2;
}

/** Quadratic G0. The parameter is d. */
export function optimalQuadratic(c: Real): Optimum {
  const e = (d: Real) => curvatureError(quadratic(c, d));
  const balance = (d: Real) => {
    const { middle, end } = e(d);
    return end.plus(middle);
  };

  // The error at the ends is least at dₑ. That is best unless the middle is then worse.
  const de = c.plus(sine(c).div(Real.sqrt(2)));
  if (balance(de).gte(0)) return { parameter: de, regime: 1 };
  return { parameter: root(balance, c, de), regime: 2 };
}

/** Cubic G1. The parameter is d. */
export function optimalCubic(c: Real): Optimum {
  const e = (d: Real) => curvatureError(cubic(c, d));
  const endMinusMiddle = (d: Real) => {
    const { middle, end } = e(d);
    return end.minus(middle);
  };
  const endPlusTrough = (d: Real) => {
    const { inner, end } = e(d);
    return end.plus(inner[0]);
  };

  // The middle and the ends err alike at dₑ. That is best unless the trough between is deeper.
  const [d1, d2] = cubicBounds(c);
  const de = root(endMinusMiddle, d1, d2);
  if (endPlusTrough(de).gte(0)) return { parameter: de, regime: 1 };
  return { parameter: root(endPlusTrough, de, d2), regime: 2 };
}

/** Quartic G2. The parameter is m, which unlike the paper's d also covers the half circle. */
export function optimalQuartic(c: Real): Optimum {
  const e = (m: Real) => curvatureError(quartic(c, m));
  const middleMinusTrough = (m: Real) => {
    const { middle, inner } = e(m);
    return middle.minus(inner[1]);
  };
  const crestPlusTrough = (m: Real) => {
    const [crest, trough] = e(m).inner;
    return crest.plus(trough);
  };

  // All three troughs are level at mₑ. That is best unless the crests between are higher.
  const [m1, m2] = quarticBounds(c);
  const me = root(middleMinusTrough, m1, m2);
  if (crestPlusTrough(me).lte(0)) return { parameter: me, regime: 1 };
  return { parameter: root(crestPlusTrough, me, m2), regime: 2 };
}

/** The paper's d₁ and d₂, between which the cubic's optimum lies. */
export function cubicBounds(c: Real): [Real, Real] {
  const at = (denominator: number, ...numerators: number[]) =>
    evaluate(polynomial(...numerators), real(1).minus(c)).div(denominator);
  return [at(24, 16, 8, 1), at(4608, 3072, 1536, 768, 404, 225)];
}

/** The paper's d₁ and d₂ for the quartic, as values of m. Note that m falls as d rises. */
export function quarticBounds(cosine: Real): [Real, Real] {
  // m = (1 − 4d²/3) / c has a limit at the half circle.
  const c = Real.max(cosine, "1e-20");
  const [root2, root3] = [Real.sqrt(2), Real.sqrt(3)];
  const bound = (denominator: number, whole: number[], twos: number[], threes: number[]) => {
    const numerator = whole.map((a, i) =>
      root2.times(twos[i]).plus(root3.times(threes[i])).plus(a),
    );
    const d = evaluate(numerator, c).div(c.pow(3).plus(2).times(denominator));
    return real(3).minus(d.times(d).times(4)).div(c.times(3));
  };
  return [
    bound(
      192,
      [0, -128, 144, 1776, -2608, 1104],
      [0, 0, 0, 696, -1104, 408],
      [192, -72, 37, -1599, 2415, -973],
    ),
    bound(
      120,
      [0, -32, 144, 444, -652, 276],
      [0, 0, 0, 588, -996, 408],
      [120, -72, -11, -735, 1191, -493],
    ),
  ];
}
