/** The map beside a font. It is never signed, since people and other tools write maps. */
import { type CodePoints, type IconFont, readCodePoints } from "@bezarc/iconfont";
import { about } from "../../errors.js";
import { statOf } from "../../io/find.js";
import type { OutputFile } from "../../io/write.js";
import { textOf } from "./side-files.js";

async function readJson(path: string): Promise<CodePoints> {
  try {
    const map = statOf(path) ? JSON.parse(await textOf(path)) : {};
    readCodePoints(map);
    return map;
  } catch (error) {
    throw about(`${path} is not a code point map`, error);
  }
}

/**
 * IcoMoon's and Fontello's files are only read. What is added to one goes into a second file.
 * @param beside Gives the path of the file with some extension.
 */
export async function readMap(beside: (extension: string) => string) {
  const path = beside(".json");
  const file = await readJson(path);
  const addedPath = Object.values(file).some(Array.isArray) && beside(".added.json");
  const stored =
    addedPath && statOf(addedPath)
      ? Object.assign(file, { bezarc: await readJson(addedPath) })
      : file;
  const points = readCodePoints(stored);
  const names = Object.keys(points);

  /** The file to write, if the map has grown. */
  const outputs = (built: IconFont): OutputFile[] => {
    const icons = new Set(built.icons);
    const isPrivate = (name: string) => /\p{Co}/u.test(String.fromCodePoint(points[name]));
    // Such as { "port": 8080 }.
    if (names.length > 0 && !names.some((name) => icons.has(name) || isPrivate(name))) {
      throw new Error(
        `${path} is not a code point map: it has no icon's name or private code point`,
      );
    }
    if (Object.keys(built.codePoints).length === names.length) return [];
    if (!addedPath) return [[path, built.json]];
    return [[addedPath, `${JSON.stringify(JSON.parse(built.json).bezarc, null, 2)}\n`]];
  };
  return { stored, names, outputs };
}
