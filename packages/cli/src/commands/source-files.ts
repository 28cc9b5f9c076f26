import { basename, dirname, relative } from "node:path";
import { type FontSources, readSources, type SourceEdit, writeCopy } from "@bezarc/font-sources";
import { isGlyphsSource, matchAsMasters } from "@bezarc/font-sources/internal";
import { UsageError } from "../errors.js";
import { placeOf } from "../io/destination.js";
import { isFolder } from "../io/find.js";
import { uninterrupted, writeFiles } from "../io/write.js";
import { say } from "../terminal.js";
import type { Job } from "./jobs.js";

/** Where the copies of its UFOs go, within the output folder. */
const copiesOf = ({ path, masters }: FontSources) =>
  masters.map(({ ufo }) => relative(dirname(path), ufo).replace(/^(\.\.[\\/])+/, ""));

export function ufosOf(input: string): string[] {
  try {
    return readSources(input).masters.map(({ ufo }) => ufo);
  } catch {
    // Its own turn will name the cause.
    return [];
  }
}

/** A master that is edited apart from its family would no longer match the others. */
export function checkApart(sources: string[]): void {
  if (sources.length < 2) return;
  const owners = new Map<string, string>();
  for (const input of sources) {
    for (const ufo of ufosOf(input)) {
      const other = owners.get(placeOf(ufo)) ?? input;
      if (placeOf(other) !== placeOf(input)) {
        throw new UsageError(
          `${other} and ${input} share ${basename(ufo)}. Name only the designspace that has all the masters`,
        );
      }
      owners.set(placeOf(ufo), input);
    }
  }
}

/** UFOs that are rounded each by itself get unlike points. */
export function warnOfMasters(inputs: string[]): void {
  const isSingle = (input: string) => !isGlyphsSource(input) && ufosOf(input).length === 1;
  const singles = inputs.length < 2 ? [] : inputs.filter(isSingle);
  const matching = singles.filter((input) =>
    singles.some((other) => other !== input && matchAsMasters(input, other)),
  );
  if (matching.length === 0) return;
  say(
    `warning: ${matching.join(", ")} match as masters, and will no longer. Name their designspace instead`,
  );
}

/** Gives the function that edits each font source of a run, in place or in a copy. */
export function sourceEditor(operation: (sources: FontSources) => SourceEdit) {
  const copied = new Set<string>();
  return async ({ input, output }: Job): Promise<SourceEdit> => {
    const sources = readSources(input);
    if (output === "-") throw new UsageError("Font sources need -o PATH or --in-place");
    const taken = copiesOf(sources).find((name) => copied.has(name));
    if (taken) throw new Error(`The output already has ${taken} from another input`);

    const edit = operation(sources);
    if (output === input) {
      // In one call, so that the masters change together or not at all.
      await writeFiles(edit.files);
      return edit;
    }
    const target = isFolder(input) || isGlyphsSource(input) ? output : dirname(output);
    const warnings = await uninterrupted(() => writeCopy(edit, target));
    for (const name of copiesOf(sources)) copied.add(name);
    return { ...edit, warnings: [...edit.warnings, ...warnings] };
  };
}
