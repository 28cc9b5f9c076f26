import {
  buildIconFont,
  type IconFontOptions,
  type IconNote,
  UnsupportedIconsError,
} from "@bezarc/iconfont";
import { compileLeast } from "../engine.js";
import { about, describe, UsageError } from "../errors.js";
import { checkNotInputs } from "../io/destination.js";
import { type OutputFile, writeFiles } from "../io/write.js";
import { counted, figure, progress, say } from "../terminal.js";
import { readIcons } from "./font/icons.js";
import { readMap } from "./font/map.js";
import { listNotes } from "./font/notes.js";
import { outputsOf } from "./font/outputs.js";
import { sideFile, textOf } from "./font/side-files.js";
import { onThreads } from "./font/threads.js";

interface FontFlags extends IconFontOptions {
  output: string[];
  types?: boolean;
  threads?: number;
  verbose?: boolean;
}

const SHORT_BUILD = 1000;

/** The flag holds CSS, or names a file that does. */
async function styleOf(flag: string | undefined): Promise<string | undefined> {
  if (!flag || !/^[^{;]*\.css$/i.test(flag)) return flag;
  return textOf(flag).catch((error) => {
    throw about(flag, error);
  });
}

export async function run(folder: string, flags: FontFlags): Promise<void> {
  const { output, types, threads, verbose, ...options } = flags;
  const { name, formats, fileNames, beside } = outputsOf(output);
  const style = await styleOf(options.style);
  const map = await readMap(beside);
  const { icons, files, unread, renamed } = await readIcons(folder, map.names);
  checkNotInputs(output, [...files.values()]);

  const list = (notes: IconNote[], kind: string) => listNotes(notes, kind, files, verbose);
  const total = icons.length + unread.length;
  const refusal = (problems: IconNote[]) => {
    list(problems, "error");
    const count = new Set(problems.map(({ icon }) => icon)).size;
    const hint = count < total ? " Add --skip-unsupported to leave them out." : "";
    return new Error(
      `Nothing was written: ${counted(count, "icon")} of ${total} cannot be drawn.${hint}`,
    );
  };
  if (icons.length === 0) throw refusal(unread);

  if (icons.length <= SHORT_BUILD) compileLeast();
  const built = await buildIconFont(icons, {
    ...options,
    name,
    formats,
    fileNames,
    codePoints: map.stored,
    style,
    draw: onThreads(threads),
    onProgress: progress("icon"),
  }).catch((error: NodeJS.ErrnoException) => {
    if (error instanceof UnsupportedIconsError) throw refusal([...unread, ...error.problems]);
    if (error.code === "BAD_CODE_POINTS") throw about(beside(".json"), error);
    throw error.code === "BAD_OPTIONS" ? new UsageError(describe(error)) : error;
  });
  if (unread.length > 0 && !options.skipUnsupported) throw refusal(unread);
  list([...unread, ...built.skipped], "skipped");
  list([...renamed, ...built.warnings], "warning");

  // The map goes first: it may be ahead of the font, but never behind.
  await writeFiles([
    ...map.outputs(built),
    ...built.fonts.map(({ bytes }, i): OutputFile => [output[i], bytes]),
    ...(await sideFile(beside(".css"), built.css)),
    ...(await sideFile(beside(".html"), built.html)),
    ...(types ? await sideFile(beside(".ts"), built.ts) : []),
  ]);
  const skipped = total - built.icons.length;
  for (const [i, { bytes }] of built.fonts.entries()) {
    say(
      `${output[i]}: ${counted(built.icons.length, "icon")}${skipped > 0 ? `, ${skipped} skipped` : ""}, ` +
        `${counted(bytes.length, "byte")}, arcs within ${figure(built.distanceError, 3)} font units`,
    );
  }
}
