/** Puts a file, and a line if one is known, into an error's message and its `file` and `line`. */
export function located(error: unknown, file: string, line?: number): unknown {
  if (!(error instanceof Error) || "file" in error) return error;
  const at = "line" in error ? error.line : line;
  const message = `${file}: ${at === undefined ? "" : `line ${at}: `}${error.message}`;
  return Object.assign(error, { file, line: at, message });
}

/** The error for something in a file that its format does not allow. */
export const malformed = (message: string, where?: { line: number }): SyntaxError =>
  Object.assign(new SyntaxError(message), { line: where?.line });

/** Does some work, and puts a file into any error that it throws. */
export function naming<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw located(error, file);
  }
}
