/** An edited Glyphs source in another place, with the original left alone. */
import { writeFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { copyFolder } from "../files/copy-folder.js";
import { located } from "../files/errors.js";
import { isFolder, placeOf } from "../files/paths.js";
import { checkTarget, swapIn } from "../files/swap.js";
import { bytesOf } from "../files/text.js";
import type { SourceEdit } from "../types.js";
import type { Font } from "./font.js";

const PACKAGE = { noun: "package", mark: "fontinfo.plist" };

const extensionOf = (path: string) => extname(resolve(path)).toLowerCase();

export const isGlyphsSource = (path: string): boolean =>
  /^\.glyphs(package)?$/.test(extensionOf(path));

/** @param output The copy if it is named like a Glyphs source, and else a folder to put it in. */
export function copyFont(
  path: string,
  { info }: Font,
  files: SourceEdit["files"],
  output: string,
): string[] {
  const named = isGlyphsSource(output) ? output : join(output, basename(resolve(path)));
  if (extensionOf(named) !== extensionOf(path)) {
    const cause = `a copy keeps the form of its source, so name it ${extensionOf(path)}`;
    throw located(new Error(`Cannot write here: ${cause}`), output);
  }
  const [input, target] = [path, named].map(placeOf);
  const changes = new Map(files.map(([file, content]) => [placeOf(file), content]));
  checkTarget(target, [input], isFolder(input) ? PACKAGE : undefined);
  // A feature's includes start from the source's own folder.
  const losesIncludes = dirname(input) !== dirname(target) && /\binclude\s*\(/.test(info.text);
  const warnings = losesIncludes ? ["its features include other files, which are not copied"] : [];
  const make = (copy: string) =>
    isFolder(input)
      ? warnings.push(...copyFolder(input, copy, changes, PACKAGE.noun))
      : writeFileSync(copy, changes.get(input) ?? bytesOf(info));
  swapIn([[target, make]]);
  return warnings;
}
