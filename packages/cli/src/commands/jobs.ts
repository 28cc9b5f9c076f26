/** Which file goes where. */
import { basename, join } from "node:path";
import { UsageError } from "../errors.js";
import { checkNotInputs, isStream, placeOf } from "../io/destination.js";
import { identityOf, isFolder, svgFilesIn } from "../io/find.js";

/** A path, or "-" for standard input or output. */
export interface Job {
  input: string;
  output: string;
}

export interface Targets {
  output?: string;
  inPlace?: boolean;
}

/** Told of an input that gives no result. */
export type Fail = (input: string, error: unknown) => void;

export function planJobs(inputs: string[], targets: Targets, fail: Fail): Job[] {
  const { output = "-", inPlace } = targets;
  if (output === "") throw new UsageError("-o needs a path");
  const many = inputs.length > 1 || isFolder(inputs[0]);
  const toFolder = output !== "-" && (many || isFolder(output) || /[\\/]$/.test(output));
  if (inputs.includes("-") && (many || inPlace || toFolder)) {
    throw new UsageError("Standard input goes alone, to standard output or to -o FILE");
  }
  if (many && output === "-" && !inPlace)
    throw new UsageError("Several files need -o FOLDER or --in-place");
  if (toFolder && identityOf(output) && !isFolder(output))
    throw new UsageError(`${output} is a file, not a folder`);
  const stream = inPlace && inputs.find(isStream);
  if (stream) throw new UsageError(`${stream} is a pipe or a device: --in-place needs a file`);

  const namesIn = (folder: string) => {
    try {
      return svgFilesIn(folder, fail, toFolder ? identityOf(output) : undefined);
    } catch (error) {
      fail(folder, error);
      return [];
    }
  };
  const job = (input: string, name: string) => ({
    input,
    output: inPlace ? input : toFolder ? join(output, name) : output,
  });
  const jobs = inputs.flatMap((input) =>
    isFolder(input)
      ? namesIn(input).map((name) => job(join(input, name), name))
      : [job(input, basename(input))],
  );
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
