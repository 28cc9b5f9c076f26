import { join, parse, resolve } from "node:path";
import type { Format } from "@bezarc/iconfont";
import { UsageError } from "../../errors.js";

/** What the paths of the fonts say: the font's name, its formats, and where the other files go. */
export function outputsOf(paths: string[]) {
  const first = parse(paths[0]);
  const fileNames: Partial<Record<Format, string>> = {};
  for (const path of paths) {
    const { dir, name, base, ext } = parse(path);
    if (!/^\.(otf|ttf|woff2?)$/i.test(ext)) {
      throw new UsageError(`${path} must end in .otf, .ttf, .woff or .woff2`);
    }
    const format = ext.slice(1).toLowerCase() as Format;
    if (name !== first.name || resolve(dir) !== resolve(first.dir)) {
      throw new UsageError(`${paths[0]} and ${path} may differ only in their extension`);
    }
    if (fileNames[format]) throw new UsageError(`Two outputs end in .${format}`);
    fileNames[format] = base;
  }
  return {
    name: first.name,
    formats: Object.keys(fileNames) as Format[],
    fileNames,
    beside: (extension: string) => join(first.dir, first.name + extension),
  };
}
