import { existsSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { checkOptions } from "@bezarc/core/adapter";
import {
  buildIconFont,
  type CodePoints,
  type Format,
  type Icon,
  type IconNote,
  UnsupportedIconsError,
} from "@bezarc/iconfont";
import { about, asUsage, describe, UsageError } from "../errors.js";
import { SVG_EXTENSION, svgFilesIn } from "../io/find.js";
import { readBytes } from "../io/read.js";
import { decode } from "../io/text.js";
import { writeFiles } from "../io/write.js";
import { counted, figure, progress, say, sayAbout } from "../terminal.js";

interface Flags {
  output: string;
  skipUnsupported?: boolean;
  tolerance?: number;
}

/** Each icon's file, by its name. */
function filesIn(folder: string): Map<string, string> {
  const files = new Map<string, string>();
  try {
    for (const file of svgFilesIn(folder)) {
      const name = basename(file).replace(SVG_EXTENSION, "");
      const other = files.get(name);
      if (other) throw new Error(`${other} and ${join(folder, file)} would both be named ${name}`);
      files.set(name, join(folder, file));
    }
  } catch (error) {
    throw about(folder, error);
  }
  return files;
}

async function readMap(path: string): Promise<CodePoints> {
  try {
    return existsSync(path) ? JSON.parse(decode(await readBytes(path)).text.trim()) : {};
  } catch (error) {
    throw about(`${path} is not a code point map`, error);
  }
}

export async function run(
  folder: string,
  { output, skipUnsupported, tolerance }: Flags,
): Promise<void> {
  const { dir, name, ext } = parse(output);
  if (!/^\.(otf|ttf|woff2)$/i.test(ext))
    throw new UsageError(`${output} must end in .otf, .ttf or .woff2`);
  asUsage(() => checkOptions({ tolerance }));
  const beside = (extension: string) => join(dir, name + extension);
  const files = filesIn(folder);
  const codePoints = await readMap(beside(".json"));

  const icons: Icon[] = [];
  const unread: IconNote[] = [];
  for (const [icon, file] of files) {
    try {
      icons.push({ name: icon, svg: decode(await readBytes(file)).text });
    } catch (error) {
      unread.push({ icon, message: describe(error), line: undefined });
    }
  }
  const list = (notes: IconNote[], kind: string) => {
    for (const note of notes) sayAbout(files.get(note.icon) ?? note.icon, note, kind);
  };
  const refusal = (problems: IconNote[]) => {
    list(problems, "error");
    const count = new Set(problems.map(({ icon }) => icon)).size;
    const hint = count < files.size ? " Add --skip-unsupported to leave them out." : "";
    return new Error(
      `Nothing was written: ${counted(count, "icon")} of ${files.size} cannot be drawn.${hint}`,
    );
  };
  if (icons.length === 0) throw refusal(unread);

  const format = ext.slice(1).toLowerCase() as Format;
  const options = {
    name,
    format,
    codePoints,
    tolerance,
    skipUnsupported,
    onProgress: progress("icon"),
  };
  const built = await buildIconFont(icons, options).catch((error: unknown) => {
    if (error instanceof UnsupportedIconsError) throw refusal([...unread, ...error.problems]);
    throw /code ?point/i.test(describe(error)) ? about(beside(".json"), error) : error;
  });
  if (unread.length > 0 && !skipUnsupported) throw refusal(unread);
  list([...unread, ...built.skipped], "skipped");
  list(built.warnings, "warning");

  // The map goes first: it may be ahead of the font, but never behind.
  await writeFiles([
    [beside(".json"), `${JSON.stringify(built.codePoints, null, 2)}\n`],
    [output, built.font],
    // A file system that tells case apart needs the extension as it was typed.
    [beside(".css"), built.css.replace(`.${format}")`, `${ext}")`)],
    [beside(".html"), built.html],
  ]);
  const skipped = files.size - built.icons.length;
  say(
    `${output}: ${counted(built.icons.length, "icon")}${skipped > 0 ? `, ${skipped} skipped` : ""}, ` +
      `${counted(built.font.length, "byte")}, arcs within ${figure(built.distanceError, 3)} font units`,
  );
}
