/** An audit as tables and sentences. */
import { hundredths } from "@bezarc/core/internal";
import type {
  FontAudit,
  GlyphAudit,
  InstanceKinkAudit,
  JumpAudit,
  KinkAudit,
} from "@bezarc/opentype";
import { counted, figure, percent, table, withCommas } from "../../terminal.js";

type PlacedFinding = Pick<
  KinkAudit,
  "glyph" | "unicode" | "master" | "contour" | "point" | "shift"
>;

const MOST_NAMES = 3;

const pointOf = ({ point: { x, y } }: PlacedFinding) => `(${hundredths(x)}, ${hundredths(y)})`;

export const degreesOf = ({ degrees }: KinkAudit): string => `${figure(degrees, 3)}°`;
export const shareOf = ({ share }: JumpAudit): string => `${figure(100 * share, 3)}%`;

export const placeOf = (found: PlacedFinding): string =>
  `${found.glyph}${found.master ? ` in ${found.master}` : ""}, contour ${found.contour} at ${pointOf(found)}`;

const locationOf = ({ location }: InstanceKinkAudit) =>
  Object.entries(location)
    .map(([axis, value]) => `${axis} ${figure(value, 3)}`)
    .join(", ");

export const instanceOf = (kink: InstanceKinkAudit): string =>
  `${kink.glyph} between ${kink.masters.join(" and ")}, at ${locationOf(kink)}, contour ${kink.contour} at ${pointOf(kink)}`;

function named(names: string[]): string {
  const more = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(" ") + (more > 0 ? ` and ${more} more` : "");
}

/** The first rows. What repeats in other glyphs, as in accented letters, takes only one. */
function tableOf<T extends PlacedFinding>(
  list: T[],
  top: number,
  titles: string[],
  cellsOf: (found: T) => string[],
): string[] {
  const rows = new Map<string, { cells: string[]; alike: string[] }>();
  for (const found of list) {
    const { glyph, unicode, master = "", contour, shift } = found;
    const key = `${master} ${pointOf(found)} ${shift.toFixed(9)}`;
    const row = rows.get(key);
    if (row) row.alike.push(glyph);
    else if (rows.size < top) {
      const code = unicode ? `U+${unicode.toString(16).toUpperCase().padStart(4, "0")}` : "";
      const place = [master, String(contour), pointOf(found), figure(shift, 2)];
      rows.set(key, { cells: [glyph, code, ...cellsOf(found), ...place], alike: [] });
    }
  }
  if (rows.size === 0) return [];
  const heading = [
    "glyph",
    "code point",
    ...titles,
    "master",
    "contour",
    "node",
    "shift",
    "also in",
  ];
  const body = [...rows.values()].map(({ cells, alike }) => [...cells, named(alike)]);
  const used = (_: string, column: number) => body.some((row) => row[column] !== "");
  return [table([heading, ...body].map((row) => row.filter(used))), ""];
}

/** A glyph with the arc that shows most. */
function leadingArc({ arcs, ...glyph }: GlyphAudit) {
  const arc = arcs.reduce((most, each) => (each.shift > most.shift ? each : most));
  return { ...glyph, ...arc, count: arcs.length };
}

const glyphsIn = (list: { glyph: string }[]) => new Set(list.map(({ glyph }) => glyph)).size;

function arcLines({ glyphs, glyphCount, arcCount, median, outline }: FontAudit, top: number) {
  const titles = ["arcs", "curvature error", "attainable"];
  const lines = tableOf(glyphs.map(leadingArc), top, titles, (each) => [
    String(each.count),
    percent(each.curvatureError),
    percent(each.attainable),
  ]);
  const holding = `${withCommas(glyphsIn(glyphs))} of ${counted(glyphCount, "glyph")}`;
  lines.push(`${counted(arcCount, "circular arc")} in ${holding}.`);
  if (arcCount === 0) return lines;
  const how = outline === "cff" ? "with better handles" : "as cubics (the font has quadratics)";
  const [now, best] = [median.curvatureError, median.attainable].map(percent);
  return [...lines, `Median curvature error: ${now} now, ${best} ${how}.`];
}

const total = (list: PlacedFinding[], noun: string, where = "") =>
  list.length === 0
    ? `No ${noun}s${where}.`
    : `${counted(list.length, noun)} in ${counted(glyphsIn(list), "glyph")}.`;

function instanceLines({ instanceKinks }: FontAudit, top: number): string[] {
  if (instanceKinks.length === 0) return [];
  const kinks = instanceKinks.map((kink) => ({ ...kink, master: kink.masters.join(" to ") }));
  return [
    ...tableOf(kinks, top, ["kink", "location"], (kink) => [degreesOf(kink), locationOf(kink)]),
    `${counted(kinks.length, "kink")} between masters in ${counted(glyphsIn(kinks), "glyph")}.`,
  ];
}

function mismatchLines({ mismatches }: FontAudit, top: number): string[] {
  if (mismatches.length === 0) return [];
  const reasons = mismatches.slice(0, top).map(({ glyph, reason }) => `${glyph}: ${reason}`);
  const more = mismatches.slice(top).map(({ glyph }) => glyph);
  const rest = more.length > 0 ? `, also in ${[...new Set(more)].join(" ")}` : "";
  return [...reasons, `Masters do not match in ${counted(glyphsIn(mismatches), "glyph")}${rest}.`];
}

export function textOf(report: FontAudit, top: number): string {
  const { jumps, kinks, notes } = report;
  const where = report.instanceKinks.length > 0 ? " in the masters" : "";
  const sections = [
    arcLines(report, top),
    [...tableOf(jumps, top, ["jump"], (jump) => [shareOf(jump)]), total(jumps, "curvature jump")],
    [...tableOf(kinks, top, ["kink"], (kink) => [degreesOf(kink)]), total(kinks, "kink", where)],
    instanceLines(report, top),
    mismatchLines(report, top),
    ...notes.map((note) => [note]),
  ].filter((lines) => lines.length > 0);
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
