/** Runs an operation over the glyphs of all masters, and gives the files that it changes. */
import { invalid } from "@bezarc/core/adapter";
import { type GlyphEdit, type GlyphMasters, REASONS } from "@bezarc/core/internal";
import { incompatibility } from "./compatible.js";
import { pointsDrawer } from "./draw-contours.js";
import { located, naming } from "./files/errors.js";
import { placeOf } from "./files/paths.js";
import { spliced } from "./files/splice.js";
import { bytesOf } from "./files/text.js";
import type { Glif } from "./glif.js";
import { HintWatch } from "./hints.js";
import type { OpenSources } from "./sources.js";
import type { FontSources, SourceEdit } from "./types.js";
import { contourWriter } from "./write-points.js";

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

function contentOf(
  { xml, contours, elements }: Glif,
  edited: GlyphEdit["masters"][number],
): Uint8Array | undefined {
  if (!edited.some(Boolean)) return undefined;
  const write = contourWriter(
    xml.text,
    contours.flatMap(({ points }) => points),
  );
  const draw = pointsDrawer(contours);
  const lists = contours.map((contour, i) => edited[i]?.map((each) => draw(each, contour)));
  const housed = new Set(lists.flatMap((own) => own?.flat().map(({ element }) => element) ?? []));
  const splices = lists.flatMap((own, i) =>
    own ? write(elements[i], contours[i].points, own, housed) : [],
  );
  const text = spliced(xml.text, splices);
  return text === xml.text ? undefined : bytesOf({ text, encoding: xml.encoding });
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

export function editSources(
  sources: OpenSources,
  wanted: readonly string[] | undefined,
  run: (masters: GlyphMasters) => GlyphEdit,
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

    const { masters, findings } = reason
      ? { masters: glifs.map(() => []), findings: [] }
      : naming(glifs[0].file, () => run(glifs.map(({ contours }) => contours)));
    for (const { master, contour, point, radius, reason } of findings) {
      if (master === 0 && radius > 0) edit.treated++;
      if (radius > 0 || !reason || reason === REASONS.otherMaster) continue;
      edit.left.push({ glyph, master: names[master], contour, point, reason });
    }
    const plain = findings.filter(({ reason }) => reason === REASONS.plain);
    plainArcs += Math.max(
      ...glifs.map((_, m) => plain.filter(({ master }) => master === m).length),
    );
    const contents = glifs.map((glif, m) => contentOf(glif, masters[m]));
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
      `Where the grid is too coarse for transitions, ${plainArcs} of the new corners are one curve each`,
    );
  }
  return edit;
}
