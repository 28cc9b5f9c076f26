/** A report's findings by glyph, for the proof. */
import type { Point } from "@bezarc/core";
import { hundredths } from "@bezarc/core/internal";
import type { AuditFinding, FontAudit, GlyphPlace, InstanceKinkAudit } from "./report.js";

/** A finding in words. */
export interface Remark extends AuditFinding {
  kind: "kink" | "jump" | "arc";
  text: string;
}

/** A glyph with its findings, those that show most first. */
export interface Case {
  /** That of its worst finding. */
  place: GlyphPlace | InstanceKinkAudit;
  entries: Remark[];
  /** The other glyphs whose worst finding is the same: mostly accented copies. */
  alike: string[];
}

const figure = (value: number) => String(Number(value.toPrecision(3)));
export const percent = (share: number): string => `${figure(100 * share)}%`;

/** Where a glyph is drawn, in words. */
export const mastersOf = (place: Case["place"]): string =>
  "masters" in place ? `between ${place.masters.join(" and ")}` : (place.master ?? "");

export const pointOf = ({ x, y }: Point): string => `(${hundredths(x)}, ${hundredths(y)})`;

function casesOf({ kinks, jumps, glyphs, instanceKinks = [] }: FontAudit): Case[] {
  const cases = new Map<string, Case>();
  const add = (place: Case["place"], finding: AuditFinding, kind: Remark["kind"], text: string) => {
    // Kinks that are worst in much the same instance share its drawing.
    const instance = "masters" in place ? place.share.toFixed(1) : "";
    const key = `${place.index} ${mastersOf(place)} ${instance}`;
    const found = cases.get(key) ?? { place, entries: [], alike: [] };
    const { contour, point, shift } = finding;
    found.entries.push({ contour, point, shift, kind, text });
    cases.set(key, found);
  };
  for (const kink of kinks) add(kink, kink, "kink", `Kink of ${figure(kink.degrees)}°`);
  for (const kink of instanceKinks) {
    const axes = Object.entries(kink.location).map(([axis, value]) => `${axis} ${figure(value)}`);
    add(kink, kink, "kink", `Kink of ${figure(kink.degrees)}° (${axes.join(", ")})`);
  }
  for (const jump of jumps) add(jump, jump, "jump", `Jump of ${percent(jump.share)}`);
  for (const glyph of glyphs) {
    for (const arc of glyph.arcs) {
      const errors = `${percent(arc.curvatureError)} off, ${percent(arc.attainable)} attainable`;
      add(glyph, arc, "arc", `Arc of radius ${Math.round(arc.radius)}, ${errors}`);
    }
  }
  for (const { entries } of cases.values()) entries.sort((a, b) => b.shift - a.shift);
  return [...cases.values()];
}

/** The worst glyphs. One whose worst finding repeats an earlier one's is only named there. */
export function worstCases(report: FontAudit, count: number): Case[] {
  const ranked = casesOf(report).sort((a, b) => b.entries[0].shift - a.entries[0].shift);
  const distinct = new Map<string, Case>();
  for (const each of ranked) {
    const [{ text, point }] = each.entries;
    const key = `${text} ${point.x} ${point.y} ${mastersOf(each.place)}`;
    const first = distinct.get(key);
    if (first) first.alike.push(each.place.glyph);
    else if (distinct.size < count) distinct.set(key, each);
  }
  return [...distinct.values()];
}
