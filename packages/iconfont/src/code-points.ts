import { invalid } from "@bezarc/core/adapter";
import { foreignEntries } from "./foreign-maps.js";

/** From an icon's name to its code point. Names that share one are aliases. */
export type CodePoints = Record<string, number>;

/**
 * A map as it is kept in a file: from names to numbers, to hex strings, or to svgtofont's
 * `{ encodedCode: "\\ea01" }`. Or else IcoMoon's selection.json or Fontello's config.json.
 */
export type StoredCodePoints =
  | Record<string, number | string | { encodedCode: string }>
  | { icons: object[] }
  | { iconSets: object[] }
  | { glyphs: object[] };

/** Unicode's private use areas, each as its first and last code point. */
const PRIVATE = [
  [0xe000, 0xf8ff],
  [0xf0000, 0xffffd],
  [0x100000, 0x10fffd],
];

const isPrivate = (point: number) =>
  PRIVATE.some(([first, last]) => point >= first && point <= last);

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

/** Hex digits, bare or as CSS, JavaScript, Unicode or HTML writes them. */
const HEX = /^(\\u?|0x|U\+|&#x|)([\da-f]{2,6})(;?)$/i;

/** The code point that some text stands for, and how it would write another. */
function spelling(text: string): { point: number; write(point: number): string } | undefined {
  const first = text.codePointAt(0) ?? 0;
  if (isPrivate(first) && [...text].length === 1)
    return { point: first, write: String.fromCodePoint };
  // "57345" is private as a decimal number, and no character at all in hex.
  const [, entity, decimal, end] = /^(&#|)(\d+)(;?)$/.exec(text) ?? [];
  if (decimal && (entity || isPrivate(Number(decimal)))) {
    return { point: Number(decimal), write: (point) => entity + point + end };
  }
  const [, prefix, digits, suffix] = HEX.exec(text) ?? [];
  if (!digits) return undefined;
  const cased = (hex: string) => (/[A-F]/.test(digits) ? hex : hex.toLowerCase());
  return {
    point: Number.parseInt(digits, 16),
    write: (point) => prefix + cased(hexOf(point)) + suffix,
  };
}

const isEncoded = (value: unknown): value is { encodedCode: unknown } =>
  typeof value === "object" && value !== null;

function pointOf(name: string, value: unknown): number {
  const written = isEncoded(value) ? value.encodedCode : value;
  const point = typeof written === "string" ? spelling(written)?.point : value;
  if (typeof point === "number" && isCharacter(point)) return point;
  const expected =
    'that of a visible character, like 59905, "ea01" or { "encodedCode": "\\\\ea01" }';
  throw invalid(
    `The code point of "${name}"`,
    expected,
    isEncoded(value) ? JSON.stringify(value) : value,
  );
}

/** Writes a new entry in the form of those that are there. */
function writerOf(values: unknown[]): (point: number) => unknown {
  if (values.some(isEncoded)) return (point) => ({ encodedCode: `\\${point.toString(16)}` });
  const last = values.at(-1);
  return (typeof last === "string" && spelling(last)?.write) || ((point) => point);
}

/** A map's numbers, which a build adds to, and the text of its file with what has been added. */
export function openMap(map: StoredCodePoints) {
  try {
    if (typeof map !== "object" || map === null || Array.isArray(map)) {
      throw invalid("codePoints", "an object from names to numbers", JSON.stringify(map));
    }
    const foreign = foreignEntries(map);
    const given = new Map(foreign ? [...foreign.own, ...foreign.added] : Object.entries(map));
    const points = new Map([...given].map(([name, value]) => [name, pointOf(name, value)]));
    const file = JSON.parse(JSON.stringify(map));
    const write = writerOf([...given.values()]);
    const text = () => {
      const fresh = [...points].filter(([name]) => !given.has(name));
      const entries = fresh.map(([name, point]) => [name, write(point)]);
      const added = Object.fromEntries([...(foreign?.added ?? []), ...entries]);
      const ownSection = fresh.length > 0 ? { bezarc: added } : {};
      return `${JSON.stringify({ ...file, ...(foreign ? ownSection : added) }, null, 2)}\n`;
    };
    return { points, text };
  } catch (error) {
    throw blameMap(error as Error);
  }
}

/**
 * The numbers in a map of any form that `buildIconFont` takes.
 * @throws RangeError or TypeError, whose `code` is `"BAD_CODE_POINTS"`.
 */
export const readCodePoints = (map: StoredCodePoints): CodePoints =>
  Object.fromEntries(openMap(map).points);

/**
 * Gives each new name a code point past every private one in use. Names whose icons are gone stay
 * in the map, which is what keeps their code points from being used again.
 */
export function assignCodePoints(names: string[], map: Map<string, number>): void {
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
