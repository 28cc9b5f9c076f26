/** A contour that remembers, through every step of an operation, where its nodes came from. */
import type { Errors } from "../base/types.js";
import { samePoint } from "../base/vector.js";
import type { Contour } from "./contour.js";
import { endOf, lineBetween, reverseSegment, type Segment, startOf } from "./segment.js";

/** The masters of a glyph share these objects, so a node is known by identity in all of them. */
export interface Node {
  /**
   * - `given`: a node of the source, where it was.
   * - `moved`: stands for one, and is smooth.
   * - `crossing`: where the ink passes from one segment of the source to another.
   * - `added`: new, and smooth.
   * - `implied`: new, and halfway between two control points, where TrueType need not store it.
   */
  kind: "given" | "moved" | "crossing" | "added" | "implied";
  /** The source's contour, and its segment that starts at the node or passes near it. */
  contour: number;
  segment: number;
  /** The node that a moved one stands for. */
  of?: Node | undefined;
}

export const originOf = (node: Node): Node => (node.of ? originOf(node.of) : node);

export interface Outline<Part = Segment> extends Contour<Part> {
  /** The node at the start of each segment. */
  nodes: Node[];
  /** The sign of a turn that is convex in the filled shape, if it is known. */
  convex: 1 | -1 | undefined;
  /** Those of the fits that made its curves. Reading one may measure it. */
  errors: Partial<Errors>[];
}

export const nodeLike = (node: Node, kind: Node["kind"]): Node => ({
  kind,
  contour: node.contour,
  segment: node.segment,
  of: kind === "moved" ? node : undefined,
});

/** @param nodes Those of a like contour in another master. */
export function outlineOf(source: Contour & Partial<Errors>, contour: number, nodes?: Node[]) {
  const { start, segments, closed } = source;
  nodes ??= segments.map((_, segment): Node => ({ kind: "given", contour, segment }));
  const outline: Outline = { start, segments, closed, nodes, convex: undefined, errors: [source] };
  return outline;
}

/** With a line back to its start, unless it is there. */
export function closedOutline(outline: Outline): Outline {
  const { start, segments, nodes } = outline;
  if (outline.closed || segments.length === 0) return outline;
  const end = endOf(segments[segments.length - 1]);
  if (samePoint(end, start)) return { ...outline, closed: true };
  return {
    ...outline,
    segments: [...segments, lineBetween(end, start)],
    nodes: [...nodes, { kind: "given", contour: nodes[0].contour, segment: segments.length }],
    closed: true,
  };
}

/** A closed outline, drawn the other way from the same start. */
export const reversedOutline = (outline: Outline): Outline => ({
  ...outline,
  segments: outline.segments.map(reverseSegment).reverse(),
  nodes: [outline.nodes[0], ...outline.nodes.slice(1).reverse()],
  convex: outline.convex === 1 ? -1 : outline.convex && 1,
});

/** With other segments, and the nodes at their starts. */
export const redrawn = <Part extends Segment>(
  outline: Outline,
  segments: Part[],
  nodes = outline.nodes,
): Outline<Part> => ({ ...outline, start: startOf(segments[0]), segments, nodes });
