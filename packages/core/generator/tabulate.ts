/** Turns the solved families into the source of src/fit/tables.generated.ts. The variable is w = 1 − c. */
import { fit, NODES } from "./chebyshev.js";
import { type Family, families } from "./families.js";
import type { Polynomial } from "./polynomial.js";
import { Real, real } from "./real.js";

/** For the parameter: on small arcs as good as a double, elsewhere far below the curve's error. */
const FINE_ERROR = real("2e-15");
const COARSE_ERROR = real("5e-14");
const RELATIVE_ERROR = real("2e-7");
/** Lifts an error's polynomial above its own inaccuracy, so that it never understates. */
const MARGIN = RELATIVE_ERROR.times(3).plus(1);
/** Longer series are not trusted to have converged on the nodes; their span is halved. */
const MOST_TERMS = NODES.length - 3;
/** The default piece, a quarter circle at most, gets a span of its own and so fewer terms. */
const QUARTER_CIRCLE = 0.3;

const solveAt = (family: Family, w: Real | number) => family.solve(real(1).minus(w));

/** The values of w at which the parameter or an error has a kink. */
export function kinks(family: Family): number[] {
  const search = (low: number, below: string, high: number, above: string): number[] => {
    if (below === above) return [];
    const middle = (low + high) / 2;
    if (high - low < 1e-15) return [middle];
    const { branch } = solveAt(family, middle);
    return [...search(low, below, middle, branch), ...search(middle, branch, high, above)];
  };
  const grid = Array.from({ length: 21 }, (_, i) => Math.max(i / 20, 1e-3));
  const branches = grid.map((w) => solveAt(family, w).branch);
  return grid.slice(1).flatMap((w, i) => search(grid[i], branches[i], w, branches[i + 1]));
}

/**
 * The decimal unit in which rounding every term adds well under `error`, and the terms as whole
 * numbers of it, which compress best. The highest power is first, and the length is even.
 */
function print(p: Polynomial, error: Real): string {
  const unit = real(10).pow(error.div(2).e);
  const terms = p.map((a) => a.div(unit).round().toNumber());
  return [
    unit.toNumber().toExponential(),
    ...(terms.length % 2 === 0 ? terms : [...terms, 0]).reverse(),
  ].join(", ");
}

function spans(family: Family, start: number, end: number): string[] {
  // Rounded to keep the tables small. The outermost nodes still fall inside the span.
  const middle = Number(((start + end) / 2).toFixed(5));
  const scale = Number((2 / (end - start)).toPrecision(4));
  const parameterError = start === 0 ? FINE_ERROR : COARSE_ERROR;
  const ws = NODES.map((x) => x.div(scale).plus(middle));
  const solutions = ws.map((w) => solveAt(family, w));
  const parameter = fit(
    solutions.map((found) => found.parameter),
    parameterError,
  );
  if (parameter.length > MOST_TERMS) {
    const cut = Number(middle.toFixed(2));
    return [...spans(family, start, cut), ...spans(family, cut, end)];
  }
  const errorTerms = (name: "curvatureError" | "distanceError", power: number) => {
    const samples = solutions.map((found, i) => found[name].times(MARGIN).div(ws[i].pow(power)));
    const error = Real.min(...samples).times(RELATIVE_ERROR);
    const terms = fit(samples, error);
    if (terms.length > MOST_TERMS) throw new Error(`${name} is not smooth on ${start}..${end}`);
    return print(terms, error);
  };
  return [
    `  {
    end: ${end},
    middle: ${middle},
    scale: ${scale},
    parameter: [${print(parameter, parameterError)}],
    curvature: [${errorTerms("curvatureError", family.degree - 1)}],
    distance: [${errorTerms("distanceError", family.degree)}],
  },
`,
  ];
}

export function tablesSource(): string {
  const tables = Object.entries(families).map(([name, family]) => {
    const extra = name === "cubicCurvature" ? [QUARTER_CIRCLE] : [];
    const cuts = [0, ...extra, ...kinks(family), 1];
    const rows = cuts.slice(1).flatMap((end, i) => spans(family, cuts[i], end));
    return `export const ${name}: Table = [\n${rows.join("")}];\n`;
  });
  return [
    '// Written by `npm run tables`. Do not edit.\nimport type { Table } from "./table.js";\n',
    ...tables,
  ].join("\n");
}
