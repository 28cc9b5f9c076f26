import { sep } from "node:path";
import { UsageError } from "../../errors.js";
import { checkNotInputs, destinationOf } from "../../io/destination.js";
import { isFolder } from "../../io/find.js";

/** @throws UsageError unless `--html` names a file, and none of the inputs. */
export function checkProofName(html: string, inputs: string[]): void {
  if (html === "") throw new UsageError("--html needs the name of a file");
  checkNotInputs([html], inputs);
  if (isFolder(html))
    throw new UsageError(`--html needs the name of a file, and ${html} is a folder`);
}

/** @throws UsageError if the proof would be written into a source. */
export function checkOutside(html: string, ufos: string[]): void {
  const target = destinationOf(html) + sep;
  const holder = ufos.find((ufo) => target.startsWith(destinationOf(ufo) + sep));
  if (holder) throw new UsageError(`${html} is inside the source ${holder}`);
}
