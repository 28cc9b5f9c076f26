/** The parts of opentype.js 2 that are used. It ships no types, and those of @types describe 1.x. */

/** One of a path's commands. */
export type PathCommand =
  | { type: "M" | "L"; x: number; y: number }
  | { type: "Q"; x1: number; y1: number; x: number; y: number }
  | { type: "C"; x1: number; y1: number; x2: number; y2: number; x: number; y: number }
  | { type: "Z" };

/** An `opentype.Path`. */
export interface GlyphPath {
  commands: PathCommand[];
  getBoundingBox(): { x1: number; y1: number; x2: number; y2: number };
}

/** What `opentype.parse` gives. */
export interface ParsedFont {
  outlinesFormat: string;
  glyphs: {
    length: number;
    get(index: number): {
      name?: string | null;
      unicode?: number;
      path: Pick<GlyphPath, "commands">;
    };
  };
}
