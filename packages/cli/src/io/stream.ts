/** Writing to what is not a file of ours: the standard streams, pipes and devices. */
import { fstatSync, writeFileSync } from "node:fs";
import { descriptorOf } from "./destination.js";

/** A reader such as `head` may stop early, which is no failure. */
export const readerLeft = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException).code === "EPIPE";

/** Writes to a path, or for "-" to standard output. */
export function writeStream(path: string, content: Uint8Array | string): void {
  const descriptor = path === "-" ? 1 : descriptorOf(path);
  // Node's own streams wait for a slow reader, but miss a write that a full disk cuts short.
  if ((descriptor === 1 || descriptor === 2) && !fstatSync(descriptor).isFile()) {
    (descriptor === 1 ? process.stdout : process.stderr).write(content);
    return;
  }
  try {
    writeFileSync(descriptor ?? path, content);
  } catch (error) {
    if (!readerLeft(error)) throw error;
  }
}
