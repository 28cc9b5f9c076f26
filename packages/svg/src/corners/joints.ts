/** Blending joints, in path data and after the sliding in a document. */
import type { CornerReport, JointOptions, JointReport } from "@bezarc/core";
import { blendShape, checkFlag, copyJointOptions, needsBlending } from "@bezarc/core/internal";
import { type DigitOptions, type PathDataOptions, withPathOptions } from "../path/options.js";
import type { Tell } from "./editor.js";
import { beforeDigits, type ContourEdit, digitsOf, harmonizing } from "./operations.js";
import { reshape } from "./reshape.js";

type BlendSettings = JointOptions & Pick<DigitOptions, "precision">;

const blending =
  ({ tolerance, onJoint, precision }: BlendSettings): ContourEdit =>
  (contours, numbers) => {
    const options = { tolerance: beforeDigits(tolerance), onJoint };
    return blendShape(contours, options, {}, digitsOf(precision, numbers));
  };

/** Slides what can slide and blends the rest, each within half of the tolerance. */
const slidingAndBlending =
  (settings: BlendSettings): ContourEdit =>
  (contours, numbers) => {
    const half = { ...settings, tolerance: settings.tolerance && settings.tolerance / 2 };
    // Sliding would go on chasing the last digits of a blend, where it is nearly straight.
    if (!needsBlending(contours, half)) return blending(half)(contours, numbers);
    const slid = harmonizing(half)(contours, numbers);
    const blended = blending(half)(slid.replacements.flat(), numbers);
    return { ...blended, count: slid.count + blended.count };
  };

/** What `harmonizeDocument` may do with the joints that sliding leaves. */
export interface Blending {
  /** Blends them, as `smoothJoints` does. A rect with rounded corners then becomes a path. */
  blend?: boolean;
  /** Called once for each of them, with what became of it and the line of its element. */
  onJoint?: (joint: JointReport & { line: number | undefined }) => void;
}

/** The edit of `harmonizeDocument`. A document passes on what it is told of joints as it does for corners. */
export function blendingOf(settings: BlendSettings, { blend = false, onJoint }: Blending) {
  checkFlag("blend", blend);
  // Only for its check of the listener.
  copyJointOptions({ onJoint } as JointOptions);
  if (onJoint && !blend) throw new RangeError("onJoint has no effect without blend");
  return {
    editOf: (tell: Tell): ContourEdit =>
      blend
        ? slidingAndBlending({
            ...settings,
            onJoint: (joint) => tell({ ...joint, asked: 0, radius: 0 }),
          })
        : harmonizing(settings),
    onCorner: ({ asked, radius, ...joint }: CornerReport & { line: number | undefined }) =>
      onJoint?.(joint),
  };
}

/**
 * Makes every smooth joint of SVG path data G2, within a tolerance. Corners stay, subpaths that
 * have no jump keep their bytes, and a second call changes nothing.
 * @throws SyntaxError with an `offset` for broken data, unless there is an `onError`.
 * @throws RangeError or TypeError for bad options.
 */
export function smoothJoints(
  d: string,
  options: JointOptions & Pick<PathDataOptions, "precision" | "onError"> = {},
): string {
  const settings = withPathOptions(copyJointOptions(options), options);
  return reshape(d, blending(settings), settings).d;
}
