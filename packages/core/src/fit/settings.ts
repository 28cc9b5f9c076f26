import { checkCount, checkObject, checkPositive, invalid } from "../base/check.js";
import type { Options } from "../base/types.js";
import type { Table } from "./table.js";
import * as tables from "./tables.generated.js";

/** `Options`, checked and filled in. */
export interface FitSettings {
  degree: number;
  /** None for the G1 quadratic, which is all closed forms. */
  table: Table | undefined;
  tolerance: number;
  curvatureTolerance: number;
  /** 0 where the count is free. */
  pieces: number;
  /** Whether all of these are the defaults. */
  usual: boolean;
}

type TableChooser = (degree: unknown, continuity: unknown, curvature: boolean) => Table | undefined;

/** The cubics and the G1 quadratic. The other tables are two thirds of the bytes. */
export const basicTables: TableChooser = (degree, continuity, curvature) => {
  if (degree === 3 && continuity === 1) {
    return curvature ? tables.cubicCurvature : tables.cubicDistance;
  }
  if (degree === 3 && continuity === 2) return tables.cubicG2;
  if (degree === 2 && continuity === 1) return undefined;
  throw new RangeError(
    `Degree ${degree} with continuity ${continuity} is no smooth cubic or quadratic curve`,
  );
};

const allTables: TableChooser = (degree, continuity, curvature) => {
  if (degree === 4 && continuity === 2) {
    return curvature ? tables.quarticCurvature : tables.quarticDistance;
  }
  if (degree === 2 && continuity === 0) {
    return curvature ? tables.quadraticCurvature : tables.quadraticDistance;
  }
  if (continuity === 1 ? degree === 2 || degree === 3 : continuity === 2 && degree === 3) {
    return basicTables(degree, continuity, curvature);
  }
  if (typeof degree !== "number") throw invalid("degree", "the number 2, 3 or 4", degree);
  throw new RangeError(
    `No family has degree ${degree} and continuity ${continuity}. The families are degree 2 with ` +
      "continuity 0 or 1, degree 3 with continuity 1 or 2, and degree 4 with continuity 2",
  );
};

export const resolve = (options: Options): FitSettings => resolveAmong(allTables, options);

export function resolveAmong(tableOf: TableChooser, options: Options): FitSettings {
  checkObject("options", options);
  const { degree = 3, continuity = degree === 4 ? 2 : 1, minimize = "curvature" } = options;
  const { tolerance, curvatureTolerance, pieces } = options;
  if (minimize !== "curvature" && minimize !== "distance") {
    throw invalid("minimize", '"curvature" or "distance"', minimize);
  }
  if (tolerance !== undefined) checkPositive("tolerance", tolerance);
  if (curvatureTolerance !== undefined) checkPositive("curvatureTolerance", curvatureTolerance);
  if (pieces !== undefined) checkCount("pieces", pieces);
  const table = tableOf(degree, continuity, minimize === "curvature");
  return {
    degree,
    table,
    tolerance: tolerance ?? Infinity,
    curvatureTolerance: curvatureTolerance ?? Infinity,
    pieces: pieces ?? 0,
    usual:
      table === tables.cubicCurvature && (pieces ?? tolerance ?? curvatureTolerance) === undefined,
  };
}

export const DEFAULTS: FitSettings = /* @__PURE__ */ resolve({});

/**
 * Throws what `approximate` would throw for these options, whatever the arc. An adapter calls it
 * first, so that bad options fail even on input that has no arc.
 */
export function checkOptions(options: Options): void {
  resolve(options);
}

/** A checked copy, which later changes to the caller's object do not reach. */
export function copyOptions(options: Options): Options {
  checkObject("options", options);
  const { degree, continuity, minimize, tolerance, curvatureTolerance, pieces } = options;
  const copy = { degree, continuity, minimize, tolerance, curvatureTolerance, pieces };
  resolve(copy);
  return copy;
}

/** Whether the options leave the number of pieces to the defaults. */
export const isFree = ({ pieces, tolerance, curvatureTolerance }: Options): boolean =>
  (pieces ?? tolerance ?? curvatureTolerance) === undefined;
