/** Which file goes where. */
import { basename, join, resolve } from "node:path";
import { isGlyphsSource } from "@bezarc/font-sources/internal";
import { describe, UsageError } from "../errors.js";
import { checkNotInputs, isStream, placeOf } from "../io/destination.js";
import { identityOf, isFolder, svgFilesIn } from "../io/find.js";

/** A path, or "-" for standard input or output. */
export interface Job {
  input: string;
  output: string;
  /** Whether the input is a font source. */
  isSource?: boolean;
}

export interface Targets {
  output?: string;
  inPlace?: boolean;
  /** Tells the font sources among the inputs, for a subcommand that takes them. */
  isSource?: (path: string) => boolean;
}

/** Told of an input that gives no result. */
export type Fail = (input: string, error: unknown) => void;

/** Whether the output is a folder, which gets each result under its input's name. */
function goesToFolder(inputs: string[], { output = "-", inPlace, isSource }: Targets): boolean {
  if (output === "") throw new UsageError("-o needs a path");
  const [first] = inputs;
  const source = isSource?.(first);
  const many = inputs.length > 1 || (isFolder(first) && !source);
  // A designspace brings its UFOs along, and a UFO is a folder whose copy may have any name.
  // The copy of a Glyphs source needs its extension.
  const isGlyphs = source && isGlyphsSource(first);
  const intoFolder = isGlyphs ? !isGlyphsSource(output) : !isFolder(first);
  const byItself = source ? intoFolder : isFolder(output) || /[\\/]$/.test(output);
  const toFolder = output !== "-" && (many || byItself);
  if (inputs.includes("-") && (many || inPlace || toFolder)) {
    throw new UsageError("Standard input goes alone, to standard output or to -o FILE");
  }
  if (many && output === "-" && !inPlace)
    throw new UsageError("Several files need -o FOLDER or --in-place");
  if ((toFolder || (source && !isGlyphs)) && identityOf(output) && !isFolder(output))
    throw new UsageError(`${output} is a file, not a folder`);
  const stream = inPlace && inputs.find(isStream);
  if (stream) throw new UsageError(`${stream} is a pipe or a device: --in-place needs a file`);
  return toFolder;
}

export function planJobs(inputs: string[], targets: Targets, fail: Fail): Job[] {
  const { output = "-", inPlace, isSource } = targets;
  const toFolder = goesToFolder(inputs, targets);
  const namesIn = (folder: string) => {
    try {
      return svgFilesIn(folder, fail, toFolder ? identityOf(output) : undefined);
    } catch (error) {
      const hint = isSource ? ". A font source must be named itself" : "";
      fail(folder, (error as NodeJS.ErrnoException).code ? error : describe(error) + hint);
      return [];
    }
  };
  const job = (input: string, name: string): Job => ({
    input,
    output: inPlace ? input : toFolder ? join(output, name) : output,
  });
  const jobs = inputs.flatMap((input) => {
    if (isSource?.(input)) return { ...job(input, basename(resolve(input))), isSource: true };
    if (!isFolder(input)) return job(input, basename(input));
    return namesIn(input).map((name) => job(join(input, name), name));
  });
  if (!inPlace) {
    checkNotInputs(
      jobs.map(({ output }) => (output === "-" ? "/dev/stdout" : output)),
      jobs.map(({ input }) => (input === "-" ? "/dev/stdin" : input)),
      ": overwriting it needs --in-place",
    );
  }
  return oneForEachOutput(jobs);
}

/** A file that is reached by two names is done once. Two files for one output are refused. */
function oneForEachOutput(jobs: Job[]): Job[] {
  const byPlace = new Map<string, Job>();
  for (const job of jobs) {
    const place = isStream(job.output) ? job.output : placeOf(job.output);
    const other = byPlace.get(place);
    if (!other) byPlace.set(place, job);
    else if (placeOf(other.input) !== placeOf(job.input)) {
      const link = other.output === job.output ? "" : `, which is one file with ${other.output}`;
      throw new UsageError(
        `${other.input} and ${job.input} would both be written to ${job.output}${link}`,
      );
    }
  }
  return [...byPlace.values()];
}
