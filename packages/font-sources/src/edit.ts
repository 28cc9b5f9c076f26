/** Runs an operation over the glyphs of a family, and gives the files that it changes. */
import { invalid } from "@bezarc/core/adapter";
import { type Finding, type GlyphEdit, REASONS } from "@bezarc/core/internal";
import { pointsDrawer } from "./draw-contours.js";
import {
  type EditedSet,
  type Family,
  isPart,
  type Layer,
  mismatchIn,
  type Redrawing,
} from "./family.js";
import { located, naming } from "./files/errors.js";
import { HintWatch } from "./hints.js";
import type { ReadContour } from "./read-contours.js";
import type { SourceContour, SourceEdit } from "./types.js";

/** What an operation made of the layers of one set. */
export interface SetEdit extends GlyphEdit {
  /** By layer, the contours that it was given: the drawing's own, and then those of components. */
  contours: ReadContour[][];
  /** The indices of those components. */
  drawnOut: number[];
}

export function namesIn(
  { path, masters }: Family,
  wanted: readonly string[] | undefined,
): string[] {
  const all = new Set(masters.flatMap(({ glyphNames }) => glyphNames));
  if (wanted === undefined) return [...all];
  if (!Array.isArray(wanted)) throw invalid("glyphs", "a list of names", wanted);
  const unknown = wanted.filter((name) => !all.has(name));
  if (unknown.length === 0) return [...new Set(wanted)];
  throw located(new RangeError(`There is no glyph named ${unknown.join(", ")}`), path);
}

function redrawingsOf(layers: Layer[], { masters, contours, drawnOut }: SetEdit): Redrawing[] {
  return layers.map(({ drawing }, m) => {
    const draw = pointsDrawer(contours[m]);
    const lists = contours[m].map((contour, i) =>
      masters[m][i]?.map((each) => draw(each, contour)),
    );
    const { length } = drawing.contours;
    const added = contours[m]
      .slice(length)
      .flatMap(({ points }, i) => lists[length + i] ?? [points]);
    return { drawing, contours: lists.slice(0, length), added, drawnOut };
  });
}

function record(edit: SourceEdit, glyph: string, layers: Layer[], findings: Finding[]): void {
  const treated = layers.map(() => 0);
  for (const { master, contour, point, asked, radius, reason } of findings) {
    if (radius > 0) treated[master]++;
    if (!reason || reason === REASONS.otherMaster || reason === REASONS.covered) continue;
    const place = { glyph, master: layers[master].name, contour, point, reason };
    if (radius > 0) edit.reduced.push({ ...place, asked, radius });
    else edit.left.push(place);
  }
  edit.treated += Math.max(...treated);
}

export function editSources(
  family: Family,
  wanted: readonly string[] | undefined,
  run: (glyph: string, layers: Layer[]) => SetEdit,
): SourceEdit {
  const edit: SourceEdit = {
    sources: family,
    treated: 0,
    files: [],
    glyphs: [],
    left: [],
    reduced: [],
    kinks: [],
    incompatible: [],
    warnings: [],
  };
  const watches = new Map(family.masters.map((master) => [master, new HintWatch(master.name)]));
  const writer = family.writer();
  const changed = new Set<string>();

  function editSet(glyph: string, layers: Layer[]): Pick<EditedSet, "mismatch" | "after"> {
    const names = layers.map(({ name }) => name);
    const mismatch = mismatchIn(layers);
    if (mismatch) edit.incompatible.push({ glyph, reason: mismatch });
    if (mismatch || isPart(glyph)) return { mismatch };
    const result = naming(layers[0].drawing.file, () => run(glyph, layers));
    const changes = result.masters.some((own) => own.some(Boolean));
    const reason = changes ? writer.add(redrawingsOf(layers, result)) : undefined;
    if (reason) {
      const point = result.contours[0][0].start;
      edit.left.push({ glyph, master: names[0], contour: 0, point, reason });
      return {};
    }
    record(edit, glyph, layers, result.findings);
    for (const { masters, ...kink } of result.kinks)
      edit.kinks.push({ glyph, masters: [names[masters[0]], names[masters[1]]], ...kink });
    const contours = result.contours.map((own, m) =>
      own.flatMap((each, i): SourceContour[] => result.masters[m][i] ?? [each]),
    );
    return changes ? { after: { contours, drawnOut: result.drawnOut } } : {};
  }

  for (const glyph of namesIn(family, wanted)) {
    const bases = new Set<string>();
    for (const layers of family.layerSets(glyph)) {
      const set = { glyph, layers, ...editSet(glyph, layers) };
      family.onSet?.(set);
      const changes = set.after !== undefined;
      if (changes) changed.add(glyph);
      for (const { master, drawing } of layers) watches.get(master)?.see(drawing, changes);
      if (changes) continue;
      for (const base of layers[0].drawing.components)
        if (wanted?.includes(base) === false) bases.add(base);
    }
    if (bases.size > 0)
      edit.warnings.push(`${glyph} is made of components: name ${[...bases].join(", ")} too`);
  }
  edit.files = writer.files();
  edit.glyphs = [...changed];
  edit.warnings.push(...[...watches.values()].flatMap((watch) => watch.warnings()));
  return edit;
}
