import { type Lattice, latticeOver } from "@bezarc/core/internal";

/** The pixel grids of 16, 20, 24 and 48 px icons all fall on whole units of this em. */
export const UNITS_PER_EM = 1200;
/**
 * An eighth of the em, which centres an icon on most text. Glyphs are drawn between these two, and
 * moved by whole units where a font has another baseline.
 */
export const DESCENDER = -150;
export const ASCENDER = UNITS_PER_EM + DESCENDER;
/** Font coordinates are 16-bit. */
export const MOST_ADVANCE = 32767;

/** Where overlaps are merged: room for the widest glyph and its overflow, to a quarter of a unit. */
export const LATTICE: Lattice = latticeOver(
  { left: -16_384, right: 49_152, bottom: -16_384, top: 16_384 },
  0.25,
);
