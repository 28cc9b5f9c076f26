/** Frames along a path in space: carried without twist or kept level, and banked into its turns. */
import { checkFinite, checkObject, invalid } from "../base/check.js";
import { cross3, dot3, length3, type Point3, unit3 } from "../base/space.js";
import { leveller } from "./level.js";
import { Rail } from "./rail.js";
import { type Ring, type Route, ringsAlong, turned } from "./rings.js";
import type { Wall } from "./stations.js";

/** How frames roll about their path. */
export interface FrameSettings {
  /** Keeps the frames level. Without it they start nearest to +y, and are carried with no twist. */
  up?: Point3;
  /** Leans them into each turn by atan(bank × curvature). For a ride, it is speed² / gravity. */
  bank?: number;
}

/** A ring whose normal is up, and the turn about its tangent that banks it. */
export interface Stance extends Ring {
  lean: number;
}

/** The rings of a path, and the stance at any place between them. */
export interface Framing {
  rail: Rail;
  at(place: number): Stance;
}

export const banked = ({ normal, tangent, lean }: Stance): Point3 =>
  lean ? turned(normal, tangent, lean) : normal;

/** A wall this many tolerances wide has a ring for each 15°, so that no climb lies between two. */
const WIDE = 80;

export function framingOf(route: Route, wall: Wall, settings: FrameSettings): Framing {
  checkObject("settings", settings);
  const { bank = 0 } = settings;
  checkFinite("bank", bank);
  const up = settings.up === undefined ? undefined : directionOf(settings.up);
  const radius = up ? Math.max(wall.radius, WIDE * wall.tolerance) : wall.radius;
  const rings = ringsAlong(route, { ...wall, radius }, up ?? { x: 0, y: 1, z: 0 });
  const rail = new Rail(rings, route.closed);
  const level = up && leveller(rail, up);
  const at = (place: number): Stance => {
    const seat = rail.at(place);
    const { point, tangent, length, bend } = seat;
    const upright = level?.(place, seat) ?? seat.normal;
    const lean = Math.atan(bank * dot3(bend, cross3(tangent, upright)));
    return { point, tangent, length, normal: upright, lean };
  };
  const last = (): Stance => ({ ...at(0), length: rail.length });
  return { rail, at: (place) => (route.closed && place === rail.end ? last() : at(place)) };
}

function directionOf(up: Point3): Point3 {
  if (typeof up !== "object" || up === null) throw invalid("up", "a vector { x, y, z }", up);
  for (const axis of ["x", "y", "z"] as const) checkFinite(`up.${axis}`, up[axis]);
  if (length3(up) === 0) throw new RangeError("up must have a direction, not be (0, 0, 0)");
  return unit3(up);
}
