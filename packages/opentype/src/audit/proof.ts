import { invalid } from "@bezarc/core/adapter";
import { checkObject, contoursBetween, escaped, sealedPage } from "@bezarc/core/internal";
import type { ParsedFont } from "../types.js";
import { drawingOf } from "./drawing.js";
import { type AuditedSources, type GlyphSet, glyphSetsOf, layerSetsOf } from "./glyphs.js";
import type { FontAudit } from "./report.js";
import { type Case, mastersOf, percent, pointOf, type Remark, worstCases } from "./worst.js";

/** What a proof is called, and how long it is. */
export interface ProofOptions {
  /** "Font" by default. */
  title?: string;
  /** How many glyphs to draw: 15 by default. */
  top?: number;
}

/** For each glyph. More would hide it. */
const MOST_MARKS = 8;
const MOST_NAMES = 12;

const STYLE = `
:root { color-scheme: light dark; --kink: #d92d20; --jump: #c46a00; --arc: #12855c }
body { font: 14px/1.45 system-ui, sans-serif; margin: 1.5rem; overflow-wrap: anywhere }
main { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(min(24rem, 100%), 1fr)) }
figure { margin: 0; padding: 1rem; border: 1px solid #8885; border-radius: 8px; break-inside: avoid }
details { margin: 1rem 0 }
h2 { margin: 0; font-size: 1.1rem }
small { font-weight: normal; opacity: 0.75 }
ol { margin: 0; padding-left: 1.4rem }
svg { display: block; width: 100% }
path, circle { fill: none; vector-effect: non-scaling-stroke }
.outline { fill: #8882; stroke: currentColor }
.comb { stroke: #4a86e8; stroke-width: 0.6; opacity: 0.6 }
.tips { stroke: #4a86e8 }
.nodes { stroke: currentColor; stroke-width: 4; stroke-linecap: round }
circle { stroke: currentColor; stroke-width: 2 }
text { fill: currentColor; font-weight: bold }
.kink { color: var(--kink) } .jump { color: var(--jump) } .arc { color: var(--arc) }
`;

const paragraph = (text: string) => `<p>${escaped(text)}</p>`;
const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function named(names: string[]): string {
  const more = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function itemOf({ kind, text, contour, point }: Remark): string {
  return `<li><b class="${kind}">${escaped(text)}</b> at ${pointOf(point)}, contour ${contour}</li>`;
}

function contoursAt(place: Case["place"], font: object, sets: GlyphSet[]) {
  const { glyph, index, master } = place;
  const set = sets.find((each) => each.master === master && index < each.length);
  if (set && !("masters" in place)) return set.read(index).contours;
  const layers = layerSetsOf(font, glyph).flat();
  const drawnIn = (name?: string) =>
    layers.find((each) => each.name === name)?.drawing.contours ?? [];
  return "masters" in place
    ? contoursBetween([drawnIn(master), drawnIn(place.masters[1])], place.share)
    : drawnIn(master);
}

function figureOf({ place, entries, alike }: Case, font: object, sets: GlyphSet[]): string {
  const { glyph, unicode } = place;
  const contours = contoursAt(place, font, sets);
  if (!contours[entries[0].contour]) {
    throw new TypeError(`report must be an audit of this font, whose glyph ${glyph} differs`);
  }
  const code = unicode ? `U+${unicode.toString(16).toUpperCase().padStart(4, "0")}` : "";
  const marked = entries.slice(0, MOST_MARKS);
  const rest = entries.length - marked.length;
  return [
    "<figure>",
    `<h2>${escaped(glyph)} <small>${code} ${escaped(mastersOf(place))}</small></h2>`,
    drawingOf(contours, marked),
    `<figcaption><ol>${marked.map(itemOf).join("")}</ol>`,
    rest > 0 ? paragraph(`And ${counted(rest, "smaller finding")}.`) : "",
    alike.length > 0 ? paragraph(`The first is also in ${named(alike)}.`) : "",
    "</figcaption></figure>",
  ].join("");
}

function summaryOf(report: FontAudit): string[] {
  const { kinks, jumps, arcCount, glyphCount, median, unreadable, notes } = report;
  const found = `${counted(kinks.length, "kink")}, ${counted(jumps.length, "curvature jump")}`;
  const sentences = [
    `${found} and ${counted(arcCount, "circular arc")} in ${counted(glyphCount, "glyph")}.`,
  ];
  // A report that version 0.1.0 stored has nothing between masters, here and below.
  if (report.instanceKinks?.length > 0) {
    sentences.push(`${counted(report.instanceKinks.length, "kink")} between masters.`);
  }
  if (arcCount > 0) {
    const [now, best] = [median.curvatureError, median.attainable].map(percent);
    sentences.push(`The arcs' median curvature error is ${now}, and ${best} is attainable.`);
  }
  const unread = named(unreadable.map(({ glyph }) => glyph));
  return [sentences.join(" "), ...notes, ...(unread ? [`Could not be read: ${unread}.`] : [])];
}

function mismatchesIn({ mismatches = [] }: FontAudit): string {
  if (mismatches.length === 0) return "";
  const items = mismatches.map(
    ({ glyph, reason }) => `<li><b>${escaped(glyph)}</b>: ${escaped(reason)}</li>`,
  );
  const open = mismatches.length > MOST_NAMES ? "" : " open";
  return `<details${open}><summary>Masters that do not match: ${mismatches.length}</summary><ul>${items.join("")}</ul></details>`;
}

const LEGEND =
  "The glyphs whose flaws show most come first. The comb's teeth grow with the curvature, to a " +
  "scale of each glyph's own, so a step in the comb is a jump. An arc is marked at its first " +
  "node. Contours are counted from 0.";

/**
 * A whole HTML page that draws the worst glyphs of an audit, with their combs and marked nodes. It
 * has no script and loads nothing.
 * @param report What `audit` returned for this font.
 * @throws RangeError or TypeError for bad arguments.
 */
export function auditProof(
  font: ParsedFont | AuditedSources,
  report: FontAudit,
  options: ProofOptions = {},
): string {
  const sets = glyphSetsOf(font);
  if (!Array.isArray(report?.kinks)) throw invalid("report", "what audit returns", report);
  checkObject("options", options);
  const { title = "Font", top = 15 } = options;
  if (typeof title !== "string") throw invalid("title", "a string", title);
  if (!(Number.isInteger(top) && top >= 0)) throw invalid("top", "a whole number", top);

  return sealedPage(`${title}: audit`, STYLE, [
    `<h1>${escaped(title)}</h1>`,
    ...[...summaryOf(report), LEGEND].map(paragraph),
    `${mismatchesIn(report)}<main>`,
    ...worstCases(report, top).map((each) => figureOf(each, font, sets)),
    "</main>",
  ]);
}
