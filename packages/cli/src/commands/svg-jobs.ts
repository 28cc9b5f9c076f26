/** Which file goes where. */
import { basename, join, resolve } from "node:path";
import { about, UsageError } from "../errors.js";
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

/** @param fail Told of a folder that gives no files. */
export function planJobs(inputs: string[], targets: Targets, fail: (error: Error) => void): Job[] {
  const { output = "-", inPlace } = targets;
  const many = inputs.length > 1 || isFolder(inputs[0]);
  const toFolder = output !== "-" && (many || isFolder(output) || /[\\/]$/.test(output));
  if (inputs.includes("-") && (many || inPlace || toFolder)) {
    throw new UsageError("Standard input goes alone, to standard output or to -o FILE");
  }
  if (many && output === "-" && !inPlace)
    throw new UsageError("Several files need -o FOLDER or --in-place");
  if (toFolder && identityOf(output) && !isFolder(output))
    throw new UsageError(`${output} is a file, not a folder`);

  const namesIn = (folder: string) => {
    try {
      return svgFilesIn(folder, toFolder ? identityOf(output) : undefined);
    } catch (error) {
      fail(about(folder, error));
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
  if (!inPlace) checkTargets(jobs);
  return jobs;
}

function checkTargets(jobs: Job[]): void {
  const inputs = new Set(jobs.map(({ input }) => (input === "-" ? undefined : identityOf(input))));
  inputs.delete(undefined);
  const sources = new Map<string, string>();
  for (const { input, output } of jobs) {
    if (output !== "-" && inputs.has(identityOf(output))) {
      throw new UsageError(`${output} is an input: overwriting it needs --in-place`);
    }
    const other = sources.get(resolve(output));
    if (other !== undefined && other !== input) {
      throw new UsageError(`${other} and ${input} would both be written to ${output}`);
    }
    sources.set(resolve(output), input);
  }
}
