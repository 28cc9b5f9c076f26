/** The ink of a glyph, united in all its masters alike, or else kept as it is drawn. */
import type { Bezier } from "../../base/bezier.js";
import { midpoint } from "../../base/vector.js";
import type { Host } from "../../corner/host.js";
import { type Ink, shapeInkOf } from "../../corner/ink.js";
import { type Finding, REASONS } from "../../corner/report.js";
import type { Contour } from "../../outline/contour.js";
import { type Node, type Outline, originOf, outlineOf } from "../../outline/outline.js";
import { withoutOpenCorners } from "../../region/open-corners.js";
import { inkDifference, overlapOf } from "../../region/overlap.js";
import { isAsGiven } from "../../region/unite.js";
import { curvesOfLink, linkOf } from "../place/links.js";
import { conformed } from "./conform.js";
import { matched } from "./match.js";

/** What only the reader of a font's sources knows. */
export interface GlyphHost extends Host {
  keepsOverlaps?: boolean;
  /** By master, what the glyph's components draw beside its contours. */
  surroundings?: Contour[][] | undefined;
  erasesOpenCorners?: boolean;
  /** The indices of each two masters between which instances lie. */
  neighbours?: [number, number][];
}

/** The share of its ink by which an instance may differ for having been united beforehand. A hairline that moves by a unit loses a few hundredths. */
const MOST_DIFFERENCE = 0.08;

export function glyphInkOf(sources: Outline[][], host: GlyphHost): Ink {
  if (host.keepsOverlaps) return keptInk(sources, host);
  const corners = new Map<Node, Node>();
  const closed = sources.map((own) =>
    own.map((each) => (host.erasesOpenCorners ? withoutOpenCorners(each, corners) : each)),
  );
  const inks = closed.map((own) => shapeInkOf([own], host));
  if (inks.length === 1) return inks[0];
  const groups = inks.map((ink) => ink.groups[0]);
  if (groups.every((own, m) => own.every((group, i) => isAsGiven(group, sources[m][i]))))
    return { groups, host, findings: [] };

  const ink = inks.some(({ findings }) => findings.length > 0)
    ? undefined
    : matched(groups.map((own) => own.flat()));
  // Inks that follow the same segments in the same order need no proof.
  const routes = groups.map((own) =>
    own
      .flat()
      .map(({ nodes }) => nodes.map(({ contour, segment }) => `${contour}:${segment}`))
      .join(";"),
  );
  const isFaithful = ([a, b]: [number, number]) =>
    routes[a] === routes[b] ||
    (ink &&
      inkDifference(halfway(closed[a], closed[b]), halfway(ink[a], ink[b])) <= MOST_DIFFERENCE);
  if (!ink || !host.neighbours?.every(isFaithful)) return keptInk(sources, host);
  const regrouped = ink.map((own) => {
    let next = 0;
    return groups[0].map((group) => group.map(() => own[next++]));
  });
  return { groups: regrouped, host, findings: [] };
}

function halfway(first: Outline[], second: Outline[]): Contour[] {
  return first.flatMap((outline, i) => {
    if (!outline.closed || outline.segments.length === 0) return [];
    const itemsOf = ({ segments, nodes }: Outline) =>
      segments.map((curve, k) => ({ link: linkOf(curve as Bezier), node: nodes[k] }));
    const [a, b] = conformed([outline, second[i]].map(itemsOf), true);
    const links = a.map(({ link }, k) => ({
      ...link,
      points: link.points.map((point, j) => midpoint(point, b[k].link.points[j])),
    }));
    return { start: links[0].points[0], segments: links.flatMap(curvesOfLink), closed: true };
  });
}

/** A node that is covered in any master stays in all, since rounding it could open a notch. */
function keptInk(sources: Outline[][], host: GlyphHost): Ink {
  const findings: Finding[] = [];
  const covered = sources.map((own, master) => {
    const others =
      host.surroundings?.[master].map((contour, i) => outlineOf(contour, own.length + i)) ?? [];
    const overlap = overlapOf([...own, ...others]);
    for (const { point, node } of overlap.crossings) {
      findings.push({
        point,
        asked: 0,
        radius: 0,
        reason: REASONS.overlap,
        master,
        contour: node.contour,
      });
    }
    return new Set(overlap.covered);
  });
  const holds: Host["holds"] = (node, master) => {
    if (covered[master].has(originOf(node))) return "buried";
    return covered.some((own) => own.has(originOf(node))) ? "touching" : host.holds?.(node, master);
  };
  return {
    groups: sources.map((own) => own.map((outline) => [outline])),
    host: { ...host, fill: undefined, holds },
    findings,
  };
}
