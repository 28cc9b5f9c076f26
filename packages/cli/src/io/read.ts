import { createReadStream, readFileSync, statSync } from "node:fs";

export const MOST_BYTES = 256 * 2 ** 20;

export const tooLarge = (): RangeError =>
  new RangeError("The file is larger than the limit of 256 MiB");

/** A file's bytes, or for "-" those of standard input. */
export async function readBytes(path: string): Promise<Buffer> {
  const stats = path === "-" ? undefined : statSync(path);
  if (stats && stats.size > MOST_BYTES) throw tooLarge();
  if (stats?.isFile()) return readFileSync(path);
  // A pipe or a device tells no size beforehand.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
    size += chunk.length;
    if (size > MOST_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
