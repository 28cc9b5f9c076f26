import { checkPositive, invalid } from "../base/check.js";
import type { Options } from "../base/types.js";
import { checkOptions } from "../fit/settings.js";

/**
 * The options for fitting arcs in a kind of font outline, checked and copied, and the tolerance for
 * turning its cubics into quadratics, which is a thousandth of the em by default.
 */
export function fontOptions(
  options: Options,
  outline: "cff" | "truetype",
  unitsPerEm: number,
): { fit: Options & { degree: 2 | 3 }; tolerance: number } {
  if (options?.degree === 4) {
    throw new RangeError("degree must be 2 or 3, not 4: no font format has quartic curves");
  }
  checkOptions(options);
  checkPositive("unitsPerEm", unitsPerEm);
  if (outline !== "cff" && outline !== "truetype") {
    throw invalid("outline", '"cff" or "truetype"', outline);
  }
  const degree = outline === "cff" ? 3 : 2;
  const { continuity, minimize, curvatureTolerance, pieces } = options;
  if ((options.degree ?? degree) !== degree) {
    throw invalid("degree", `${degree} for ${outline}`, options.degree);
  }
  if (degree === 2 && (continuity ?? 1) !== 1) {
    throw invalid("continuity", "1 for truetype", continuity);
  }
  const tolerance = options.tolerance ?? unitsPerEm / 1000;
  const limit = degree === 2 && pieces === undefined ? tolerance : options.tolerance;
  return {
    fit: { degree, continuity, minimize, tolerance: limit, curvatureTolerance, pieces },
    tolerance,
  };
}
