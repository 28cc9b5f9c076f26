import { invalid } from "@bezarc/core/adapter";

/** From an icon's name to its code point. */
export type CodePoints = Record<string, number>;

/** Unicode's private use areas, each as its first and last code point. */
const PRIVATE = [
  [0xe000, 0xf8ff],
  [0xf0000, 0xffffd],
  [0x100000, 0x10fffd],
];

const isCharacter = (point: number) =>
  Number.isInteger(point) &&
  point > 0x20 &&
  point <= 0x10ffff &&
  !(point >= 0xd800 && point < 0xe000) &&
  (point & 0xfffe) !== 0xfffe;

export function checkCodePoints(map: CodePoints): void {
  if (typeof map !== "object" || map === null || Array.isArray(map)) {
    throw invalid("codePoints", "an object from names to numbers", JSON.stringify(map));
  }
  const owners = new Map<number, string>();
  for (const [name, point] of Object.entries(map)) {
    if (!isCharacter(point))
      throw invalid(`The code point of "${name}"`, "the number of a visible character", point);
    const owner = owners.get(point);
    if (owner !== undefined)
      throw new RangeError(`"${owner}" and "${name}" share the code point ${point}`);
    owners.set(point, name);
  }
}

/**
 * The map with a code point for each new name, past every private one in use. Names whose icons are
 * gone stay in it, which is what keeps their code points from being used again.
 */
export function assignCodePoints(names: string[], existing: CodePoints): Map<string, number> {
  const map = new Map(Object.entries(existing));
  const isPrivate = (point: number) =>
    PRIVATE.some(([first, last]) => point >= first && point <= last);
  let highest = [...map.values()].filter(isPrivate).reduce((a, b) => Math.max(a, b), 0);
  for (const name of names.filter((each) => !map.has(each))) {
    const area = PRIVATE.find(([, last]) => highest < last);
    if (!area) throw new RangeError("No private code point is left after those in the map");
    highest = Math.max(highest + 1, area[0]);
    map.set(name, highest);
  }
  return map;
}
