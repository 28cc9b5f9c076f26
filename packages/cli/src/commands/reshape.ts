/** What `corners` and `harmonize` share: one operation, on SVG files and on font sources. */
import { checkLength } from "@bezarc/core/adapter";
import {
  type FontSources,
  isFontSource,
  type SourceEdit,
  type SourceOptions,
} from "@bezarc/font-sources";
import type { DocumentReports, RoundDocumentOptions } from "@bezarc/svg";
import { asUsage, UsageError } from "../errors.js";
import { counted, withCommas } from "../terminal.js";
import { nameOf, runJobs } from "./batch.js";
import type { Job, Targets } from "./jobs.js";
import { Shortfalls } from "./shortfalls.js";
import { checkApart, sourceEditor, warnOfMasters } from "./source-files.js";
import { reportOn } from "./source-report.js";
import { editSvgFile } from "./svg-file.js";

export interface ReshapeFlags
  extends Targets,
    SourceOptions,
    Pick<RoundDocumentOptions, "units" | "only"> {
  precision?: number;
  verbose?: boolean;
}

interface Reshaping {
  /** What it treats. */
  noun: string;
  /** If so, masters that it treats one by one no longer match. */
  addsNodes?: boolean;
  /** Throws for bad options. */
  check(): unknown;
  ofSvg(text: string, reports: DocumentReports & Pick<RoundDocumentOptions, "onCorner">): string;
  ofSources(sources: FontSources, chosen: SourceOptions): SourceEdit;
  /** Told of each edit of sources that has been written. */
  onWritten?(input: string, edit: SourceEdit): void;
}

type Tally = Partial<Record<"files" | "fonts" | "treated" | "glyphs" | "left", number>>;

function checkFlags(inputs: string[], flags: ReshapeFlags, operation: Reshaping): void {
  const { precision, units, only, glyphs, grid } = flags;
  const refuse = (unused: object, kind: string) => {
    const [name] = Object.entries(unused).find(([, value]) => value !== undefined) ?? [];
    if (name) throw new UsageError(`--${name} is for ${kind}, and no input is one`);
  };
  operation.check();
  if (grid !== undefined) checkLength("grid", grid);
  if (!inputs.some(isFontSource)) refuse({ glyphs, grid }, "font sources");
  if (inputs.every(isFontSource)) refuse({ precision, units, only }, "SVG files");
  else operation.ofSvg("<svg/>", { precision });
}

function summary(tallies: Tally[], noun: string): string {
  const sum = (name: keyof Tally) => tallies.reduce((total, each) => total + (each[name] ?? 0), 0);
  const treated = counted(sum("treated"), noun);
  if (sum("fonts") === 0) return `${counted(sum("files"), "file")}, ${treated}`;
  return [
    ...(sum("files") > 0 ? [counted(sum("files"), "file")] : []),
    counted(sum("fonts"), "font source"),
    counted(sum("glyphs"), "changed glyph"),
    treated,
    `${withCommas(sum("left"))} left`,
  ].join(", ");
}

export async function reshape(
  inputs: string[],
  flags: ReshapeFlags,
  operation: Reshaping,
): Promise<void> {
  const { precision, glyphs, grid, verbose = false } = flags;
  asUsage(() => checkFlags(inputs, flags, operation));
  checkApart(inputs.filter(isFontSource));
  if (operation.addsNodes) warnOfMasters(inputs.filter(isFontSource));
  const editSources = sourceEditor((sources) => operation.ofSources(sources, { glyphs, grid }));

  const shortfalls = new Shortfalls(verbose, operation.noun);

  async function ofSources(job: Job): Promise<Tally> {
    const edit = await editSources(job);
    operation.onWritten?.(job.input, edit);
    reportOn(job.input, edit, verbose);
    return { fonts: 1, treated: edit.treated, glyphs: edit.glyphs.length, left: edit.left.length };
  }

  async function ofSvg(job: Job): Promise<Tally> {
    let treated = 0;
    const onChange = ({ count }: { count: number }) => {
      treated += count;
    };
    const onCorner: RoundDocumentOptions["onCorner"] = ({ line, ...corner }) =>
      shortfalls.add(`${nameOf(job.input)}${line ? `: line ${line}` : ""}`, corner);
    await editSvgFile(job, (text, onWarning) =>
      operation.ofSvg(text, { precision, onWarning, onChange, onCorner }),
    );
    return { files: 1, treated };
  }

  await runJobs(
    inputs,
    { ...flags, isSource: isFontSource },
    (job) => (job.isSource ? ofSources(job) : ofSvg(job)),
    (tallies) => summary(tallies, operation.noun),
    () => shortfalls.lines(),
  );
}
