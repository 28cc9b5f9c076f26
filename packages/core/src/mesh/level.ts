/** Frames that stay level, and that pass smoothly through the vertical, where level means nothing. */
import { TAU } from "../base/angle.js";
import { indexBelow } from "../base/list.js";
import { root } from "../base/root.js";
import { across3, dot3, length3, type Point3, unit3 } from "../base/space.js";
import type { Rail } from "./rail.js";
import { type Ring, rollBetween, turned } from "./rings.js";

/** A path that gets steeper than 80° rolls evenly for as long as it is steeper than 60°. */
const VERTICAL = Math.sin((80 * Math.PI) / 180);
const STEEP = Math.sin((60 * Math.PI) / 180);

/** A steep stretch between two places, and the rolls from the rail's normal at which it is level. */
interface Climb {
  from: number;
  to: number;
  rising: boolean;
  /** Undefined at an end of the path. */
  rolls: [number | undefined, number | undefined];
  /** Whether the path after it is the top of a loop, and so upside down. */
  inverts: boolean;
}

const shortest = (angle: number) => angle - TAU * Math.round(angle / TAU);

/** Gives the up vector for a place on a rail, and the ring there. */
export function leveller(rail: Rail, up: Point3): (place: number, ring: Ring) => Point3 {
  const levelAt = ({ tangent }: Ring) => unit3(across3(up, tangent));
  const first = rail.rings.findIndex(({ tangent }) => Math.abs(dot3(tangent, up)) <= STEEP);
  // A closed rail is read from a ring outside any climb, so that none is cut in two.
  const start = rail.closed ? Math.max(first, 0) : 0;
  const climbs = climbsOn(rail, up, start);
  findLoops(climbs);
  const starts = [...climbs.map(({ from }) => from), Infinity];
  // A sharp corner has no length, so places count for a little too.
  const progressAt = (place: number) => rail.at(place).length + 1e-9 * (rail.length || 1) * place;
  const spans = climbs.map(({ from, to }) => [progressAt(from), progressAt(to)]);

  return (given, ring) => {
    const place = given < start ? given + rail.end : given;
    if (place < starts[0]) return levelAt(ring);
    const i = indexBelow(starts, place);
    const { to, rolls, inverts } = climbs[i];
    if (place > to) return inverts ? turned(levelAt(ring), ring.tangent, Math.PI) : levelAt(ring);
    const [before = rolls[1] ?? 0, after = before] = rolls;
    const t = (progressAt(place) - spans[i][0]) / (spans[i][1] - spans[i][0]) || 0;
    return turned(
      ring.normal,
      ring.tangent,
      before + shortest(after - before) * t * t * (3 - 2 * t),
    );
  };
}

function climbsOn(rail: Rail, up: Point3, start: number): Climb[] {
  const slopeOf = (i: number) => dot3(rail.rings[rail.closed ? i % rail.end : i].tangent, up);
  const excess = (place: number) => Math.abs(dot3(rail.at(place).tangent, up)) - STEEP;
  const rollAt = (place: number | undefined) => {
    if (place === undefined) return undefined;
    const { tangent, normal } = rail.at(place);
    const level = across3(up, tangent);
    return length3(level) > 0 ? rollBetween(normal, level, tangent) : 0;
  };
  const climbs: Climb[] = [];
  const end = start + rail.end;
  for (let i = start; i <= end; i++) {
    if (Math.abs(slopeOf(i)) <= VERTICAL) continue;
    const rising = slopeOf(i) > 0;
    let first = i;
    while (first > start && Math.abs(slopeOf(first - 1)) > STEEP) first--;
    while (i < end && Math.abs(slopeOf(i + 1)) > STEEP) i++;
    const from = first > start ? root(excess, first - 1, first) : undefined;
    const to = i < end ? root(excess, i, i + 1) : undefined;
    const rolls: Climb["rolls"] = [rollAt(from), rollAt(to)];
    climbs.push({ from: from ?? start, to: to ?? end, rising, rolls, inverts: false });
  }
  return climbs;
}

/** Between a way up and a way down, a path is upside down if that takes less rolling. */
function findLoops(climbs: Climb[]): void {
  for (let i = 0; i + 1 < climbs.length; i++) {
    const [first, second] = [climbs[i], climbs[i + 1]];
    const [[a, b], [c, d]] = [first.rolls, second.rolls];
    if (first.rising === second.rising || a === undefined || b === undefined) continue;
    if (c === undefined || d === undefined) continue;
    if (Math.abs(shortest(b - a)) + Math.abs(shortest(d - c)) <= 1.25 * Math.PI) continue;
    first.inverts = true;
    first.rolls[1] = b + Math.PI;
    second.rolls[0] = c + Math.PI;
    i++;
  }
}
