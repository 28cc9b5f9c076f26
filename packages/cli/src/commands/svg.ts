import type { Errors } from "@bezarc/core";
import { worstOf } from "@bezarc/core/adapter";
import { type DocumentOptions, unarc, unarcDocument } from "@bezarc/svg";
import { asUsage } from "../errors.js";
import { counted, figure, percent } from "../terminal.js";
import { runJobs } from "./batch.js";
import type { Job, Targets } from "./jobs.js";
import { editSvgFile } from "./svg-file.js";

interface Totals extends Errors {
  arcs: number;
}

const worstErrors = ({ curvatureError, distanceError }: Errors) =>
  `worst curvature error ${percent(curvatureError)}, worst distance error ${figure(distanceError)}`;

const NOTHING: Totals = { arcs: 0, curvatureError: 0, distanceError: 0 };

async function convert(job: Job, options: DocumentOptions): Promise<Totals> {
  let totals = NOTHING;
  const onArc = (report: Errors) => {
    totals = { arcs: totals.arcs + 1, ...worstOf(totals, report) };
  };
  await editSvgFile(job, (text, onWarning) =>
    unarcDocument(text, { ...options, onWarning, onArc }),
  );
  return totals;
}

function summary(files: Totals[]): string {
  const totals = files.reduce((a, b) => ({ arcs: a.arcs + b.arcs, ...worstOf(a, b) }), NOTHING);
  const errors = totals.arcs > 0 ? `, ${worstErrors(totals)}` : "";
  return `${counted(files.length, "file")}, ${counted(totals.arcs, "arc")}${errors}`;
}

export async function run(inputs: string[], flags: DocumentOptions & Targets): Promise<void> {
  asUsage(() => unarc("", flags));
  await runJobs(inputs, flags, (job) => convert(job, flags), summary);
}
