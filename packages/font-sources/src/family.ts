/** What an operation sees of font sources, whatever their format. Each format has a reader and a writer behind it. */
import type { Matrix, Point } from "@bezarc/core";
import { incompatibility } from "@bezarc/core/internal";
import type { ReadContour, SourcePoint } from "./read-contours.js";
import type { FontSources, Master, SourceContour, SourceEdit, SourceGlyph } from "./types.js";

export interface Component {
  base: string;
  matrix: Matrix;
  /** Whether it draws something other than its base's contours, as a smart component does. It is never drawn out. */
  isSmart?: boolean;
  /** The anchor that it is attached to, if it names one. */
  anchor?: string | undefined;
}

/** Components are followed no deeper, and to no more contours or parts: they hold one another, or multiply. */
export const MOST_NESTED = 32;
export const MOST_PLACED = 4096;

export interface Anchor extends Point {
  name: string;
}

/** One glyph in one layer. */
export interface SourceDrawing extends SourceGlyph {
  contours: ReadContour[];
  /** One for each of the names in `components`. */
  parts: Component[];
  anchors: Anchor[];
  /** The nodes that must stay, such as those that carry a corner component. */
  fixed: Set<SourcePoint>;
  /** Whether it stores hints that hold for just this outline. */
  hasHints: boolean;
  /** Whether its shapes are no one ink, being strokes, masks or of several colours. They are never united. */
  keepsOverlaps?: boolean;
}

/** A place in a family's design space, with each axis running from 0 to 1. Discrete axes have no part in it. */
export type Position = number[];

export interface OpenMaster extends Master {
  /** The other names by which a user may know it, such as its style's. */
  aliases: string[];
  position: Position;
  glyph(name: string): SourceDrawing | undefined;
}

/** A glyph's drawing, as one of those that are interpolated together. */
export interface Layer {
  /** The master that it belongs to, and takes its radius from unless it lies elsewhere. */
  master: OpenMaster;
  /** For reports: the master's name, with what sets the layer apart from it. */
  name: string;
  position: Position;
  /** The same in the family's own axes and units. */
  location: Record<string, number>;
  drawing: SourceDrawing;
  /** The drawing that a component refers to here, if its glyph has one at this very place. */
  base(name: string): SourceDrawing | undefined;
}

/** What becomes of a drawing. Points that stand for old ones have their `stored` record. */
export interface Redrawing {
  drawing: SourceDrawing;
  /** For each contour, the lists of points that take its place. Undefined if it stays as it is. */
  contours: (SourcePoint[][] | undefined)[];
  /** Contours that follow them. */
  added: SourcePoint[][];
  /** The indices of the components that are now among the contours, and go. */
  drawnOut: number[];
}

export interface FamilyWriter {
  /** Takes the layers of one set, all or none. Gives the reason if none. */
  add(redrawings: Redrawing[]): string | undefined;
  files(): SourceEdit["files"];
}

/** What an edit made of one set of a glyph's layers. */
export interface EditedSet {
  glyph: string;
  layers: Layer[];
  /** Why they cannot be interpolated, and so were left. */
  mismatch?: string;
  /** If they change: each layer's contours, and the indices of the components that are now among them. */
  after?: { contours: SourceContour[][]; drawnOut: number[] };
}

export interface Family extends FontSources {
  masters: OpenMaster[];
  /** The spacing of new points, unless the caller gives one. */
  grid: number;
  /** Whether a build erases open corners before it removes overlaps. */
  erasesOpenCorners: boolean;
  /** A glyph's layers that are drawn, in the sets that interpolate with one another. */
  layerSets(glyph: string): Layer[][];
  /** A caller's listener, which an edit tells of every set. */
  onSet?(set: EditedSet): void;
  writer(): FamilyWriter;
  /** Writes a copy of the sources with some files changed, and gives any warnings. */
  copy(files: SourceEdit["files"], target: string): string[];
}

/** The parts of corner and cap components, which are open strokes and no glyphs. */
export const isPart = (glyph: string): boolean => /^_(corner|cap|segment|brush)\./.test(glyph);

/** Why the layers of a set cannot be interpolated, if they cannot. */
export const mismatchIn = (layers: Layer[]): string | undefined =>
  incompatibility(
    layers.map(({ drawing }) => drawing),
    layers.map(({ name }) => name),
  );
