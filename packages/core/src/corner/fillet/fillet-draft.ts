import { stepsIn } from "../../base/list.js";
import type { Pair, Point } from "../../base/types.js";
import { direction, distance, midpoint } from "../../base/vector.js";
import type { Contour } from "../../outline/contour.js";
import type { Change, Drafter } from "../crossings.js";
import { cornerAlong, halfTangent, proportionsOf } from "../ideal/between-lines.js";
import { hasLength, legEnd, legStart, rejoined, type Traced } from "../legs.js";
import type { Cut, Track } from "../track.js";
import { type Fillet, filletOfCurves, type Joint } from "./between-curves.js";
import { FLAT } from "./polyline.js";

/** The joint at the end of a leg, and what is wanted of it. */
export interface Site extends Joint {
  radius: number;
  smoothing: number;
}

function place(site: Site, radius: number, rooms: Pair<number>): Fillet | undefined {
  const { tracks, smoothing } = site;
  const [a, b] = tracks.map(({ leg }) => leg);
  if (radius === 0 || rooms[0] === 0 || rooms[1] === 0) return undefined;
  if (!(a.straight && b.straight && distance(legEnd(a), legStart(b)) === 0)) {
    return filletOfCurves(site, radius, smoothing, rooms);
  }
  const legs = [a, b].map((leg) => direction(legStart(leg), legEnd(leg))) as Pair<Point>;
  const tangent = Math.abs(halfTangent(legs[0], legs[1]));
  if (!(tangent < 1 / FLAT)) return undefined;
  const reach = Math.min(radius * proportionsOf(tangent, smoothing).reach, rooms[0], rooms[1]);
  const cuts = tracks.map((track, i) => ({ reach, point: track.toward(i ? 0 : 1, reach).point }));
  if (distance(cuts[0].point, cuts[1].point) === 0) return undefined;
  return {
    cuts: cuts as Pair<Cut>,
    make: (from, to) => cornerAlong([from, to], legs, reach, smoothing),
  };
}

export function filletDrafter(
  source: Contour,
  tracks: Track[],
  sites: (Site | undefined)[],
  keepEmpty: boolean,
): Drafter {
  const count = tracks.length;
  const { previous, next } = stepsIn(tracks);
  // One leg that meets itself has half of its length for each end.
  const whole = (i: number) => tracks[i].length / (count === 1 ? 2 : 1);
  const wanted = sites.map(
    (site, i) => site && place(site, site.radius, [whole(i), whole(next(i))]),
  );
  const taken = (i: number, end: number) => wanted[i]?.cuts[end].reach ?? 0;
  const share = (leg: number) =>
    Math.min(1, tracks[leg].length / (taken(previous(leg), 1) + taken(leg, 0)));
  const placed = (i: number, strength: number) => {
    const site = sites[i];
    if (!site || !wanted[i] || (strength === 1 && share(i) === 1 && share(next(i)) === 1))
      return wanted[i];
    const rooms = [i, next(i)].map((leg, end) => strength * share(leg) * taken(i, end));
    return place(site, site.radius, rooms as Pair<number>);
  };
  const known = sites.map(() => new Map<number, Fillet | undefined>());

  return (strengthOf) => {
    const fillets = known.map((each, i) => {
      const strength = strengthOf(i);
      if (!each.has(strength)) each.set(strength, placed(i, strength));
      return each.get(strength);
    });
    if (!fillets.some(Boolean)) return { contour: source, changes: [] };
    const heads = tracks.map((_, i) => fillets[previous(i)]?.cuts[1]);
    const tails = tracks.map((_, i) => fillets[i]?.cuts[0]);
    const usedUp = tracks.map(({ leg }, i) => {
      const [head, tail] = [heads[i], tails[i]];
      const [from, to] = [head?.point ?? legStart(leg), tail?.point ?? legEnd(leg)];
      if (!leg.straight || hasLength(leg, from, to)) return false;
      if (tail) tails[i] = { ...tail, point: from };
      else if (head) heads[i] = { ...head, point: to };
      return true;
    });

    const changes: Change[] = [];
    const parts = tracks.flatMap((track, i): Traced[] => {
      const rest = usedUp[i] && !keepEmpty ? [] : track.between(heads[i], tails[i]);
      const [fillet, from, to] = [fillets[i], tails[i]?.point, heads[next(i)]?.point];
      if (!fillet || !from || !to) return [...rest, ...track.leg.gap];
      const part = fillet.make(from, to);
      const after = tracks[next(i)];
      const onFirst = track.toward(1, fillet.cuts[0].reach / 2).point;
      const onLast = after.toward(0, fillet.cuts[1].reach / 2).point;
      const replaced = [from, onFirst, legEnd(track.leg), onLast, to];
      changes.push({
        site: i,
        part,
        replaced,
        depth: distance(replaced[2], midpoint(from, to)),
      });
      return [...rest, { part, first: after.leg.pieces[0].first, count: 0 }];
    });
    const legs = tracks.map(({ leg }) => leg);
    return { contour: rejoined(source, legs, parts), changes };
  };
}
