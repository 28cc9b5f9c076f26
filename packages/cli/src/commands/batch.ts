/** Going through the inputs, past those that fail. */
import { about, describe, UsageError } from "../errors.js";
import { identityOf, statOf } from "../io/find.js";
import { progress, say } from "../terminal.js";
import { type Fail, type Job, planJobs, type Targets } from "./jobs.js";

export const nameOf = (input: string): string => (input === "-" ? "standard input" : input);

/** Does each job, and ends with a line that sums up their results. */
export async function runJobs<Result>(
  inputs: string[],
  targets: Targets,
  work: (job: Job) => Promise<Result>,
  summary: (results: Result[]) => string,
  notes: () => string[] = () => [],
): Promise<void> {
  let failed = 0;
  const fail: Fail = (input, error) => {
    // An error in font sources names its own file.
    const placed = error instanceof Error && "file" in error;
    say(describe(placed ? error : about(nameOf(input), error)));
    failed++;
    process.exitCode = 1;
  };
  const jobs = planJobs(inputs, targets, fail);

  const show = progress("file");
  const results: Result[] = [];
  // Where the file system ignores case, two new names prove to be one only once it is written.
  const written = new Set<string | undefined>();
  for (const [i, job] of jobs.entries()) {
    try {
      if (written.has(identityOf(job.output))) {
        throw new Error(`cannot write ${job.output}: it holds the result of another input`);
      }
      results.push(await work(job));
      if (statOf(job.output)?.isFile()) written.add(identityOf(job.output));
    } catch (error) {
      if (error instanceof UsageError) throw error;
      fail(job.input, error);
    }
    show(i + 1, jobs.length);
  }
  say(`${summary(results)}${failed > 0 ? `; ${failed} failed` : ""}`);
  for (const note of notes()) say(note);
}
