/** Edited sources in another place, with the originals left alone. */
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, isAbsolute, join, posix, resolve } from "node:path";
import { spliced } from "@bezarc/core/internal";
import { copyFolder } from "../files/copy-folder.js";
import { isFolder, placeOf } from "../files/paths.js";
import { checkTarget, type Replacement, swapIn } from "../files/swap.js";
import { bytesOf } from "../files/text.js";
import type { FontSources, SourceEdit } from "../types.js";
import type { Designspace } from "./designspace.js";
import { attributeText, tagOf, textOf } from "./tag.js";

const UFO = { noun: "UFO", mark: "metainfo.plist" };

const isUfo = (path: string) => existsSync(join(path, UFO.mark));

const goesOut = (filename: string) =>
  isAbsolute(filename) || posix.normalize(filename).startsWith("../");

/** Each UFO's path in the output, by its real path. One that lay outside the folder comes in. */
function namesOf({ sources }: Designspace): Map<string, string> {
  const names = new Map<string, string>();
  const inFirst = sources.toSorted((a, b) => +goesOut(a.filename) - +goesOut(b.filename));
  for (const { filename, path } of inFirst) {
    const real = placeOf(path);
    if (names.has(real)) continue;
    const wanted = isAbsolute(filename)
      ? basename(filename)
      : posix.normalize(filename).replace(/^(\.\.\/)+|\/$/g, "");
    const taken = new Set([...names.values()].map((name) => name.toLowerCase()));
    let name = wanted;
    for (let i = 2; taken.has(name.toLowerCase()); i++) name = `${i}/${wanted}`;
    names.set(real, name);
  }
  return names;
}

/** The document, with each source's filename leading to its copy. */
function documentFor({ xml, sources }: Designspace, names: Map<string, string>): Uint8Array {
  const splices = sources.flatMap(({ filename, path, element: { start, end } }) => {
    const name = names.get(placeOf(path)) as string;
    if (posix.join(filename, "/") === `${name}/`) return [];
    const tag = tagOf(xml.text.slice(start, end));
    for (const attribute of tag.attributes) {
      if (attribute.name === "filename") attribute.value = attributeText(name);
    }
    return [{ start, end, text: textOf(tag) }];
  });
  return bytesOf({ text: spliced(xml.text, splices), encoding: xml.encoding });
}

/** A feature file's includes start from the UFO's own folder, so a copy may not find them. */
function includeWarnings(ufo: string): string[] {
  const path = join(ufo, "features.fea");
  const readable = existsSync(path) && placeOf(path) === path && statSync(path).isFile();
  const includes = readable && /^[ \t]*include[ \t]*\(/m.test(readFileSync(path, "latin1"));
  return includes ? [`${path} includes other files, which are not copied`] : [];
}

export function copySources(
  { path, masters, designspace }: FontSources & { designspace: Designspace | undefined },
  files: SourceEdit["files"],
  output: string,
): string[] {
  const ownName = basename(resolve(path));
  const isContainer = /[/\\]$/.test(output) || (isFolder(output) && !isUfo(output));
  const names = designspace
    ? namesOf(designspace)
    : new Map([[placeOf(path), isContainer && !/\.ufo[/\\]?$/i.test(output) ? ownName : "."]]);
  const changes = new Map(files.map(([file, content]) => [placeOf(file), content]));
  const inputs = [path, ...masters.map(({ ufo }) => ufo)].map(placeOf);

  const warnings = [...names.keys()].flatMap(includeWarnings);
  const entries = [...names].map(([ufo, name]): Replacement => {
    const target = placeOf(join(output, name));
    checkTarget(target, inputs, UFO);
    return [target, (copy) => warnings.push(...copyFolder(ufo, copy, changes, UFO.noun))];
  });
  if (designspace) {
    const target = placeOf(join(output, ownName));
    checkTarget(target, inputs);
    entries.push([target, (copy) => writeFileSync(copy, documentFor(designspace, names))]);
  }
  swapIn(entries);
  return warnings;
}
