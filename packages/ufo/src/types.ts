import type { Bezier, Contour } from "@bezarc/core/adapter";

/** Lines, quadratics and cubics in font units. A closed one starts at its first on-curve point. */
export interface SourceContour extends Contour<Bezier> {
  /** Whether the node at the start of each segment is meant to be smooth. Implied ones are. */
  smooth: boolean[];
}

/** One glyph in one master. */
export interface SourceGlyph {
  name: string;
  /** The path of its .glif file. */
  file: string;
  unicodes: number[];
  advance: number;
  /** The names of the glyphs that it refers to. */
  components: string[];
  contours: SourceContour[];
}

/** One layer of one UFO. */
export interface Master {
  /** Unique among the masters: the UFO's name, with the layer's unless that is the default. */
  name: string;
  /** The path of the UFO's folder. */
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

/** A UFO, whose default layer is its one master, or a designspace. */
export interface FontSources {
  path: string;
  masters: Master[];
}
