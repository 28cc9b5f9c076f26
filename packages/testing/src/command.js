import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const BIN = fileURLToPath(new URL("../../cli/bin/bezarc.js", import.meta.url));

export const svg = (body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">${body}</svg>`;
export const DOT = svg('<path d="M4 12a8 8 0 0 1 16 0z"/>');

/** Options for `run`. A limit on file size fails a write halfway, as a full disk does. */
export const FULL_DISK = {
  prefix: ["sh", "-c", 'ulimit -f 1 && exec "$0" "$@"', process.execPath],
};

export const IS_ROOT = process.getuid?.() === 0;

/** Options for `run`, under which permissions bind root too. */
export const UNPRIVILEGED = {
  prefix: IS_ROOT
    ? ["setpriv", "--bounding-set=-all", "--inh-caps=-all", process.execPath]
    : [process.execPath],
};

/** Runs the command in this process, which saves loading it again for each test. */
async function callIn(cwd, args) {
  const { runProgram } = await import("../../cli/dist/program.js");
  const written = { stdout: [], stderr: [] };
  const spies = [
    ...Object.entries(written).map(([name, chunks]) =>
      vi.spyOn(process[name], "write").mockImplementation((chunk) => chunks.push(chunk) > 0),
    ),
    vi.spyOn(console, "log").mockImplementation((line) => written.stdout.push(`${line}\n`)),
  ];
  const home = process.cwd();
  process.chdir(cwd);
  try {
    await runProgram(args);
    const [bytes, errors] = Object.values(written).map((chunks) =>
      Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))),
    );
    return { status: process.exitCode ?? 0, bytes, stdout: String(bytes), stderr: String(errors) };
  } finally {
    process.exitCode = undefined;
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}

/** A folder for one test, with some files in it and the means to run the command there. */
export function sandbox(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "bezarc-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    cwd,
    path,
    write,
    read: (name) => readFileSync(path(name)),
    list: (name = ".") => readdirSync(path(name), { recursive: true }).sort(),
    /** Like `run`, and much quicker, where no input, signal or limit of the process matters. */
    call: (line) => callIn(cwd, line.split(" ").filter(Boolean)),
    /** `prefix` is what starts the command, such as Node with a flag. */
    run(line, { prefix = [process.execPath], ...options } = {}) {
      const args = [...prefix.slice(1), BIN, ...line.split(" ").filter(Boolean)];
      const { status, stdout, stderr } = spawnSync(prefix[0], args, {
        cwd,
        maxBuffer: Infinity,
        ...options,
      });
      return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
    },
  };
}
