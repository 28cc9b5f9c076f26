/** A profile carried along a path. */
import { checkFlag, checkLength, checkObject, checkPositive } from "../base/check.js";
import { length3 } from "../base/space.js";
import type { Point } from "../base/types.js";
import { distance, lengthOf } from "../base/vector.js";
import { hullPointsOf } from "../outline/box.js";
import type { Figure } from "../region/figures.js";
import { faceOf, type Triangulator } from "./face.js";
import { type FrameSettings, framingOf } from "./frames.js";
import { flatIslandsOf } from "./islands.js";
import { checkExtent, type Mesh } from "./mesh.js";
import { pegsOf, perimeterOf } from "./pegs.js";
import type { Route } from "./rings.js";
import { mitred, PATH_PROBES, sectionsOn } from "./sections.js";
import { type ProfileLoop, skinOf } from "./skin.js";

/** How a profile is carried. */
export interface SweepSettings extends FrameSettings {
  /** The profile's size: a number, or a function of the share of the path's length. */
  scale?: number | ((share: number) => number);
  /** Whether the ends of an open path are closed: true by default. */
  caps?: boolean;
  /** The furthest that a triangle strays from the surface: 1/200 of the profile's radius by default. */
  tolerance?: number;
}

const PROFILE_FINENESS = 1 / 200;

/** @param routeFor Gives the path, without what a tolerance hides. */
export function sweepMesh(
  routeFor: (tolerance: number) => Route,
  profile: Figure[],
  settings: SweepSettings,
  triangulate: Triangulator,
): Mesh {
  checkObject("settings", settings);
  const { scale = 1, caps = true, up, bank } = settings;
  checkFlag("caps", caps);
  if (settings.tolerance !== undefined) checkPositive("tolerance", settings.tolerance);
  const scaleAt = (share: number) => {
    const value = typeof scale === "function" ? scale(share) : scale;
    checkLength(typeof scale === "function" ? `scale(${share})` : "scale", value);
    return value;
  };
  const largest = Math.max(
    ...Array.from({ length: PATH_PROBES + 1 }, (_, i) => scaleAt(i / PATH_PROBES)),
  );
  if (largest === 0) throw new RangeError("scale must be above 0 somewhere along the path");

  const hull = hullPointsOf(profile.flatMap(({ contours }) => contours.flatMap((c) => c.segments)));
  const radius = hull.reduce((most, point) => Math.max(most, lengthOf(point)), 0);
  const tolerance = settings.tolerance ?? PROFILE_FINENESS * radius * largest;
  // The profile, the path's bends, and the roll and taper each get a third.
  const third = tolerance / 3;
  const pieces = flatIslandsOf(profile, 0, third / largest).map(({ rims }) => rims);
  if (pieces.length === 0) throw new RangeError("profile must enclose an area");
  const loops = pieces.flat().map((rim): ProfileLoop => {
    const pegs = pegsOf(rim, 0, Math.PI);
    const loop = pegs.map((peg) => ({ outer: peg, tangent: peg.tangent, length: peg.length }));
    return [...loop, { ...loop[0], length: perimeterOf(pegs) }];
  });

  const route = routeFor(tolerance);
  if (route.closed && Math.abs(scaleAt(1) - scaleAt(0)) > 1e-6 * largest) {
    const ends = `${scaleAt(0)} and ${scaleAt(1)}`;
    throw new RangeError(`scale must be the same at both ends of a closed path, not ${ends}`);
  }
  const framing = framingOf(route, { radius: radius * largest, tolerance: third }, settings);
  const far = framing.rail.rings.reduce((most, { point }) => Math.max(most, length3(point)), 0);
  checkExtent("The size of the sweep", far + radius * largest);
  const varies = typeof scale === "function" || up !== undefined || Boolean(bank);
  const leeway = { radius, widest: widestSideOf(pieces.flat()), tolerance: third };
  const sections = mitred(sectionsOn(framing, scaleAt, varies ? leeway : undefined), route.closed);
  const cap = caps && !route.closed ? faceOf(pieces, triangulate) : undefined;
  return skinOf(sections, route.closed, loops, cap);
}

const widestSideOf = (rims: Point[][]): number =>
  rims
    .flatMap((rim) => rim.map((point, i) => distance(point, rim[(i + 1) % rim.length])))
    .reduce((a, b) => Math.max(a, b));
