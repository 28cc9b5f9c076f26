/** One master's contour, as the links of its corners and of what they leave. */
import type { Bezier } from "../../base/bezier.js";
import type { Point } from "../../base/types.js";
import { angleBetween } from "../../base/vector.js";
import type { Drawn } from "../../corner/site.js";
import { NEARLY_STRAIGHT } from "../../outline/course.js";
import type { Node } from "../../outline/outline.js";
import type { GridSettings } from "../settings.js";
import { isPointLink, type Link, lastOf, tangentOf } from "./links.js";
import { pin, placeLinks } from "./place.js";

/** A link, and the node at its start. */
export interface LinkItem {
  link: Link;
  node: Node;
  /** The segment that it is, if that is final already. */
  kept?: Bezier | undefined;
  /** Whether that is a segment of the source. */
  isGiven?: boolean;
  /** The corner that it is part of. */
  drawn?: Drawn | undefined;
}

export const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

const isSharp = (before: Link, after: Link) =>
  Math.abs(angleBetween(tangentOf(before, 1), tangentOf(after, 0))) > NEARLY_STRAIGHT;

/**
 * Moves what is new in a contour onto the grid.
 * @param offGrid The source's own nodes that are not on the grid, and stay so.
 */
export function placeItems(
  items: LinkItem[],
  closed: boolean,
  offGrid: Set<string>,
  settings: GridSettings,
): void {
  const ring = items.filter(({ link }) => !isPointLink(link));
  const empty = new Set(items.filter(({ link }) => isPointLink(link)));
  if (ring.length === 0) return;
  for (const [i, { link, node, kept }] of ring.entries()) {
    const before = closed || i > 0 ? ring.at(i - 1) : undefined;
    const spot = link.points[0];
    if (before) before.link.points[before.link.points.length - 1] = spot;
    const isOld = kept || before?.kept || (offGrid.size > 0 && offGrid.has(keyOf(spot)));
    if (isOld) spot.holdsX = spot.holdsY = true;
    spot.old =
      Boolean(isOld) ||
      node.kind === "given" ||
      (node.kind === "crossing" && before !== undefined && isSharp(before.link, link)) ||
      !before;
  }
  const end = lastOf(ring[ring.length - 1].link);
  if (!closed) [end.old, end.holdsX, end.holdsY] = [true, true, true];
  for (const { link } of ring) if (link.points[0].old) pin(link.points[0], settings.grid);
  placeLinks(
    ring.flatMap(({ link, kept }) => (kept ? [] : link)),
    settings,
  );

  let node = ring[0].link.points[0];
  for (const item of items) {
    if (empty.has(item) || isPointLink(item.link)) item.link.points.fill(node);
    node = lastOf(item.link);
  }
}

/** Each corner's links that have a length, and those before and after it, where it joins them smoothly. */
export function cornersIn(
  items: LinkItem[],
  closed: boolean,
): Map<Drawn, { links: Link[]; legs: (Link | undefined)[] }> {
  const ring = items.filter(({ link }) => !isPointLink(link));
  const linkAt = (index: number) => (closed ? ring.at(index % ring.length) : ring[index])?.link;
  const corners: ReturnType<typeof cornersIn> = new Map();
  for (const [i, { link, drawn }] of ring.entries()) {
    if (!drawn) continue;
    // Where it ends at an old node, that may be a sharp one.
    const corner = corners.get(drawn) ?? {
      links: [],
      legs: [link.points[0].old ? undefined : linkAt(i - 1)],
    };
    corner.links.push(link);
    corner.legs[1] = lastOf(link).old ? undefined : linkAt(i + 1);
    corners.set(drawn, corner);
  }
  return corners;
}
