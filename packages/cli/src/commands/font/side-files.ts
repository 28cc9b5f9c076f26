/** The files beside a font. The user did not name them, so one may be the user's own. */
import { isStream } from "../../io/destination.js";
import { statOf } from "../../io/find.js";
import { readBytes } from "../../io/read.js";
import { decode } from "../../io/text.js";
import type { OutputFile } from "../../io/write.js";
import { sayAbout } from "../../terminal.js";

export async function textOf(path: string): Promise<string> {
  if (isStream(path)) throw new Error("It is a pipe or a device, not a file");
  return decode(await readBytes(path)).text.trim();
}

const SIGNED = /^(<!doctype html>\s*<!--|\/\*|\/\/)\s*Written by bezarc\b/i;

/**
 * Version 0.1.0 signed nothing, so its files are known by their whole form: a start, a part for each
 * icon, and an end. White space is left out, since formatters and version control change it.
 */
const UNSIGNED = [
  [
    /^@font-face\{font-family:"[^"]*";src:url\("[^"]*"\)format\("\w+"\);font-display:block;\}\.[^{}]*::before\{font-family:"[^"]*";font-style:normal;font-weight:normal;line-height:1;\}/,
    /\.[^{}]*::before\{content:"\\[\da-f]+";\}/gy,
    /^$/,
  ],
  [
    /^<!doctypehtml><htmllang="en"><metacharset="utf-8"><metaname="viewport"[^>]*><title>[^<]*<\/title><linkrel="stylesheet"[^>]*><style>[^<]*code\{font-size:11px;opacity:0\.7;\}<\/style><h1>[^<]*<\/h1><ul>/,
    /<li><iclass="[^"]*"aria-hidden="true"><\/i>[^<]*<code>[^<]*<\/code><code>U\+[\dA-F]+<\/code><\/li>/gy,
    /^<\/ul><\/html>$/,
  ],
];

function isOurs(text: string): boolean {
  if (SIGNED.test(text)) return true;
  const bare = text.replace(/\s/g, "");
  return UNSIGNED.some(
    ([start, icon, end]) => start.test(bare) && end.test(bare.replace(start, "").replace(icon, "")),
  );
}

/** The file to write, or none and a warning if bezarc did not write the one that is there. */
export async function sideFile(path: string, content: string): Promise<OutputFile[]> {
  if (!statOf(path) || (await textOf(path).then(isOurs, () => false))) return [[path, content]];
  const message =
    "bezarc did not write this file, so it is left as it is. " +
    "To get bezarc's, move it away or give the font another name.";
  sayAbout(path, { message, line: undefined }, "warning");
  return [];
}
