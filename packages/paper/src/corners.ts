/** Core's operations on corners and joints, done in place. */
import type {
  CornerRadius,
  HarmonizeOptions,
  JointOptions,
  FilletOptions as PlainFilletOptions,
  SharpCorner,
  SmoothOptions,
} from "@bezarc/core";
import { transformPoint } from "@bezarc/core/adapter";
import {
  blendShape,
  copyFilletOptions,
  copyHarmonizeOptions,
  copyJointOptions,
  copySmoothOptions,
  distance,
  harmonizeShape,
  roundAndFit,
} from "@bezarc/core/internal";
import type { Artwork } from "./items.js";
import { matrixOf } from "./read-contours.js";
import { type CornerChange, reshape } from "./reshape.js";
import type { Scope } from "./scope.js";

interface Anchored {
  path: paper.Path;
  /** The Segment at the corner. One where two outlines cross has none. */
  anchor: paper.Segment | undefined;
}

type AnchorRadius = CornerRadius<Anchored>;

/** As in every adapter, but a function for the radius also learns the corner's `path` and `anchor`. */
export interface FilletOptions extends Omit<PlainFilletOptions, "radius" | "innerRadius"> {
  /** Corners shrink where their legs are too short for it. */
  radius: AnchorRadius;
  /** For corners that are concave in the filled shape: `radius` by default. */
  innerRadius?: AnchorRadius;
}

/** As a share of the curve after it, how far a corner may be from its anchor once specks are gone. */
const NEAR = 1e-2;

function placeOf({ point, segment }: SharpCorner, path: paper.Path): Anchored {
  const anchor = path.segments[segment];
  const next = anchor.next ?? path.firstSegment;
  // The children of a compound path are rounded in its coordinates.
  const isMoved = path.parent?.className === "CompoundPath" && !path.matrix.isIdentity();
  const places = isMoved
    ? [anchor.point, transformPoint(anchor.point, matrixOf(path.matrix))]
    : [anchor.point];
  const reach = NEAR * distance(anchor.point, next.point);
  return {
    path,
    anchor: places.some((place) => distance(place, point) <= reach) ? anchor : undefined,
  };
}

export function filletCorners(scope: Scope, item: Artwork, given: FilletOptions): CornerChange[] {
  const options = copyFilletOptions(given as PlainFilletOptions);
  return reshape(scope, item, options, (contours, fill, paths) => {
    const withPath = (radius?: AnchorRadius) =>
      typeof radius === "function"
        ? (corner: SharpCorner, turn: number, index: number) =>
            radius({ ...corner, ...placeOf(corner, paths[corner.contour]) }, turn, index)
        : (radius as number);
    const radius = withPath(options.radius);
    const innerRadius =
      options.innerRadius === options.radius ? radius : withPath(options.innerRadius);
    return roundAndFit(contours, { fillet: { ...options, radius, innerRadius } }, { fill });
  });
}

export function smoothCorners(scope: Scope, item: Artwork, given: SmoothOptions): CornerChange[] {
  const options = copySmoothOptions(given);
  return reshape(scope, item, options, (contours, fill) =>
    roundAndFit(contours, { ease: options }, { fill }),
  );
}

export function harmonize(scope: Scope, item: Artwork, given: HarmonizeOptions): CornerChange[] {
  const options = copyHarmonizeOptions(given);
  return reshape(scope, item, {}, (contours) => harmonizeShape(contours, options, {}));
}

export function smoothJoints(scope: Scope, item: Artwork, given: JointOptions): CornerChange[] {
  const options = copyJointOptions(given);
  return reshape(scope, item, {}, (contours) => blendShape(contours, options));
}
