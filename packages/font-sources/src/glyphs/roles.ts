/** What each of a glyph's layers is for. Format 3 says it in attributes, and format 2 in the name. */
import { finiteNumber } from "../files/numbers.js";
import type { Font, StoredGlyph } from "./font.js";
import type { StoredMaster } from "./masters.js";
import type { Value } from "./plist.js";
import { get, listAt, partsOf } from "./values.js";

export interface Role {
  dict: Value;
  /** The master that it hangs from. */
  owner: StoredMaster;
  /** The place of a brace layer. */
  brace: number[] | undefined;
  /** The range of a bracket layer, such as "[600<Weight]". Empty for any other, like the next two. */
  rule: string;
  /** Which of the glyph's colour layers it is, the same in each master. */
  colour: string;
  /** The name of a smart component's layer that is no master's own. */
  pole: string;
}

const BRACE = /\{((?:\s*-?\d+(?:\.\d+)?\s*,)*\s*-?\d+(?:\.\d+)?\s*)\}/;
const BRACKET = /([[\]])\s*(\d+(?:\.\d+)?)\s*\]/;
const COLOUR = /^\s*Color (\*|\d+)\s*$/;

type Range = [min: string | undefined, max: string | undefined];

interface Marks {
  brace: string[] | undefined;
  ranges: Range[] | undefined;
  colour: string | undefined;
  isPole: boolean;
}

function marksInName(dict: Value): Marks {
  const name = get(dict, "name")?.text ?? "";
  const [, side, limit] = BRACKET.exec(name) ?? [];
  return {
    brace: BRACE.exec(name)?.[1].split(","),
    ranges: side ? [side === "[" ? [limit, undefined] : [undefined, limit]] : undefined,
    colour: COLOUR.exec(name)?.[1],
    isPole: get(dict, "userData")?.entries?.has("PartSelection") ?? false,
  };
}

function marksInAttributes(dict: Value): Marks {
  const attr = get(dict, "attr");
  const coordinates = get(attr, "coordinates");
  const rangeOf = (rule: Value): Range => [get(rule, "min")?.text, get(rule, "max")?.text];
  return {
    brace: coordinates && partsOf(coordinates),
    ranges: get(attr, "axisRules") && listAt(attr, "axisRules").map(rangeOf),
    colour: get(attr, "colorPalette")?.text ?? (get(attr, "color") && "layer"),
    isPole: get(dict, "partSelection") !== undefined,
  };
}

function ruleOf(ranges: Range[], axes: string[]): string {
  const limited = ranges.flatMap(([min, max], k) =>
    min || max
      ? [min && +min, axes[k], max && +max].filter((part) => part !== undefined).join("<")
      : [],
  );
  return limited.length > 0 ? `[${limited.join(", ")}]` : "";
}

export const isSmart = ({ dict }: StoredGlyph): boolean => listAt(dict, "partsSettings").length > 0;

/** The layers that a build draws. The others are backups, or hang from no master. */
export function rolesOf(
  glyph: StoredGlyph,
  format: Font["format"],
  masters: Map<string | undefined, StoredMaster>,
  axes: string[],
): Role[] {
  const counts = new Map<string, number>();
  return listAt(glyph.dict, "layers").flatMap((dict): Role | [] => {
    const own = masters.get(get(dict, "layerId")?.text);
    const owner = own ?? masters.get(get(dict, "associatedMasterId")?.text);
    if (!owner) return [];
    const marks = format === 2 ? marksInName(dict) : marksInAttributes(dict);
    const rule = ruleOf(marks.ranges ?? [], axes);
    const role = { dict, owner, brace: undefined, rule, colour: "", pole: "" };
    if (own) return role;

    const given = marks.brace?.map((part) => finiteNumber(part, "A coordinate", dict));
    const brace = given && owner.coordinates.map((usual, k) => given[k] ?? usual);
    if (marks.colour !== undefined) {
      // A colour may be used twice, and such layers pair up in their order.
      const key = `${brace ?? owner.id} ${rule} ${marks.colour}`;
      const count = (counts.get(key) ?? 0) + 1;
      counts.set(key, count);
      return { ...role, brace, colour: `Color ${marks.colour}${count > 1 ? ` (${count})` : ""}` };
    }
    if (brace || marks.ranges) return { ...role, brace };
    const pole = get(dict, "name")?.text || "unnamed";
    return marks.isPole && isSmart(glyph) ? { ...role, pole } : [];
  });
}
