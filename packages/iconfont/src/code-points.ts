import { invalid } from "@bezarc/core/adapter";

/** From an icon's name to its code point. Names that share one are aliases. */
export type CodePoints = Record<string, number>;

/** A map as it is kept in a file. svgtofont has `{ encodedCode: "\\ea01" }` for each number. */
export type StoredCodePoints = Record<string, number | { encodedCode: string }>;

/** Unicode's private use areas, each as its first and last code point. */
const PRIVATE = [
  [0xe000, 0xf8ff],
  [0xf0000, 0xffffd],
  [0x100000, 0x10fffd],
];

/** The code tells the map's faults from all others, and leaves the error's class as it is. */
export const blameMap = (error: Error): Error => Object.assign(error, { code: "BAD_CODE_POINTS" });

export const hexOf = (point: number): string => point.toString(16).toUpperCase().padStart(4, "0");

export const isCharacter = (point: number): boolean =>
  Number.isInteger(point) &&
  point > 0x20 &&
  point <= 0x10ffff &&
  !(point >= 0xd800 && point < 0xe000) &&
  (point & 0xfffe) !== 0xfffe;

/** Browsers leave these out of the text, or treat them as spaces, whatever the font holds. */
export const isUndrawn = (text: string): boolean =>
  /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{White_Space}]/u.test(text);

function pointOf(name: string, value: StoredCodePoints[string]): number {
  const encoded = typeof value === "object" && value !== null;
  const [, digits] = (encoded && /^\\([\da-f]{1,6})$/i.exec(value.encodedCode)) || [];
  const point = encoded ? Number.parseInt(digits ?? "", 16) : value;
  if (isCharacter(point)) return point;
  const expected = 'the number of a visible character, or like { "encodedCode": "\\\\ea01" }';
  const shown = encoded ? JSON.stringify(value) : value;
  throw blameMap(invalid(`The code point of "${name}"`, expected, shown));
}

/** A copy of the map as it was given, and its numbers. */
export function readCodePoints(map: StoredCodePoints) {
  if (typeof map !== "object" || map === null || Array.isArray(map)) {
    throw blameMap(invalid("codePoints", "an object from names to numbers", JSON.stringify(map)));
  }
  const entries = Object.entries(map);
  return {
    given: new Map(entries.map(([name, value]) => [name, copyOf(value)])),
    points: new Map(entries.map(([name, value]) => [name, pointOf(name, value)])),
  };
}

const copyOf = <T>(value: T): T => (value && typeof value === "object" ? { ...value } : value);

/** The text of the map's file. Entries stay as they were given, and new ones follow their form. */
export function mapText(points: Map<string, number>, given: Map<string, unknown>): string {
  const encoded = [...given.values()].some((value) => typeof value === "object");
  const entries = [...points].map(([name, point]) => [
    name,
    given.get(name) ?? (encoded ? { encodedCode: `\\${point.toString(16)}` } : point),
  ]);
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}

/**
 * Gives each new name a code point past every private one in use. Names whose icons are gone stay
 * in the map, which is what keeps their code points from being used again.
 */
export function assignCodePoints(names: string[], map: Map<string, number>): void {
  const isPrivate = (point: number) =>
    PRIVATE.some(([first, last]) => point >= first && point <= last);
  let highest = [...map.values()].filter(isPrivate).reduce((a, b) => Math.max(a, b), 0);
  for (const name of names.filter((each) => !map.has(each))) {
    const area = PRIVATE.find(([, last]) => highest < last);
    if (!area) {
      throw blameMap(new RangeError("No private code point is left after those in the map"));
    }
    highest = Math.max(highest + 1, area[0]);
    map.set(name, highest);
  }
}
