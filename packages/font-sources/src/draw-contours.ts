/** From core's contours to the points that a source stores. */
import type { Bezier } from "@bezarc/core/adapter";
import { type EditedContour, type Node, originOf, rotated } from "@bezarc/core/internal";
import type { ReadContour, SourcePoint } from "./read-contours.js";

/**
 * Gives the points of a glyph's new contours. Each takes over from the old point that it stands for,
 * and a contour begins where it did.
 */
export function pointsDrawer(sources: ReadContour[]) {
  const kept = new Set(sources.flatMap(({ segments }) => segments));
  const taken = new Set<SourcePoint>();
  const heirOf = (old: SourcePoint | undefined, point: SourcePoint): SourcePoint => {
    if (!old || taken.has(old)) return point;
    taken.add(old);
    const isSame =
      old.x === point.x &&
      old.y === point.y &&
      old.type === point.type &&
      old.smooth === point.smooth;
    return isSame ? old : Object.assign(point, { stored: old.stored });
  };
  const givenFor = (node: Node) => (originOf(node).kind === "given" ? originOf(node) : undefined);
  const oldNode = ({ contour, segment }: Node) => {
    const { owned, points, closed } = sources[contour];
    return segment === 0 && !closed ? points[0] : owned.at(segment - 1)?.at(-1);
  };

  return (
    { segments, nodes, smooth, closed }: EditedContour,
    source: ReadContour,
  ): SourcePoint[] => {
    const drawn: SourcePoint[] = [];
    for (const [i, segment] of segments.entries()) {
      const start = givenFor(nodes[i]);
      const olds = start ? sources[start.contour].owned[start.segment].slice(0, -1) : [];
      const last = segment.length / 2 - 1;
      for (let k = 1; k < last; k++)
        drawn.push(heirOf(olds[k - 1], pointOf(segment, k, "offcurve", false)));

      const next = closed ? (i + 1) % segments.length : i + 1;
      const node = nodes[next] && givenFor(nodes[next]);
      const old = nodes[next] ? node && oldNode(node) : source.owned.at(-1)?.at(-1);
      // A joint that was implied is stored once a curve beside it changes.
      const staysImplied = node && !old && kept.has(segment) && kept.has(segments[next]);
      if (staysImplied || nodes[next]?.kind === "implied") continue;
      const type = old && kept.has(segment) && typeFits(old, segment) ? old.type : typeOf(segment);
      drawn.push(heirOf(old, pointOf(segment, last, type, smooth[next] ?? old?.smooth ?? false)));
    }
    const { points } = source;
    if (!closed) {
      const trailing = points.slice(points.findLastIndex(({ type }) => type !== "offcurve") + 1);
      return [points[0], ...drawn, ...trailing];
    }
    // The file lists its first node first, or after some of the handles that lead to it.
    const leading = points.findIndex(({ type }) => type !== "offcurve");
    let first = leading < 0 ? drawn.length : drawn.length - 1;
    while (first > drawn.length - 1 - leading && drawn[first - 1].type === "offcurve") first--;
    return rotated(drawn, first);
  };
}

const pointOf = (
  curve: Bezier,
  index: number,
  type: SourcePoint["type"],
  smooth: boolean,
): SourcePoint => ({
  x: curve[2 * index],
  y: curve[2 * index + 1],
  type,
  smooth,
});

const typeOf = ({ length }: Bezier) => (length === 4 ? "line" : length === 8 ? "curve" : "qcurve");

/** A `curve` may end a line or a quadratic too, and a `qcurve` a line. */
const typeFits = ({ type }: SourcePoint, segment: Bezier) =>
  type === typeOf(segment) || type === "curve" || (type === "qcurve" && segment.length === 4);
