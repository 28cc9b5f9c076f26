/** From core's fitted contours to Paper's anchors with relative handles. */
import type { Point } from "@bezarc/core";
import { type Bezier, type Contour, raised } from "@bezarc/core/adapter";
import { tipOf } from "./read-contours.js";
import { aside, create, type Placement, type Scope } from "./scope.js";

/** An anchor, and the tips of its handles. An open end has no tip on its outer side. */
export interface AnchorTips {
  point: Point;
  before?: Point;
  after?: Point;
}

const differ = (a: Point, b: Point) => a.x !== b.x || a.y !== b.y;

export function nodesOf({ start, segments, closed }: Contour<Bezier>): AnchorTips[] {
  let last: AnchorTips = { point: start, before: undefined, after: undefined };
  const nodes = [last];
  for (const segment of segments) {
    const p = segment.length === 6 ? raised(segment) : segment;
    const point = { x: p[p.length - 2], y: p[p.length - 1] };
    const isLine = p.length === 4;
    last.after = isLine ? last.point : { x: p[2], y: p[3] };
    last = { point, before: isLine ? point : { x: p[4], y: p[5] }, after: undefined };
    nodes.push(last);
  }
  if (closed && last.before) {
    // The end may be a hair off the start, which must not become a handle.
    nodes[0].before = differ(last.before, last.point) ? last.before : start;
    nodes.pop();
  }
  return nodes;
}

const handleTo = (tip: Point | undefined, point: Point) =>
  tip && tip !== point ? { x: tip.x - point.x, y: tip.y - point.y } : undefined;

export const newSegment = (scope: Scope, { point, before, after }: AnchorTips): paper.Segment =>
  new scope.Segment(point, handleTo(before, point), handleTo(after, point));

export function newPath(scope: Scope, contour: Contour<Bezier>, placement: Placement): paper.Path {
  const path = create(scope, scope.Path, placement);
  path.addSegments(nodesOf(contour).map((node) => newSegment(scope, node)));
  path.closed = contour.closed;
  return path;
}

/** A new Path, or a CompoundPath if there are several contours. */
export function drawContours(
  scope: Scope,
  contours: Contour<Bezier>[],
  placement: Placement,
): paper.Path | paper.CompoundPath {
  if (contours.length === 0) return create(scope, scope.Path, placement);
  if (contours.length === 1) return newPath(scope, contours[0], placement);
  const compound = create(scope, scope.CompoundPath, placement);
  compound.addChildren(contours.map((contour) => newPath(scope, contour, aside(placement))));
  return compound;
}

/** Sets only what differs, since a handle loses digits on the way to its tip and back. */
export function updateSegment(segment: paper.Segment, { point, before, after }: AnchorTips): void {
  if (differ(segment.point, point)) segment.point.set(point.x, point.y);
  const aim = (handle: paper.Point, tip?: Point) => {
    if (tip && differ(tipOf(point, handle), tip)) handle.set(tip.x - point.x, tip.y - point.y);
  };
  aim(segment.handleIn, before);
  aim(segment.handleOut, after);
}

/** Draws a contour on from a path's last anchor, which is its start. */
export function extendPath(scope: Scope, path: paper.Path, contour: Contour<Bezier>): void {
  const [first, ...added] = nodesOf(contour);
  updateSegment(path.lastSegment, first);
  path.addSegments(added.map((node) => newSegment(scope, node)));
}
