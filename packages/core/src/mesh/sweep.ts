/** A profile carried along a path, with rings where that bends, rolls or tapers. */
import { checkLength, checkObject, checkPositive, invalid } from "../base/check.js";
import { advance3, distance3, minus3 } from "../base/space.js";
import { distance, lengthOf } from "../base/vector.js";
import { hullPointsOf } from "../outline/box.js";
import { faceOf, type Triangulator } from "./face.js";
import { type FrameSettings, type Framing, framingOf } from "./frames.js";
import type { Figure } from "./ink.js";
import { islandsOf } from "./islands.js";
import type { Mesh } from "./mesh.js";
import { perimeterOf, postsOf } from "./posts.js";
import { type Course, carried, rollBetween } from "./rings.js";
import { type ProfileLoop, type Section, skinOf } from "./skin.js";
import { checkRingCount } from "./stations.js";

/** How a profile is carried. */
export interface SweepSettings extends FrameSettings {
  /** The profile's size: a number, or a function of the share of the path's length. */
  scale?: number | ((share: number) => number);
  /** Whether the ends of an open path are closed: true by default. */
  caps?: boolean;
  /** The furthest that a triangle strays from the surface: 1/200 of the profile's radius by default. */
  tolerance?: number;
}

const FINENESS = 1 / 200;
/** `scale` and the roll are read at least this often along the path. */
const PROBES = 256;
/** Where they jump, the jump is spread over this share of the profile's radius. */
const SHORTEST = 1 / 8;

export function checkFlag(name: string, value: boolean): void {
  if (typeof value !== "boolean") throw invalid(name, "true or false", value);
}

/** @param courseFor Gives the path, without what a tolerance hides. */
export function sweepMesh(
  courseFor: (tolerance: number) => Course,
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
  const largest = Math.max(...Array.from({ length: PROBES + 1 }, (_, i) => scaleAt(i / PROBES)));
  if (largest === 0) throw new RangeError("scale must be above 0 somewhere along the path");

  const hull = hullPointsOf(profile.flatMap(({ contours }) => contours.flatMap((c) => c.segments)));
  const radius = hull.reduce((most, point) => Math.max(most, lengthOf(point)), 0);
  const tolerance = settings.tolerance ?? FINENESS * radius * largest;
  // The profile, the path's bends, and the roll and taper each get a third.
  const third = tolerance / 3;
  const pieces = islandsOf(profile, 0, third / largest).map(({ rims }) => rims);
  if (pieces.length === 0) throw new RangeError("profile must enclose an area");
  const loops = pieces.flat().map((rim): ProfileLoop => {
    const posts = postsOf(rim, 0, Math.PI);
    const loop = posts.map((post) => ({ outer: post, tangent: post.tangent, length: post.length }));
    return [...loop, { ...loop[0], length: perimeterOf(posts) }];
  });

  const course = courseFor(tolerance);
  if (course.closed && Math.abs(scaleAt(1) - scaleAt(0)) > 1e-6 * largest) {
    const ends = `${scaleAt(0)} and ${scaleAt(1)}`;
    throw new RangeError(`scale must be the same at both ends of a closed path, not ${ends}`);
  }
  const framing = framingOf(course, { radius: radius * largest, tolerance: third }, settings);
  const varies = typeof scale === "function" || up !== undefined || Boolean(bank);
  const widest = loops.reduce(
    (most, loop) =>
      loop.reduce(
        (a, p, i) => Math.max(a, distance(p.outer, loop.at(i - 1)?.outer ?? p.outer)),
        most,
      ),
    0,
  );
  const sections = sectionsOn(
    framing,
    scaleAt,
    varies ? { radius, widest, tolerance: third } : undefined,
  );
  const cap = caps && !course.closed ? faceOf(pieces, triangulate) : undefined;
  return skinOf(sections, course.closed, loops, cap);
}

/** A profile's greatest distance from the path, and its longest side. */
interface Leeway {
  radius: number;
  widest: number;
  tolerance: number;
}

/** The rail's own rings, and between them those that the roll and the scale need. */
function sectionsOn({ rail, at }: Framing, scaleAt: (share: number) => number, leeway?: Leeway) {
  const sectionAt = (place: number): Section => {
    const ring = at(place);
    const isSeam = rail.closed && place === rail.end;
    return { ...ring, scale: scaleAt(isSeam ? 0 : Math.min(ring.length / rail.length || 0, 1)) };
  };
  const sections = [sectionAt(0)];
  const add = (start: number, end: number, to: Section) => {
    const from = sections[sections.length - 1];
    const span = to.length - from.length;
    if (
      leeway &&
      span > SHORTEST * leeway.radius * Math.max(from.scale, to.scale) + leeway.tolerance
    ) {
      const count = 4 + Math.ceil((PROBES * span) / rail.length);
      for (let i = 1; i < count; i++) {
        const probe = sectionAt(start + ((end - start) * i) / count);
        if (strayOf(from, to, probe, i / count, leeway) <= leeway.tolerance) continue;
        const middle = (start + end) / 2;
        add(start, middle, sectionAt(middle));
        add(middle, end, to);
        return;
      }
    }
    checkRingCount(sections.push(to));
  };
  for (let i = 0; i < rail.end; i++) add(i, i + 1, sectionAt(i + 1));
  return sections;
}

/** How far roll and scale take the surface at a share of the way from the triangles. */
function strayOf(from: Section, to: Section, probe: Section, share: number, leeway: Leeway) {
  // In the plane of an unrolled ring, a section is a turn and a scale: a complex number.
  const unrolled = (section: Section) => {
    const roll = rollBetween(carried(from, section.tangent), section.normal, section.tangent);
    return { x: section.scale * Math.cos(roll), y: section.scale * Math.sin(roll), z: 0 };
  };
  const [start, end] = [unrolled(from), unrolled(to)];
  const straight = advance3(start, minus3(end, start), share);
  // A twisted quad's diagonal misses its middle by a quarter of the twist times its width.
  return (
    leeway.radius * distance3(unrolled(probe), straight) + (leeway.widest * Math.abs(end.y)) / 4
  );
}
