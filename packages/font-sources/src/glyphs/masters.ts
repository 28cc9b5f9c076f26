/** A font's masters and axes, as either format stores them. */
import { malformed } from "../files/errors.js";
import { finiteNumber } from "../files/numbers.js";
import type { Font } from "./font.js";
import type { Value } from "./plist.js";
import { get, listAt, numberAt, parametersOf, stringAt } from "./values.js";

const MOST_MASTERS = 1024;
const USUAL_AXES = ["Weight", "Width", "Custom"];
/** Where format 2 keeps a master's place on each axis. */
const AXIS_KEYS = ["weightValue", "widthValue", ...["", 1, 2, 3].map((n) => `customValue${n}`)];

export interface StoredMaster {
  id: string;
  name: string;
  coordinates: number[];
}

function nameOf(master: Value): string {
  const given = get(master, "name")?.text ?? get(parametersOf(master), "Master Name")?.text;
  const words = ["width", "weight", "custom"].flatMap((key) => get(master, key)?.text ?? []);
  return given || words.filter((word) => word !== "Regular").join(" ") || "Regular";
}

function coordinatesOf(master: Value, axes: string[]): number[] {
  const values = listAt(master, "axesValues");
  return axes.map((_, k) =>
    values[k]
      ? finiteNumber(values[k].text ?? "", "axesValues", values[k])
      : numberAt(master, AXIS_KEYS[k] ?? "", k < 2 ? 100 : 0),
  );
}

export function designOf({ info: { root } }: Font) {
  const named = get(root, "axes")
    ? listAt(root, "axes").map((axis) => stringAt(axis, "name"))
    : listAt(parametersOf(root), "Axes").map((axis) => stringAt(axis, "Name"));
  const axes = named.length > 0 ? named : USUAL_AXES;
  const stored = listAt(root, "fontMaster");
  if (stored.length === 0) throw malformed("It has no fontMaster, so it is no Glyphs font", root);
  if (stored.length > MOST_MASTERS)
    throw new RangeError("The font exceeds the limit of 1,024 masters");
  const names = stored.map(nameOf);
  const masters = stored.map((master, i): StoredMaster => {
    const isShared = names.indexOf(names[i]) !== names.lastIndexOf(names[i]);
    const name = isShared ? `${names[i]} ${i + 1}` : names[i];
    return { id: stringAt(master, "id"), name, coordinates: coordinatesOf(master, axes) };
  });
  return { axes, masters };
}

export function settingsOf({ format, info: { root } }: Font) {
  const settings = format === 2 ? root : get(root, "settings");
  const positive = (dict: Value | undefined, key: string, usual: number) => {
    const value = numberAt(dict, key, usual);
    if (value > 0) return value;
    throw malformed(`${key} must be positive, not ${value}`, get(dict, key));
  };
  const hasGrid = numberAt(settings, "gridLength", 1) !== 0;
  const steps = Math.max(numberAt(settings, "gridSubDivision", 1), 1);
  return {
    unitsPerEm: positive(root, "unitsPerEm", 1000),
    grid: hasGrid ? positive(settings, "gridLength", 1) / steps : 0,
    propagatesAnchors: get(parametersOf(root), "Propagate Anchors")?.text !== "0",
  };
}
