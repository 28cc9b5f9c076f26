import { dirname, relative } from "node:path";
import { type FontSources, readSources, type SourceEdit, writeCopy } from "@bezarc/ufo";
import { UsageError } from "../errors.js";
import { isFolder } from "../io/find.js";
import { uninterrupted, writeFiles } from "../io/write.js";
import type { Job } from "./jobs.js";

/** Where the copies of its UFOs go, within the output folder. */
const copiesOf = ({ path, masters }: FontSources) =>
  masters.map(({ ufo }) => relative(dirname(path), ufo).replace(/^(\.\.[\\/])+/, ""));

/** Gives the function that edits each UFO or designspace of a run, in place or in a copy. */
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
    const target = isFolder(input) ? output : dirname(output);
    const warnings = await uninterrupted(() => writeCopy(edit, target));
    for (const name of copiesOf(sources)) copied.add(name);
    return { ...edit, warnings: [...edit.warnings, ...warnings] };
  };
}
