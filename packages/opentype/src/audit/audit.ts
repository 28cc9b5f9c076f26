import type { RecognizeOptions } from "@bezarc/core";
import { type Bezier, invalid } from "@bezarc/core/adapter";
import { checkObject, type GridContour, inspectContour, marginsOf } from "@bezarc/core/internal";
import type { ParsedFont } from "../types.js";
import { auditBetween } from "./between.js";
import {
  type AuditedLayer,
  type AuditedSources,
  type GlyphSet,
  glyphSetsOf,
  isSources,
  isVariable,
  layerSetsOf,
} from "./glyphs.js";
import type { ArcAudit, AuditErrors, FontAudit, GlyphPlace } from "./report.js";

/** Which curves count as arcs. Unless `grid` is given, it is 1 for what is on whole units. */
export interface AuditOptions extends RecognizeOptions {
  /** Called after each glyph of each master. */
  onProgress?: (done: number, total: number) => void;
}

type Lists = Pick<
  FontAudit,
  "glyphs" | "kinks" | "jumps" | "instanceKinks" | "mismatches" | "unreadable"
>;
type Inspect = (contour: GridContour) => ReturnType<typeof inspectContour>;

/** A quadratic's ends may be implied, and so lie on half units. */
const isOnGrid = (segments: Bezier[]) =>
  segments.every((curve) =>
    curve.every((value) => Number.isInteger(curve.length === 6 ? 2 * value : value)),
  );

function summary(arcs: ArcAudit[], share: number): AuditErrors {
  const quantile = (key: keyof AuditErrors) =>
    arcs.map((arc) => arc[key]).sort((a, b) => a - b)[Math.floor(share * (arcs.length - 1))] ?? 0;
  return { curvatureError: quantile("curvatureError"), attainable: quantile("attainable") };
}

const byShift = (a: { shift: number }, b: { shift: number }) => b.shift - a.shift;

/** Adds what it finds in one glyph to the lists. */
function auditGlyph(
  set: Omit<GlyphSet, "length">,
  index: number,
  inspect: Inspect,
  lists: Lists,
): void {
  let name: string | undefined;
  const place: GlyphPlace = { index, glyph: `#${index}`, unicode: undefined, master: set.master };
  let found: ReturnType<Inspect>[];
  try {
    name = set.nameOf(index);
    if (name) place.glyph = name;
    const { unicode, contours } = set.read(index);
    place.unicode = unicode;
    found = contours.map(inspect);
  } catch (error) {
    lists.unreadable.push({ ...place, reason: (error as Error).message });
    return;
  }

  const arcs: ArcAudit[] = [];
  for (const [contour, each] of found.entries()) {
    for (const { arc, ...rest } of each.arcs) {
      arcs.push({ center: arc.center, radius: arc.radius.x, sweep: arc.sweep, contour, ...rest });
    }
    for (const { point, size, shift } of each.kinks) {
      lists.kinks.push({ ...place, contour, point, degrees: (size * 180) / Math.PI, shift });
    }
    for (const { point, size, shift } of each.jumps) {
      lists.jumps.push({ ...place, contour, point, share: size, shift });
    }
  }
  if (arcs.length === 0) return;
  const shift = arcs.reduce((most, arc) => Math.max(most, arc.shift), 0);
  lists.glyphs.push({ ...place, name, ...summary(arcs, 1), shift, arcs });
}

/** Gives the function that audits a glyph between its masters, and in the layers that are no master's own. */
function layerAuditor(
  font: AuditedSources,
  inspect: Inspect,
  gridOf: (segments: Bezier[]) => number,
  lists: Lists,
) {
  const indices = new Map(
    font.masters.map(({ name, glyphNames }) => [name, new Map(glyphNames.map((n, i) => [n, i]))]),
  );
  const broken = new Set(lists.unreadable.map(({ glyph }) => glyph));
  return (glyph: string, index: number): void => {
    const placeOf = ({ name, master, drawing }: AuditedLayer): GlyphPlace => ({
      index: indices.get(master.name)?.get(glyph) ?? index,
      glyph,
      unicode: drawing.unicodes[0],
      master: name,
    });
    try {
      for (const layers of layerSetsOf(font, glyph)) {
        for (const layer of layers.filter(({ name }) => !indices.has(name))) {
          const place = placeOf(layer);
          const read = () => ({ unicode: place.unicode, contours: layer.drawing.contours });
          const set = { master: layer.name, nameOf: () => glyph, read };
          auditGlyph(set, place.index, inspect, lists);
        }
        auditBetween(layers, placeOf, gridOf, lists);
      }
    } catch (error) {
      const place = { index, glyph, unicode: undefined, master: undefined };
      if (!broken.has(glyph)) lists.unreadable.push({ ...place, reason: (error as Error).message });
    }
  };
}

/**
 * Finds the kinks, the jumps in curvature and the circular arcs in a parsed font, or in the sources
 * that `readSources` gives, which are also compared between their masters. Nothing is changed.
 * @throws RangeError or TypeError for bad options. A broken glyph is listed in `unreadable`.
 */
export function audit(font: ParsedFont | AuditedSources, options: AuditOptions = {}): FontAudit {
  const sets = glyphSetsOf(font);
  checkObject("options", options);
  const { grid, roundness, onProgress } = options;
  const margins = marginsOf({ grid: grid ?? 1, roundness });
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw invalid("onProgress", "a function", onProgress);
  }

  const gridOf = (segments: Bezier[]) => grid ?? (isOnGrid(segments) ? 1 : 0);
  const lengths = new Set<number>();
  const inspect: Inspect = (contour) => {
    for (const segment of contour.segments) lengths.add(segment.length);
    return inspectContour(contour, margins, gridOf);
  };
  const lists: Lists = {
    glyphs: [],
    kinks: [],
    jumps: [],
    instanceKinks: [],
    mismatches: [],
    unreadable: [],
  };
  const total = sets.reduce((sum, { length }) => sum + length, 0);
  let done = 0;
  for (const set of sets) {
    for (let index = 0; index < set.length; index++) {
      auditGlyph(set, index, inspect, lists);
      onProgress?.(++done, total);
    }
  }
  const sources = isSources(font);
  const names = sources ? [...new Set(font.masters.flatMap((each) => each.glyphNames))] : [];
  if (sources) {
    const auditLayers = layerAuditor(font, inspect, gridOf, lists);
    for (const [index, name] of names.entries()) auditLayers(name, index);
  }
  for (const list of [lists.glyphs, lists.kinks, lists.jumps, lists.instanceKinks])
    list.sort(byShift);

  const arcs = lists.glyphs.flatMap((glyph) => glyph.arcs);
  const quadratic = sources
    ? lengths.has(6) && !lengths.has(8)
    : font.outlinesFormat === "truetype";
  return {
    outline: quadratic ? "truetype" : "cff",
    glyphCount: sources ? names.length : total,
    arcCount: arcs.length,
    median: summary(arcs, 0.5),
    ...lists,
    notes:
      !sources && isVariable(font)
        ? ["The font is variable, and only its default instance was read."]
        : [],
  };
}
