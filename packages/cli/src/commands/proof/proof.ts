import { basename, join, resolve } from "node:path";
import { type FontSources, isFontSource, type SourceEdit } from "@bezarc/font-sources";
import { type EditedSet, familyOf } from "@bezarc/font-sources/internal";
import { UsageError } from "../../errors.js";
import { placeOf } from "../../io/destination.js";
import { writeFiles } from "../../io/write.js";
import { ufosOf } from "../source-files.js";
import { casesOf } from "./cases.js";
import { type ProofSheet, proofPage } from "./page.js";
import { checkOutside, checkProofName } from "./target.js";

/** Options as they were typed. */
function flagsOf(options: object): string {
  const flags = Object.entries(options).flatMap(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (value === undefined) return [];
    if (value === true) return flag;
    const byMaster = typeof value === "object" && !Array.isArray(value);
    return `${flag} ${byMaster ? Object.entries(value).map((pair) => pair.join("=")) : value}`;
  });
  return ["bezarc corners", ...flags].join(" ");
}

/** Gathers the glyphs of a run before and after, and writes them as one page. */
export class CornersProof {
  readonly #sheets: ProofSheet[] = [];
  #sets: EditedSet[] = [];

  constructor(
    private readonly file: string,
    private readonly options: object,
  ) {}

  /** @throws UsageError, before anything is edited, if the page cannot or must not be written. */
  check(inputs: string[], output: string | undefined): void {
    const { file } = this;
    const sources = inputs.filter(isFontSource);
    if (sources.length === 0)
      throw new UsageError("--html is for font sources, and no input is one");
    checkProofName(file, inputs);
    checkOutside(file, sources.flatMap(ufosOf));
    const results = output
      ? [output, ...inputs.map((input) => join(output, basename(resolve(input))))]
      : [];
    if (results.some((result) => placeOf(result) === placeOf(file)))
      throw new UsageError(`${file} cannot be both the proof and a result`);
  }

  /** Listens to the next edit. */
  watch(sources: FontSources): FontSources {
    this.#sets = [];
    return Object.assign(familyOf(sources), { onSet: (set: EditedSet) => this.#sets.push(set) });
  }

  /** Takes that edit, once it has been written. */
  add(input: string, edit: SourceEdit): void {
    const cases = casesOf(this.#sets, edit);
    this.#sheets.push({ input: basename(resolve(input)), cases, warnings: edit.warnings });
  }

  /** Writes nothing if every source failed. */
  async write(): Promise<void> {
    if (this.#sheets.length > 0)
      await writeFiles([[this.file, proofPage(this.#sheets, flagsOf(this.options))]]);
  }
}
