import { worstOf } from "@bezarc/core/adapter";
import { type DocumentOptions, unarc, unarcDocument } from "@bezarc/svg";
import { about, asUsage } from "../errors.js";
import { SVG_EXTENSION } from "../io/find.js";
import { readBytes } from "../io/read.js";
import { decode, encode } from "../io/text.js";
import { writeFiles } from "../io/write.js";
import { counted, progress, say, sayAbout, worstErrors } from "../terminal.js";
import { type Job, planJobs, type Targets } from "./svg-jobs.js";

const NOTHING = { arcs: 0, curvatureError: 0, distanceError: 0 };

const nameOf = (input: string) => (input === "-" ? "standard input" : input);
const isZipName = (path: string) => /z$/i.test(path);

async function convert({ input, output }: Job, options: DocumentOptions) {
  const file = decode(await readBytes(input));
  let totals = NOTHING;
  const text = unarcDocument(file.text, {
    ...options,
    onWarning: (warning) => sayAbout(nameOf(input), warning, "warning"),
    onArc(report) {
      totals = { arcs: totals.arcs + 1, ...worstOf(totals, report) };
    },
  });

  // The output is zipped as the input was, unless its name asks for the other.
  const renamed =
    SVG_EXTENSION.test(output) && (input === "-" || isZipName(output) !== isZipName(input));
  const onScreen = output === "-" && process.stdout.isTTY;
  const gzipped = renamed ? isZipName(output) : file.gzipped && !onScreen;
  const bytes = encode({ text, gzipped, encoding: onScreen ? "UTF-8" : file.encoding });
  if (output === "-") process.stdout.write(bytes);
  else if (output !== input || text !== file.text) await writeFiles([[output, bytes]]);
  return totals;
}

export async function run(inputs: string[], flags: DocumentOptions & Targets): Promise<void> {
  asUsage(() => unarc("", flags));
  let failed = 0;
  const fail = ({ message }: Error) => {
    say(message);
    failed++;
    process.exitCode = 1;
  };
  const jobs = planJobs(inputs, flags, fail);

  const show = progress("file");
  let converted = 0;
  let totals = NOTHING;
  for (const [i, job] of jobs.entries()) {
    try {
      const found = await convert(job, flags);
      totals = { arcs: totals.arcs + found.arcs, ...worstOf(totals, found) };
      converted++;
    } catch (error) {
      fail(about(nameOf(job.input), error));
    }
    show(i + 1, jobs.length);
  }
  const errors = totals.arcs > 0 ? `, ${worstErrors(totals)}` : "";
  const failures = failed > 0 ? `; ${failed} failed` : "";
  say(`${counted(converted, "file")}, ${counted(totals.arcs, "arc")}${errors}${failures}`);
}
