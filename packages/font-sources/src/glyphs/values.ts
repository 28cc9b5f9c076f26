/** What a property list's values must be, with errors that give their line. */
import { malformed } from "../files/errors.js";
import { finiteNumber } from "../files/numbers.js";
import type { Value } from "./plist.js";

/** What lies under some keys, one within the other, if it is there. */
export function get(value: Value | undefined, ...keys: string[]): Value | undefined {
  return keys.reduce((dict, key) => {
    if (dict && !dict.entries) throw malformed(`Expected a dictionary with ${key}`, dict);
    return dict?.entries?.get(key)?.value;
  }, value);
}

export function listAt(dict: Value | undefined, key: string): Value[] {
  const value = get(dict, key);
  const items = value ? value.items : [];
  if (items) return items;
  throw malformed(`${key} must be a list`, value);
}

export function stringAt(dict: Value, key: string): string {
  const value = get(dict, key);
  if (value?.text !== undefined) return value.text;
  throw malformed(value ? `${key} must be a string` : `${key} is missing`, value ?? dict);
}

export function numberAt(dict: Value | undefined, key: string, usual: number): number {
  const value = get(dict, key);
  return value ? finiteNumber(value.text ?? "", key, value) : usual;
}

/** The parts of (1,2) in format 3, or of "{1, 2}" in format 2. */
export const partsOf = ({ items, text = "" }: Value): string[] =>
  items?.map((item) => item.text ?? "") ?? text.replace(/^\s*\{|\}\s*$/g, "").split(",");

/** As many numbers as there are usual ones. */
export function numbersAt(dict: Value, key: string, usual: number[]): number[] {
  const value = get(dict, key);
  if (!value) return usual;
  const parts = partsOf(value);
  if (parts.length !== usual.length) throw malformed(`${key} needs ${usual.length} numbers`, value);
  return parts.map((part) => finiteNumber(part, key, value));
}

/** The font or the master, with its custom parameters that are switched on as its entries. */
export function parametersOf(owner: Value): Value {
  const entries = listAt(owner, "customParameters").flatMap((parameter) => {
    const entry = parameter.entries?.get("value");
    const isOn = numberAt(parameter, "disabled", 0) === 0;
    return entry && isOn ? [[stringAt(parameter, "name"), entry] as const] : [];
  });
  return { ...owner, entries: new Map(entries) };
}
