import type { Errors } from "@bezarc/core";
import { worstOf } from "@bezarc/core/adapter";
import { h } from "./dom.js";

export const short = (value: number, digits = 3): string =>
  value !== 0 && Math.abs(value) < 1e-3
    ? value.toExponential(digits - 1)
    : String(Number(value.toPrecision(digits)));

export const percent = (share: number): string => `${short(100 * share)}%`;

/** A share to a tenth of a percent. At a cusp a curvature has no bound, and its digits no meaning. */
export const tenths = (share: number): string =>
  share > 100 ? "over 10,000%" : `${Number((100 * share).toFixed(1))}%`;

export const worst = (all: Errors[]): Errors =>
  all.reduce(worstOf, { curvatureError: 0, distanceError: 0 });

/** Options as they would be typed. */
export function literal(options: object): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const pairs = given.map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return pairs.length > 0 ? `{ ${pairs.join(", ")} }` : "{}";
}

export function table(
  heading: string[],
  rows: string[][],
  classes: string[] = [],
): HTMLTableElement {
  const row = ([first, ...cells]: string[], i: number) =>
    h(
      "tr",
      { class: classes[i] ?? "" },
      h("th", { scope: "row" }, first),
      ...cells.map((cell) => h("td", {}, cell)),
    );
  return h(
    "table",
    {},
    h("thead", {}, h("tr", {}, ...heading.map((cell) => h("th", { scope: "col" }, cell)))),
    h("tbody", {}, ...rows.map(row)),
  );
}

/** Both errors of the classic curves, and then of ours. */
export function errorTable(classic: Errors, ours: Record<string, Errors>): HTMLTableElement {
  const entries = Object.entries({ classic, ...ours });
  const rows = entries.map(([name, errors]) => [
    name,
    percent(errors.curvatureError),
    short(errors.distanceError),
  ]);
  return table(
    ["Error", "curvature", "distance"],
    rows,
    entries.map((_, i) => (i === 0 ? "classic" : "ours")),
  );
}
