import type { Warning } from "@bezarc/svg";
import { SVG_EXTENSION } from "../io/find.js";
import { readBytes } from "../io/read.js";
import { decode, encode } from "../io/text.js";
import { writeFiles } from "../io/write.js";
import { sayAbout } from "../terminal.js";
import { nameOf } from "./batch.js";
import type { Job } from "./jobs.js";

type SvgEdit = (text: string, onWarning: (warning: Warning) => void) => string;

const isZipName = (path: string) => /z$/i.test(path);

/** Reads an SVG file, and writes its edited text in the form that it came in. */
export async function editSvgFile({ input, output }: Job, edit: SvgEdit): Promise<void> {
  const file = decode(await readBytes(input));
  const text = edit(file.text, (warning) => sayAbout(nameOf(input), warning, "warning"));
  if (output === input && output !== "-" && text === file.text) return;

  // The output is zipped as the input was, unless its name asks for the other.
  const renamed =
    SVG_EXTENSION.test(output) && (input === "-" || isZipName(output) !== isZipName(input));
  const onScreen = output === "-" && process.stdout.isTTY;
  const gzipped = renamed ? isZipName(output) : file.gzipped && !onScreen;
  const encoding = onScreen ? "UTF-8" : file.encoding;
  await writeFiles([[output, encode({ text, gzipped, encoding })]]);
}
