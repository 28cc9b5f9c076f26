import type { Options } from "@bezarc/core";
import { checkOptions, invalid } from "@bezarc/core/adapter";

export function readOptions(options: Options): Options {
  if (typeof options !== "object" || options === null)
    throw invalid("options", "an object", options);
  const { degree, continuity, minimize, tolerance, curvatureTolerance, pieces } = options;
  const copy = { degree, continuity, minimize, tolerance, curvatureTolerance, pieces };
  checkOptions(copy);
  return copy;
}
