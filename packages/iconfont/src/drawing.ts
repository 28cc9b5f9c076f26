/** Drawing, as tasks that any thread can take. Tasks and results survive `postMessage`. */
import type { OutlineKind } from "./formats.js";
import type { Note } from "./glyph/notes.js";
import { type DrawOptions, drawIcon, type Glyph } from "./glyph.js";
import type { Heights } from "./sizes.js";

/** One icon to draw. What it holds is private. */
export type DrawTask = {
  /** @internal */
  svg: string;
  /** @internal */
  options: DrawOptions[];
};

/** An icon in each kind of outline that the build needs. */
export type Glyphs = Partial<Record<OutlineKind, Glyph>>;

/** For what is the same in each kind of outline. */
export const anyOf = ({ cff, truetype }: Glyphs) => (cff ?? truetype) as Glyph;

/** What `runDrawTask` makes of a task. What it holds is private. */
export type DrawResult = {
  /** @internal */
  glyphs: Glyphs | undefined;
  /** @internal */
  heights?: Heights;
  /** @internal */
  notes: Note[];
};

/** Gives the result of `runDrawTask` for each task, in order, and calls `onDrawn` after each. */
export type Drawer = (
  tasks: DrawTask[],
  onDrawn: () => void,
) => DrawResult[] | Promise<DrawResult[]>;

/** Draws one icon, for the `draw` option of `buildIconFont`. */
export function runDrawTask({ svg, options }: DrawTask): DrawResult {
  const glyphs: Glyphs = {};
  const warnings = new Map<string, Note>();
  let heights: Heights | undefined;
  for (const each of options) {
    const drawing = drawIcon(svg, each);
    const { glyph, notes } = drawing;
    if (!glyph) return { glyphs: undefined, notes };
    glyphs[each.outline] = glyph;
    heights = drawing.heights;
    for (const note of notes) warnings.set(`${note.line} ${note.message}`, note);
  }
  return { glyphs, heights, notes: [...warnings.values()] };
}

export const drawHere: Drawer = (tasks, onDrawn) =>
  tasks.map((task) => {
    const result = runDrawTask(task);
    onDrawn();
    return result;
  });
