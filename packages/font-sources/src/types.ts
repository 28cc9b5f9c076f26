import type { Point } from "@bezarc/core";
import type { Bezier, Contour } from "@bezarc/core/adapter";

/** Lines, quadratics and cubics in font units. A closed one starts at its first on-curve point. */
export interface SourceContour extends Contour<Bezier> {
  /** Whether the node at the start of each segment is meant to be smooth. Implied ones are. */
  smooth: boolean[];
}

/** One glyph in one master. */
export interface SourceGlyph {
  name: string;
  /** The path of the file that holds it. */
  file: string;
  unicodes: number[];
  advance: number;
  /** The names of the glyphs that it refers to. */
  components: string[];
  contours: SourceContour[];
}

/** One layer of one UFO, or in a Glyphs source a master or the brace layers at one place. */
export interface Master {
  /** Unique among the masters: the UFO's name, with the layer's unless that is the default, or the name in Glyphs. */
  name: string;
  /** The path of the UFO's folder, or of the Glyphs source. */
  ufo: string;
  /** Undefined for the default layer. */
  layer: string | undefined;
  /** Whether it is a layer other than the default, which need not hold every glyph. */
  sparse: boolean;
  unitsPerEm: number;
  glyphNames: string[];
  /**
   * Reads a glyph from its file, if this master has it.
   * @throws an error with `file` and `line` if the file is broken.
   */
  glyph(name: string): SourceGlyph | undefined;
}

/** A UFO, whose default layer is its one master, a designspace, or a Glyphs file or package. */
export interface FontSources {
  path: string;
  masters: Master[];
}

/** A corner or node that stays as it is in every master. */
export interface LeftPoint {
  glyph: string;
  /** The master that stands in the way. */
  master: string;
  /** Counted from 0. */
  contour: number;
  point: Point;
  reason: string;
}

/** A corner that is smaller or less smooth than was asked. */
export interface ReducedCorner extends LeftPoint {
  asked: number;
  radius: number;
}

/** A smooth node that the edit has made to kink between two masters. */
export interface InstanceKink {
  glyph: string;
  masters: [string, string];
  /** Where it is in the first of them. */
  point: Point;
  /** In radians, at its worst. */
  size: number;
}

/** What an edit would change, and what it leaves. Nothing has been written. */
export interface SourceEdit {
  sources: FontSources;
  /** The files that change. Masters stay compatible only if all are written. */
  files: [path: string, content: Uint8Array][];
  /** The names of the glyphs that change. */
  glyphs: string[];
  /** How many corners or nodes are treated, each counted once for all masters. */
  treated: number;
  left: LeftPoint[];
  reduced: ReducedCorner[];
  kinks: InstanceKink[];
  /** Glyphs whose masters did not match before. They are not changed. */
  incompatible: { glyph: string; reason: string }[];
  /** Stored hints that go stale, and composites whose parts were not named. */
  warnings: string[];
}
