/** Corners that keep their radius and shorten their transitions, as those of a rounded rectangle do. */

import { centerArc } from "../../arc/center-arc.js";
import type { Frame } from "../../arc/frame.js";
import { merged } from "../../arc/split.js";
import { TAU } from "../../base/angle.js";
import { stepsIn } from "../../base/list.js";
import { USED_UP } from "../../base/noise.js";
import type { Pair, Point } from "../../base/types.js";
import { distance, minus } from "../../base/vector.js";
import { type Cut, placeOf } from "../../outline/course.js";
import { withEnds } from "../../outline/segment.js";
import type { End } from "../ease/easing.js";
import { closing, differs, easeRounds, ONE_ARC, type Round } from "../ease/rounds.js";
import { SmoothCorner } from "../ideal/smooth-corner.js";
import { type Drawn, eachAlone } from "../site.js";
import type { Fillet, FilletChange } from "./fillet.js";

type Made = Fillet & { change: FilletChange };
type Group = Round & { sites: Made[] };

const isSqueezed = ({ squeezed, smoothing }: Fillet) => squeezed && smoothing > 0;

const mayBeOne = (a: Made, b: Made | undefined) =>
  b !== undefined &&
  isSqueezed(b) &&
  a.turn * b.turn > 0 &&
  !differs(a.change.radius, b.change.radius);

/** The changes of a contour's corners, with the squeezed ones eased. Those on one circle are one arc. */
export function withSqueezedEased(all: Fillet[]): Drawn[] {
  const fillets = all.filter((fillet): fillet is Made => fillet.change !== undefined);
  if (!fillets.some(isSqueezed)) return eachAlone(fillets);
  const { previous, next } = stepsIn(fillets);
  const { course } = fillets[0];
  const rivalOf = (i: number, side: number) => {
    const other = fillets[side ? next(i) : previous(i)];
    return course.wrap(fillets[i].legs[side].end) === other.index ? other : undefined;
  };
  const endAt = (i: number, side: number): End => {
    const { legs, change } = fillets[i];
    const line =
      legs[side].length - change.reaches[side] - (rivalOf(i, side)?.change.reaches[1 - side] ?? 0);
    const isNone =
      line <=
      (mayBeOne(fillets[i], rivalOf(i, side))
        ? ONE_ARC * change.radius
        : USED_UP * legs[side].length);
    return { point: change.cuts[side].point, ahead: legs[side].ahead, line: isNone ? 0 : line };
  };

  const groups: Group[] = [];
  for (const [i, fillet] of fillets.entries()) {
    if (!isSqueezed(fillet)) continue;
    const ends: Pair<End> = [endAt(i, 0), endAt(i, 1)];
    const arc = fillet.change.make(ends[0].point, ends[1].point) as Frame;
    const rival = rivalOf(i, 1);
    // An acute corner has longer transitions than a drawn arc would, until it becomes part of one.
    const apart = 1 - closing(Math.min(ends[0].line, ends[1].line), arc.rx);
    const smoothing =
      fillet.smoothing * Math.max(1, (apart * Math.abs(fillet.turn)) / (Math.PI / 2));
    groups.push({
      arc,
      ends,
      smoothing,
      linked: rival !== undefined && isSqueezed(rival),
      sites: [fillet],
    });
  }
  const rounds = joinedUp(groups);
  if (rounds.length === 1 && canJoin(rounds[0], rounds[0])) return [circleOf(rounds[0])];

  const drawn = eachAlone(fillets.filter((fillet) => !isSqueezed(fillet)));
  for (const [i, eased] of easeRounds(rounds).entries()) {
    const { sites } = rounds[i];
    if (!eased) {
      drawn.push(...eachAlone(sites));
      continue;
    }
    const cuts = [sites[0], sites[sites.length - 1]].map(({ legs, change, index }, side): Cut => {
      const cut = legs[side].at(change.reaches[side] + eased.shape.takes[side]);
      const round = index < sites[0].index ? course.count : 0;
      return { index: cut.index + round, t: cut.t, point: eased.easing.cut(eased.shape, side) };
    });
    const make = (from: Point, to: Point) =>
      new SmoothCorner(eased.easing.layout(eased.shape, from, to));
    drawn.push({ change: { ...sites[0].change, cuts: cuts as Pair<Cut>, make }, sites });
  }
  return drawn.sort((a, b) => placeOf(a.change.cuts[0]) - placeOf(b.change.cuts[0]));
}

const canJoin = (a: Group, b: Group) =>
  a.linked && a.ends[1].line === 0 && mayBeOne(a.sites[0], b.sites[0]);

function joinedUp(groups: Group[]): Group[] {
  const rounds: Group[] = [];
  const join = (a: Group | undefined, b: Group) => {
    if (!a || !canJoin(a, b)) return false;
    const sites = [...a.sites, ...b.sites];
    Object.assign(a, {
      arc: merged(a.arc, b.arc),
      ends: [a.ends[0], b.ends[1]],
      linked: b.linked,
      sites,
    });
    return true;
  };
  for (const group of groups) if (!join(rounds.at(-1), group)) rounds.push(group);
  return rounds.length > 1 && join(rounds.at(-1), rounds[0]) ? rounds.slice(1) : rounds;
}

/** Corners that have used up all their lines. */
function circleOf({ arc: { center, sweep }, sites }: Group): Drawn {
  const [{ change, course }] = sites;
  const cut = change.cuts[1];
  const { x, y } = minus(cut.point, center);
  const circle = centerArc({
    center,
    radius: distance(center, cut.point),
    start: Math.atan2(y, x),
    sweep: TAU * Math.sign(sweep),
  });
  const cuts: Pair<Cut> = [cut, { ...cut, index: cut.index + course.count }];
  return { change: { ...change, cuts, make: (from, to) => withEnds(circle, from, to) }, sites };
}
