import { setImmediate } from "node:timers/promises";
import { about } from "../errors.js";
import { isStream, placeOf } from "./destination.js";
import { type Cleanup, stage } from "./replace.js";
import { writeStream } from "./stream.js";

export type OutputFile = [path: string, content: Uint8Array | string];

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function naming<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw about(`cannot write ${path === "-" ? "standard output" : path}`, error);
  }
}

function checkDistinct(files: OutputFile[]): void {
  const paths = new Map<string, string>();
  for (const [path] of files) {
    const place = placeOf(path);
    const other = paths.get(place);
    if (other !== undefined) throw new Error(`cannot write ${path}: it is one file with ${other}`);
    paths.set(place, path);
  }
}

function tidy(steps: (() => void)[]): void {
  for (const step of steps.toReversed()) {
    try {
      step();
    } catch {
      // The other steps must still run, and the first failure is the one to tell.
    }
  }
}

function replaceAll(files: OutputFile[]): void {
  const cleanup: Cleanup = { onFailure: [], always: [] };
  try {
    const steps = files.map(([path, content]) => naming(path, () => stage(path, content, cleanup)));
    for (const [i, step] of steps.entries()) naming(files[i][0], () => step(i < files.length - 1));
  } catch (error) {
    // The temporary files go first, which makes room for the old contents.
    tidy([...cleanup.onFailure, ...cleanup.always]);
    throw error;
  }
  tidy(cleanup.always);
}

/** With a listener, a signal waits until the synchronous work is done. */
export async function uninterrupted<T>(work: () => T): Promise<T> {
  let signal: NodeJS.Signals | undefined;
  const defer = (received: NodeJS.Signals) => {
    signal = received;
  };
  for (const name of SIGNALS) process.on(name, defer);
  try {
    return work();
  } finally {
    // Signals are delivered between two turns of the event loop.
    await setImmediate();
    await setImmediate();
    for (const name of SIGNALS) process.off(name, defer);
    if (signal) process.kill(process.pid, signal);
  }
}

/**
 * Writes all the files or none, through any links, and makes their folders. "-" is standard output.
 * @throws if two outputs are one file.
 */
export async function writeFiles(outputs: OutputFile[]): Promise<void> {
  const streams = new Set(outputs.filter(([path]) => path === "-" || isStream(path)));
  const files = outputs.filter((output) => !streams.has(output));
  checkDistinct(files);
  // A pipe may wait for ever, so signals must get through meanwhile.
  for (const [path, content] of streams) naming(path, () => writeStream(path, content));
  await uninterrupted(() => replaceAll(files));
}
