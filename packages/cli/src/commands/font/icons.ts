/** The icons in a folder, and their names. */
import { basename, join, sep } from "node:path";
import type { Icon, IconNote } from "@bezarc/iconfont";
import { about, describe } from "../../errors.js";
import { SVG_EXTENSION, svgFilesIn } from "../../io/find.js";
import { readBytes } from "../../io/read.js";
import { decode } from "../../io/text.js";

/** The names in the map, and the place of each. */
type Known = Map<string, number>;

const shortName = (file: string) => basename(file).replace(SVG_EXTENSION, "");
const longName = (file: string) => file.replace(SVG_EXTENSION, "").replaceAll(sep, "-");

/** Each icon's file, by its name. Only files that share a name are named by their folders too. */
function named(folder: string, found: string[], known: Known): Map<string, string> {
  const counts = new Map<string, number>();
  for (const name of found.map(shortName)) counts.set(name, (counts.get(name) ?? 0) + 1);

  const files = new Map<string, string>();
  for (const file of found) {
    const [short, long] = [shortName(file), longName(file)];
    // An icon whose namesakes are gone keeps the name that the map gave last.
    const keepsLong = (known.get(long) ?? -1) > (known.get(short) ?? -1) && !counts.has(long);
    const name = counts.get(short) === 1 && !keepsLong ? short : long;
    const other = files.get(name);
    if (other) {
      throw new Error(`${other} and ${join(folder, file)} would both be named ${name}: rename one`);
    }
    files.set(name, join(folder, file));
  }
  return files;
}

/** For icons that a new namesake has cost the name that pages know them by. */
function renamings(files: Map<string, string>, known: Known): IconNote[] {
  return [...files].flatMap(([icon, file]) => {
    const short = shortName(file);
    if (known.has(icon) || !known.has(short) || files.has(short)) return [];
    return {
      icon,
      line: undefined,
      message: `it is named ${icon}, since several files have the map's name ${short}`,
      cause: "a name that several files have come to share",
      advice: "To keep the old name as an alias, give the new one its code point in the map.",
    };
  });
}

/** @param names The names in the map. */
export async function readIcons(folder: string, names: string[]) {
  const unread: IconNote[] = [];
  const fail = (icon: string, error: unknown) => {
    unread.push({ icon, message: describe(error), line: undefined });
  };
  let found: string[] = [];
  try {
    found = svgFilesIn(folder, fail);
  } catch (error) {
    if (unread.length === 0) throw about(folder, error);
  }
  const known = new Map(names.map((name, i) => [name, i]));
  const files = named(folder, found, known);
  const icons: Icon[] = [];
  for (const [name, file] of files) {
    try {
      icons.push({ name, svg: decode(await readBytes(file)).text });
    } catch (error) {
      fail(name, error);
    }
  }
  return { icons, files, unread, renamed: renamings(files, known) };
}
