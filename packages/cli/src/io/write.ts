import { randomBytes } from "node:crypto";
import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { about } from "../errors.js";
import { statOf } from "./find.js";

export type Output = [path: string, content: Uint8Array | string];

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writes the content beside its target, and gives the step that puts it in place. */
function stage([path, content]: Output, temporaries: string[]): () => void {
  const existing = statOf(path);
  if (existing?.isDirectory()) throw new Error("it is a folder");
  // A device or a pipe has no content to lose, and must not be replaced by a file.
  if (existing && !existing.isFile()) return () => writeFileSync(path, content);

  const target = existing ? realpathSync(path) : path;
  if (existing) accessSync(target, constants.W_OK);
  if (!statOf(dirname(target))) mkdirSync(dirname(target), { recursive: true });
  const temporary = join(dirname(target), `.bezarc-${randomBytes(6).toString("hex")}.tmp`);
  temporaries.push(temporary);
  writeFileSync(temporary, content, { flag: "wx", flush: existing !== undefined });
  if (existing) chmodSync(temporary, Number(existing.mode) & 0o7777);
  return () => renameSync(temporary, target);
}

/** Writes files so that each is either whole or as it was. None is replaced until all are ready. */
export async function writeFiles(outputs: Output[]): Promise<void> {
  // With a listener, a signal waits until the synchronous work below is done and cleaned up.
  let signal: NodeJS.Signals | undefined;
  const defer = (received: NodeJS.Signals) => {
    signal = received;
  };
  for (const name of SIGNALS) process.on(name, defer);

  const temporaries: string[] = [];
  const naming = <T>(path: string, step: () => T) => {
    try {
      return step();
    } catch (error) {
      throw about(`cannot write ${path}`, error);
    }
  };
  try {
    const steps = outputs.map((output) => naming(output[0], () => stage(output, temporaries)));
    for (const [i, step] of steps.entries()) naming(outputs[i][0], step);
  } finally {
    for (const temporary of temporaries) if (statOf(temporary)) rmSync(temporary);
    // Signals are delivered between two turns of the event loop.
    await setImmediate();
    await setImmediate();
    for (const name of SIGNALS) process.off(name, defer);
    if (signal) process.kill(process.pid, signal);
  }
}
