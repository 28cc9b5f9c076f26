/** What an edit on the grid gives: outlines as a font stores them. */
import { type Bezier, controls, fromControls, tangentAlong } from "../../base/bezier.js";
import type { Point } from "../../base/types.js";
import type { Contour } from "../../outline/contour.js";
import { impliedSpline } from "./implied.js";

/** A contour of a font. Sources also tell which nodes, each before its segment, are meant smooth. */
export interface GridContour extends Contour<Bezier> {
  smooth?: boolean[];
}

/** The contours of one glyph in each master. They have the same kinds of segment in all. */
export type GlyphMasters = GridContour[][];

/** Where a point should be. A coordinate that is held is final, on the grid or off it. */
export interface Spot extends Point {
  holdsX?: boolean;
  holdsY?: boolean;
  /** Whether it is a node of the source. */
  old?: boolean;
}

/** A line, a cubic, or quadratics with implied joints: its ends, with its control points between. */
export interface Link {
  points: Spot[];
  cubic: boolean;
}

/** For each segment of a contour, the links that take its place, or undefined if it stays. */
export type Replacements = (Link[] | undefined)[];

/** Where a corner or node was. A rounded corner is given by its start. */
interface Site {
  /** Counted from 0. */
  contour: number;
  point: Point;
}

/** A corner or node that could not be treated, in the master that stood in the way. */
export interface Obstacle extends Site {
  master: number;
  reason: string;
}

/** An edit of one glyph. Every master gets the same links, with as many points in each. */
export interface GlyphEdit {
  /** By master, and then by contour. */
  replacements: Replacements[][];
  /** As they were in the first master. */
  treated: Site[];
  /** How many of those corners are plain arcs in some master, whose transitions the grid cannot show. */
  plain: number;
  left: Obstacle[];
}

/** Edits the masters of one glyph. `degree` is that of new curves where the glyph has none to go by. */
export type GridOperation = (masters: GlyphMasters, degree?: 2 | 3) => GlyphEdit;

/** With every field set, all spots have one shape, which V8 reads much faster than many. */
export const linkOf = (curve: Bezier): Link => ({
  points: controls(curve).map(({ x, y }) => ({ x, y, holdsX: false, holdsY: false, old: false })),
  cubic: curve.length === 8,
});

export const lastOf = ({ points }: Link): Spot => points[points.length - 1];

export const curvesOfLink = ({ points, cubic }: Link): Bezier[] =>
  cubic || points.length === 2 ? [fromControls(points)] : impliedSpline(points, 0);

/** The unit tangent at the start (0) or end (1). */
export const tangentOf = ({ points }: Link, end: 0 | 1): Point => tangentAlong(points, end);

export const isPointLink = ({ points }: Link): boolean =>
  points.every(({ x, y }) => x === points[0].x && y === points[0].y);
