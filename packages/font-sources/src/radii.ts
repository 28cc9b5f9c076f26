/** A radius for each master: one for all, by the masters' names, or from a function. */
import type { CornerRadius } from "@bezarc/core";
import { checkLength } from "@bezarc/core/adapter";
import type { Layer, OpenMaster, Position } from "./family.js";

/** A function is told the glyph and the master too. Masters that an object leaves out lie between those that it names. */
export type SourceRadius = CornerRadius<{ glyph: string; master: string }> | Record<string, number>;

const plain = (name: string) => name.toLowerCase().replace(/[\s_-]/g, "");

function mastersNamed(name: string, masters: OpenMaster[], option: string): OpenMaster[] {
  const found = masters.filter((master) =>
    [master.name, ...master.aliases].some((alias) => plain(alias) === plain(name)),
  );
  if (found.length > 0) return found;
  const known = masters
    .filter(({ sparse }) => !sparse)
    .map((master) => master.aliases[0] ?? master.name);
  throw new RangeError(
    `${option} names ${name}, which is no master. The masters are ${known.join(", ")}`,
  );
}

/** The radius at the nearest point of any line between two named masters. The shortest such line counts. */
function between(named: [Position, number][], at: Position): number {
  let best = { away: Infinity, span: Infinity, radius: 0 };
  for (const [i, [a, first]] of named.entries()) {
    for (const [b, last] of named.slice(i)) {
      const sum = (term: (axis: number) => number) =>
        at.reduce((total, _, axis) => total + term(axis), 0);
      const span = sum((k) => (b[k] - a[k]) ** 2);
      const t = Math.min(Math.max(sum((k) => (at[k] - a[k]) * (b[k] - a[k])) / span || 0, 0), 1);
      const away = sum((k) => (a[k] + t * (b[k] - a[k]) - at[k]) ** 2);
      const isBetter = away < best.away - 1e-12 || (away < best.away + 1e-12 && span < best.span);
      if (isBetter) best = { away, span, radius: first + t * (last - first) };
    }
  }
  return best.radius;
}

/** Checks a radius, and gives it for each layer as core takes it. */
export function radiusReader(
  option: string,
  radius: SourceRadius,
  masters: OpenMaster[],
): (glyph: string, layer: Layer) => CornerRadius {
  if (typeof radius === "function") {
    return (glyph, { master }) =>
      (corner, turn, index) =>
        radius({ ...corner, glyph, master: master.name }, turn, index);
  }
  if (typeof radius !== "object" || radius === null) return () => radius;
  const own = new Map<OpenMaster, number>();
  for (const [name, value] of Object.entries(radius)) {
    checkLength(`${option} of ${name}`, value);
    for (const master of mastersNamed(name, masters, option)) own.set(master, value);
  }
  if (own.size === 0) throw new RangeError(`${option} must name at least one master`);
  const named = Array.from(own, ([{ position }, value]): [Position, number] => [position, value]);
  return (_, { master, position }) =>
    (position === master.position ? own.get(master) : undefined) ?? between(named, position);
}
