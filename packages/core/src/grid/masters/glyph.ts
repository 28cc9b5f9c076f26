/** A glyph in all its masters, before an edit and after it. */
import type { Bezier } from "../../base/bezier.js";
import type { Finding } from "../../corner/report.js";
import type { Contour } from "../../outline/contour.js";
import type { Node } from "../../outline/outline.js";
import type { NewKink } from "./steady.js";

/** A contour of a font. Sources also tell which nodes, each before its segment, are meant smooth. */
export interface GridContour extends Contour<Bezier> {
  smooth?: readonly boolean[];
}

/** The contours of one glyph in each master. They have the same kinds of segment in all. */
export type GlyphMasters = GridContour[][];

/** A contour that changed. Segments that did not are the same objects. */
export interface EditedContour extends Contour<Bezier> {
  nodes: Node[];
  smooth: boolean[];
}

/** An edit of one glyph. Every master gets the same points. */
export interface GlyphEdit {
  /** By master and contour, the contours that take its place. Undefined if it stays as it is. */
  masters: (EditedContour[] | undefined)[][];
  findings: Finding[];
  kinks: NewKink[];
}
