/** Runs an operation over the glyphs of all masters, and gives the files that it changes. */
import { invalid } from "@bezarc/core/adapter";
import type { GlyphEdit, GlyphMasters } from "@bezarc/core/internal";
import { incompatibility } from "./compatible.js";
import { drawContour } from "./draw-contours.js";
import { located, naming } from "./files/errors.js";
import { placeOf } from "./files/paths.js";
import { spliced } from "./files/splice.js";
import { bytesOf } from "./files/text.js";
import type { Glif } from "./glif.js";
import { HintWatch } from "./hints.js";
import type { ReadContour } from "./read-contours.js";
import type { OpenSources } from "./sources.js";
import type { FontSources, SourceEdit } from "./types.js";
import { pointsWriter } from "./write-points.js";

export interface Step {
  run(masters: GlyphMasters): GlyphEdit;
  /** Whether it goes on until nothing changes, since one corner's change can make room for another. */
  repeats?: boolean;
  /** Whether a node that moves keeps its smooth flag. */
  keepsFlags?: boolean;
}

const MOST_PASSES = 8;

export function checkSources(sources: FontSources): asserts sources is OpenSources {
  if (typeof sources !== "object" || sources === null || !("designspace" in sources)) {
    throw invalid("sources", "the result of readSources", sources);
  }
}

function namesIn({ path, masters }: FontSources, wanted: readonly string[] | undefined): string[] {
  const all = new Set(masters.flatMap(({ glyphNames }) => glyphNames));
  if (wanted === undefined) return [...all];
  if (!Array.isArray(wanted)) throw invalid("glyphs", "a list of names", wanted);
  const unknown = wanted.filter((name) => !all.has(name));
  if (unknown.length === 0) return [...new Set(wanted)];
  throw located(new RangeError(`There is no glyph named ${unknown.join(", ")}`), path);
}

function contentOf({ xml, contours }: Glif, edited: ReadContour[]): Uint8Array | undefined {
  if (edited.every((contour, i) => contour === contours[i])) return undefined;
  const write = pointsWriter(
    xml.text,
    contours.flatMap(({ points }) => points),
  );
  const splices = contours.flatMap((contour, i) =>
    contour === edited[i] ? [] : write(contour.points, edited[i].points),
  );
  return bytesOf({ text: spliced(xml.text, splices), encoding: xml.encoding });
}

/** Links can make two glyphs or masters one file, which cannot take two contents. */
function withoutRepeats(files: SourceEdit["files"]): SourceEdit["files"] {
  const seen = new Map<string, SourceEdit["files"][number]>();
  for (const [file, content] of files) {
    const place = placeOf(file);
    const [other, same] = seen.get(place) ?? [file, content];
    if (Buffer.compare(same, content) !== 0) {
      throw located(new Error(`It is one file with ${other}, and needs another edit`), file);
    }
    seen.set(place, [other, same]);
  }
  return [...seen.values()];
}

/** The outlines of a glyph's masters after all the steps, and what those did. */
function afterSteps(glifs: Glif[], steps: Step[]) {
  let outlines = glifs.map(({ contours }) => contours);
  const totals = { treated: 0, plain: 0, left: [] as GlyphEdit["left"] };
  for (const { run, repeats, keepsFlags = false } of steps) {
    for (let pass = 1; ; pass++) {
      const { replacements, treated, plain, left } = run(outlines);
      outlines = outlines.map((contours, m) =>
        contours.map((contour, i) => drawContour(contour, replacements[m][i], keepsFlags)),
      );
      totals.treated += treated.length;
      totals.plain += plain;
      if (repeats && treated.length > 0 && pass < MOST_PASSES) continue;
      totals.left = totals.left.concat(left);
      break;
    }
  }
  // What an earlier step made is not something that was left.
  const nodes = new Set(
    glifs.flatMap(({ contours }, m) =>
      totals.left.length === 0
        ? []
        : contours.flatMap(({ segments }) => segments.map(([x, y]) => `${m} ${x} ${y}`)),
    ),
  );
  const left = totals.left.filter(({ master, point }) =>
    nodes.has(`${master} ${point.x} ${point.y}`),
  );
  return { ...totals, left, outlines };
}

export function editSources(
  sources: OpenSources,
  wanted: readonly string[] | undefined,
  steps: Step[],
): SourceEdit {
  const lists = { files: [], glyphs: [], left: [], incompatible: [], warnings: [] };
  const edit: SourceEdit = { sources, treated: 0, ...lists };
  const watches = sources.masters.map(({ name }) => new HintWatch(name));
  let plainArcs = 0;

  for (const glyph of namesIn(sources, wanted)) {
    const found = sources.masters.map((master) => master.glyph(glyph));
    const glifs = found.filter((glif) => glif !== undefined);
    const present = watches.filter((_, i) => found[i]);
    const names = present.map(({ master }) => master);
    const reason = incompatibility(glifs, names);
    if (reason) edit.incompatible.push({ glyph, reason });

    const { outlines, treated, plain, left } = naming(glifs[0].file, () =>
      afterSteps(glifs, reason ? [] : steps),
    );
    edit.treated += treated;
    plainArcs += plain;
    for (const each of left) edit.left.push({ glyph, ...each, master: names[each.master] });
    const contents = glifs.map((glif, m) => contentOf(glif, outlines[m]));
    for (const [m, content] of contents.entries()) {
      if (content) edit.files.push([glifs[m].file, content]);
      present[m].see(glifs[m], content !== undefined);
    }
    if (contents.some(Boolean)) edit.glyphs.push(glyph);
  }
  edit.files = withoutRepeats(edit.files);
  edit.warnings = watches.flatMap((watch) => watch.warnings());
  if (plainArcs > 0) {
    edit.warnings.push(
      `Where the grid is too coarse for transitions, ${plainArcs} of the new corners are plain arcs in at least one master`,
    );
  }
  return edit;
}
