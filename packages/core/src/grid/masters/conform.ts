/**
 * Gives the masters of a contour the same points. Each was rounded as suits it, so one may have lost
 * a node to a corner, or lack a corner altogether. It then gets a node on its curve at a like place.
 */
import {
  type Bezier,
  controls,
  derivative,
  fromControls,
  partOf,
  pointOn,
  raised,
} from "../../base/bezier.js";
import { rotated } from "../../base/list.js";
import { root } from "../../base/root.js";
import type { Point } from "../../base/types.js";
import { advance, cross, lengthThrough, minus } from "../../base/vector.js";
import { type Node, nodeLike, originOf } from "../../outline/outline.js";
import type { LinkItem } from "../place/items.js";
import { type Link, linkOf, splineLink, tangentOf, withHandles } from "../place/links.js";
import { splineFor } from "../place/spline.js";

/** A node that some master has, and the share of the way between two common nodes at which it lies. */
interface Berth {
  node: Node;
  share: number;
  /** The way that master runs there. */
  heading: Point;
}

const keyOf = ({ node }: { node: Node }) => originOf(node);

/** Lists of as many links, of like kinds and with the same nodes. */
export function conformed(masters: LinkItem[][], closed: boolean): LinkItem[][] {
  if (masters.length === 1) return masters;
  const [first] = masters;
  const isAlike = (own: LinkItem[]) =>
    own.length === first.length && own.every((item, i) => keyOf(item) === keyOf(first[i]));
  const aligned = masters.every(isAlike) ? masters : withAllNodes(masters, closed);
  for (const i of aligned[0].keys()) makeAlike(aligned.map((own) => own[i]));
  return aligned;
}

function withAllNodes(masters: LinkItem[][], closed: boolean): LinkItem[][] {
  const keys = masters.map((own) => own.map(keyOf));
  const start = closed ? keys[0].find((key) => keys.every((own) => own.includes(key))) : undefined;
  const rings = masters.map((own, m) => rotated(own, Math.max(keys[m].indexOf(start as Node), 0)));
  const results = masters.map((): LinkItem[] => []);
  for (let from = rings.map(() => 0); from[0] < rings[0].length; ) {
    const indicesOf = (key: Node) =>
      rings.map((own, m) => own.findIndex((item, i) => i > from[m] && keyOf(item) === key));
    let to = rings.map(({ length }) => length);
    for (const item of rings[0].slice(from[0] + 1)) {
      const found = indicesOf(keyOf(item));
      if (found.includes(-1)) continue;
      to = found;
      break;
    }
    const spans = rings.map((own, m) => own.slice(from[m], to[m]));
    for (const [m, own] of filledIn(spans).entries()) results[m].push(...own);
    from = to;
  }
  return results;
}

/** @param spans Each runs from one common node to the next. */
function filledIn(spans: LinkItem[][]): LinkItem[][] {
  const berths: Berth[] = [
    { node: spans[0][0].node, share: 0, heading: tangentOf(spans[0][0].link, 0) },
  ];
  const places = new Map<LinkItem[], Berth[]>();
  for (const own of spans.toSorted((a, b) => b.length - a.length))
    places.set(own, berthsFor(own, berths));
  return spans.map((own) => {
    const mine = places.get(own) as Berth[];
    return own.flatMap((item, i): LinkItem | LinkItem[] => {
      const inner = berths.slice(
        berths.indexOf(mine[i]),
        i + 1 < own.length ? berths.indexOf(mine[i + 1]) : undefined,
      );
      if (inner.length === 1) return item;
      const [from, to] = [mine[i].share, mine[i + 1]?.share ?? 1];
      const curve = curveOf(item.link);
      const stops = [0];
      for (const [k, { share, heading }] of inner.slice(1).entries()) {
        // A corner is cut where it heads as the others do, which leaves no kink between them.
        const t =
          (item.drawn && whereHeading(curve, heading)) ??
          (to > from ? (share - from) / (to - from) : (k + 1) / inner.length);
        stops.push(Math.max(t, stops[k]));
      }
      const partAt = (k: number) => partOf(curve, stops[k], stops[k + 1] ?? 1);
      return inner.map((berth, k) => ({
        link: linkOf(stops[k + 1] - stops[k] < 1e-9 ? partAt(k).slice(0, 4) : partAt(k)),
        node:
          k === 0
            ? item.node
            : berth.node.kind === "added"
              ? berth.node
              : nodeLike(berth.node, "moved"),
        drawn: item.drawn,
      }));
    });
  });
}

function whereHeading(curve: Bezier, heading: Point): number | undefined {
  const velocity = derivative(curve);
  const off = (t: number) => cross(heading, pointOn(velocity, t));
  return off(0) * off(1) < 0 ? root(off, 0, 1) : undefined;
}

/** The berth of each item's node. Those that are new are added to the berths, in their order. */
function berthsFor(own: LinkItem[], berths: Berth[]): Berth[] {
  const stations = [0];
  for (const item of own)
    stations.push(stations[stations.length - 1] + lengthThrough(item.link.points));
  const found: (Berth | undefined)[] = [berths[0]];
  for (let i = 1, last = 0; i < own.length; i++) {
    const at = berths.findIndex((berth, k) => k > last && keyOf(berth) === keyOf(own[i]));
    found.push(berths[at]);
    last = Math.max(last, at);
  }
  for (let i = 1; i < own.length; i++) {
    if (found[i]) continue;
    const known = found.findIndex((berth, k) => k > i && berth);
    const [before, end] = [found[i - 1] as Berth, known < 0 ? own.length : known];
    const part = (stations[i] - stations[i - 1]) / (stations[end] - stations[i - 1]) || 0;
    const berth = {
      node: own[i].node,
      heading: tangentOf(own[i].link, 0),
      share: before.share + part * ((found[end]?.share ?? 1) - before.share),
    };
    let at = berths.indexOf(before) + 1;
    while (at < berths.length && berths[at] !== found[end] && berths[at].share < berth.share) at++;
    berths.splice(at, 0, berth);
    found[i] = berth;
  }
  return found as Berth[];
}

/** One curve for a link. That for a spline of quadratics is only near it. */
function curveOf({ points, cubic }: Link): Bezier {
  if (cubic || points.length < 4) return fromControls(points);
  const [from, to] = [points[0], points[points.length - 1]];
  const reach = (points.length - 2) / 1.5;
  const handles = [
    advance(from, minus(points[1], from), reach),
    advance(to, minus(points[points.length - 2], to), reach),
  ];
  return fromControls([from, ...handles, to]);
}

/** Gives the masters' links the kind of the one with most points. */
function makeAlike(items: LinkItem[]): void {
  const most = items
    .map(({ link }) => link)
    .reduce((a, b) => (b.cubic || (!a.cubic && b.points.length > a.points.length) ? b : a));
  const areGiven = items.every(
    ({ isGiven, link }) => isGiven && link.points.length === most.points.length,
  );
  for (const item of items) {
    const { link } = item;
    const curve = curveOf(link);
    if (link.cubic !== most.cubic || link.points.length !== most.points.length) {
      item.link = most.cubic
        ? linkOf(cubicOf(curve))
        : splineLink(splineFor([curve], most.points.length - 2));
      item.kept = undefined;
    } else if (item.kept && !areGiven) {
      // A host stores what it finds changed, which must be the same in all masters.
      item.kept = [...item.kept];
    }
  }
}

function cubicOf(curve: Bezier): Bezier {
  if (curve.length === 4) return fromControls(withHandles(controls(curve), 0));
  return curve.length === 6 ? raised(curve) : curve;
}
