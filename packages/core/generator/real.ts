import { Decimal } from "decimal.js";

export type Real = Decimal;

/** A quartic's distance error is 1e-32 at a milliradian, and should still have ten good digits. */
export const Real = Decimal.clone({ precision: 50 });

export const real = (value: Decimal.Value): Real => new Real(value);

const RESOLUTION = real("1e-20");

/**
 * The zero of `f` between two points where its signs differ, to 20 digits of their distance.
 * Regula falsi, with Anderson and Björck's weight so that neither end stalls.
 */
export function root(f: (x: Real) => Real, low: Real, high: Real): Real {
  const resolution = high.minus(low).abs().times(RESOLUTION);
  let [a, fa, b, fb] = [low, f(low), high, f(high)];
  if (fa.times(fb).gt(0)) throw new Error(`No sign change between ${low} and ${high}`);
  while (!fb.isZero()) {
    const step = fb.times(a.minus(b)).div(fb.minus(fa));
    const x = b.plus(step);
    if (step.abs().lte(resolution)) return x;
    const fx = f(x);
    if (fx.isNeg() !== fb.isNeg()) {
      [a, fa] = [b, fb];
    } else {
      const weight = real(1).minus(fx.div(fb));
      fa = fa.times(weight.gt(0) ? weight : 0.5);
    }
    [b, fb] = [x, fx];
  }
  return b;
}
