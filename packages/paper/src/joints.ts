import type { JointOptions } from "@bezarc/core";
import { blendShape, copyJointOptions } from "@bezarc/core/internal";
import { type CornerChange, reshape } from "./corners.js";
import type { Artwork } from "./items.js";
import type { Scope } from "./scope.js";

export function smoothJoints(scope: Scope, item: Artwork, given: JointOptions): CornerChange[] {
  const options = copyJointOptions(given);
  return reshape(scope, item, {}, (contours) => blendShape(contours, options));
}
