/** Short polynomials for smooth functions on −1 ≤ x ≤ 1. */
import { add, multiply, type Polynomial, polynomial, scale, subtract } from "./polynomial.js";
import { Real, real } from "./real.js";

const COUNT = 20;

/** Where a function must be sampled. */
export const NODES = Array.from({ length: COUNT }, (_, i) =>
  Real.acos(-1)
    .times(i + 0.5)
    .div(COUNT)
    .cos(),
);

/** T₀, T₁, …, and their values at the nodes. */
const basis = [polynomial(1), polynomial(0, 1)];
const atNodes = [NODES.map(() => real(1)), NODES];
for (let n = 2; n < COUNT; n++) {
  basis.push(subtract(multiply(polynomial(0, 2), basis[n - 1]), basis[n - 2]));
  atNodes.push(
    NODES.map((x, i) =>
      atNodes[n - 1][i]
        .times(x)
        .times(2)
        .minus(atNodes[n - 2][i]),
    ),
  );
}

/** The shortest Chebyshev series through the samples whose dropped terms sum to under `error`. */
export function fit(samples: Real[], error: Real): Polynomial {
  const weights = atNodes.map((row, n) =>
    Real.sum(...row.map((value, i) => value.times(samples[i]))).div(n === 0 ? COUNT : COUNT / 2),
  );
  const tail = (from: number) => Real.sum(0, ...weights.slice(from).map((a) => a.abs()));
  let terms = COUNT;
  while (terms > 1 && tail(terms - 1).lt(error)) terms--;
  return weights
    .slice(0, terms)
    .map((weight, n) => scale(basis[n], weight))
    .reduce(add);
}
