/** What an audit returns. Lengths are in font units, and contours are counted from 0. */
import type { Point } from "@bezarc/core";

/** A relative curvature error, now and at best. */
export interface AuditErrors {
  curvatureError: number;
  /**
   * What `refit` reaches. Quadratics have no handles to choose, so for them it is what cubics on
   * the same grid reach.
   */
  attainable: number;
}

/** Where something was found in a glyph, and how much it shows. */
export interface AuditFinding {
  contour: number;
  /** The node, or the one at which an arc starts. */
  point: Point;
  /** About how far the outline moves when it is mended. Findings are ranked by this. */
  shift: number;
}

/** A circular arc in a glyph. Its sweep is in radians. */
export interface ArcAudit extends AuditErrors, AuditFinding {
  center: { x: number; y: number };
  radius: number;
  sweep: number;
}

/** One glyph in one master. */
export interface GlyphPlace {
  /** In the font, or among its master's glyphs. */
  index: number;
  /** Its name, or # and its index if it has none. */
  glyph: string;
  unicode: number | undefined;
  /** Undefined in a binary font. */
  master: string | undefined;
}

/** A glyph's arcs, with the worst of their errors and shifts. */
export interface GlyphAudit extends AuditErrors, GlyphPlace {
  name: string | undefined;
  shift: number;
  arcs: ArcAudit[];
}

/** A node that is meant to be smooth, and turns. */
export interface KinkAudit extends GlyphPlace, AuditFinding {
  degrees: number;
}

/** A smooth node between two curves of different curvature. */
export interface JumpAudit extends GlyphPlace, AuditFinding {
  /** The difference, as a share of the greater curvature. */
  share: number;
}

/** A glyph in two masters that interpolate. `master` is the first of them. */
interface PairPlace extends GlyphPlace {
  masters: [string, string];
}

/** A smooth node that turns further between two masters than in either. `point` is in the worst instance. */
export interface InstanceKinkAudit extends KinkAudit, PairPlace {
  /** How far that instance is along the way from the first master to the second. */
  share: number;
  /** The same by axis, in design coordinates. */
  location: Record<string, number>;
}

/** Two masters that do not match. The kind `"structure"` is for unlike points or components. */
export interface MismatchAudit extends PairPlace {
  kind: "structure" | "order" | "direction" | "start";
  /** For the other kinds, the second master's contour and its start. */
  contour?: number;
  point?: Point;
  reason: string;
}

/** What `audit` found. Each list has what shows most first. */
export interface FontAudit {
  /** For sources, `"truetype"` if their only curves are quadratics. */
  outline: "cff" | "truetype";
  glyphCount: number;
  arcCount: number;
  /** Over all arcs. A mean would say more about a few tiny ones than about the font. */
  median: AuditErrors;
  /** The glyphs that have arcs, once for each master. */
  glyphs: GlyphAudit[];
  kinks: KinkAudit[];
  jumps: JumpAudit[];
  instanceKinks: InstanceKinkAudit[];
  /** In the font's order. */
  mismatches: MismatchAudit[];
  /** The glyphs that were left out, in the font's order. */
  unreadable: (GlyphPlace & { reason: string })[];
  /** What else the audit does not cover, in sentences. */
  notes: string[];
}
