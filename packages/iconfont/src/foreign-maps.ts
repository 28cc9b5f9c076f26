/** The project files of other tools, which list their icons among much else. */
import { invalid } from "@bezarc/core/adapter";

type Json = Record<string, unknown>;

const objectOf = (value: unknown): Json =>
  typeof value === "object" && value ? (value as Json) : {};
const listOf = (value: unknown): Json[] => (Array.isArray(value) ? value.map(objectOf) : []);

/** Each icon's name and code, or undefined for a map that is no such file. */
function iconsIn({ icons, iconSets, glyphs }: Json): Json[] | undefined {
  // IcoMoon's selection.json, and its project file, where what is not selected has the order 0.
  if (Array.isArray(icons)) return listOf(icons).map(({ properties }) => objectOf(properties));
  if (Array.isArray(iconSets)) {
    const all = listOf(iconSets).flatMap(({ selection }) => listOf(selection));
    return all.filter(({ order, code }) => order !== 0 && code !== undefined);
  }
  if (!Array.isArray(glyphs)) return undefined;
  // Fontello's config.json.
  const selected = listOf(glyphs).filter(({ selected }) => selected !== false);
  return selected.map(({ css, code }) => ({ name: css, code }));
}

/**
 * The names and code points in IcoMoon's or Fontello's file, and those added to it under `bezarc`.
 * Undefined for any other map.
 */
export function foreignEntries(
  file: object,
): Record<"own" | "added", [string, unknown][]> | undefined {
  const icons = iconsIn(objectOf(file));
  if (!icons) return undefined;
  const names = new Set<string>();
  const own = icons.flatMap(({ name, code, codes }): [string, unknown][] => {
    if (typeof name !== "string")
      throw invalid("The name of each icon in the map", "a string", name);
    // IcoMoon lists an icon's aliases in its name, and has a code for each of its colours.
    const aliases = name.split(",").map((alias) => alias.trim());
    const layers = Array.isArray(codes) ? codes.filter((each) => each !== code) : [];
    return [
      ...aliases.map((alias) => [alias, code]),
      ...layers.map((each) => [aliases[0], each]),
    ].map(([alias, point]) => {
      // A name that is taken still keeps its code point from being used again.
      const key = names.has(alias) ? `${alias}/${point}` : alias;
      names.add(key);
      return [key, point];
    });
  });
  const added = Object.entries(objectOf(objectOf(file).bezarc)).filter(
    ([name]) => !names.has(name),
  );
  return { own, added };
}
