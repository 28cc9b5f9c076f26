import { getSystemErrorMap } from "node:util";

/** The command was called wrongly, and exits 2. */
export class UsageError extends Error {}

/** Runs a check of the options, and blames the caller for what it throws. */
export function asUsage<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new UsageError(describe(error));
  }
}

/** The cause in words. Node's own message would name a temporary file or a system call. */
export function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0, syscall, file } = error as NodeJS.ErrnoException & { file?: string };
  const cause = syscall && getSystemErrorMap().get(errno)?.[1];
  if (!cause) return error.message.replace(/\s*\n\s*/g, " ");
  // An error in font sources knows which of their files it is about.
  return file ? `${file}: ${cause}` : cause;
}

/** The same error, about a file. */
export const about = (file: string, error: unknown): Error =>
  new Error(`${file}: ${describe(error)}`);
