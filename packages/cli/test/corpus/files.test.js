/** Outputs and inputs that are more than a plain file of one's own. */
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, chownSync, linkSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { unarcDocument } from "@bezarc/svg";
import { DOT, FULL_DISK, IS_ROOT, sandbox, UNPRIVILEGED } from "@bezarc/testing/command";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../../src/io/write.ts";

const CONVERTED = unarcDocument(DOT);
const RESTRICTED = { prefix: [...FULL_DISK.prefix.slice(0, -1), ...UNPRIVILEGED.prefix] };
const shell = (script) => ({ prefix: ["bash", "-c", script, process.execPath] });

describe("a stream as the output", () => {
  test.each([
    ["/dev/stdout", ">> log"],
    ["/dev/fd/3", "3>> log"],
    ["link", ">> log"],
  ])("%s adds to a log", (output, redirection) => {
    const { run, read, path } = sandbox({ "a.svg": DOT, log: "before\n" });
    symlinkSync("/dev/stdout", path("link"));
    run(`svg a.svg -o ${output}`, shell(`"$0" "$@" ${redirection}`));
    expect(String(read("log"))).toBe(`before\n${CONVERTED}`);
  });

  test("keeps its place among other writers", () => {
    const { run, read } = sandbox({ "a.svg": DOT });
    run("svg a.svg -o /dev/stdout", shell('{ echo one; "$0" "$@"; echo two; } > log'));
    expect(String(read("log"))).toBe(`one\n${CONVERTED}two\n`);
  });

  test("stays a pipe", () => {
    const { run, path } = sandbox({ "a.svg": DOT });
    execFileSync("mkfifo", [path("pipe")]);
    expect(run("svg a.svg -o pipe", shell('"$0" "$@" & cat pipe; wait')).stdout).toBe(CONVERTED);
    expect(statSync(path("pipe")).isFIFO()).toBe(true);
  });

  test("fails when the disk takes only a part", () => {
    const { run } = sandbox({ "a.svg": DOT + " ".repeat(5000) });
    expect(run("svg a.svg", shell('ulimit -f 1; "$0" "$@" > out'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("cannot write standard output"),
    });
  });

  test.each([
    ["svg - -o a.svg", "< a.svg"],
    ["svg a.svg", ">> a.svg"],
    ["svg /dev/stdin --in-place", "< a.svg"],
  ])("`%s %s` does not reach the input", (line, redirection) => {
    const { run, read } = sandbox({ "a.svg": DOT });
    expect(run(line, shell(`"$0" "$@" ${redirection}`)).status).toBe(2);
    expect(String(read("a.svg"))).toBe(DOT);
  });
});

describe("a replaced file", () => {
  test("keeps its hard links, and is converted once", () => {
    const { run, read, path, list } = sandbox({ "a.svg": DOT });
    linkSync(path("a.svg"), path("b.svg"));
    linkSync(path("a.svg"), path("other"));
    expect(run("svg . --in-place").stderr).toMatch(/^1 file, 1 arc/);
    expect([String(read("other")), statSync(path("a.svg")).nlink]).toEqual([CONVERTED, 3]);
    expect(list()).toEqual(["a.svg", "b.svg", "other"]);
  });

  test("with hard links is cut to its new length", async () => {
    const { read, path } = sandbox({ a: "a long text" });
    linkSync(path("a"), path("b"));
    await writeFiles([[path("a"), "é"]]);
    expect(String(read("b"))).toBe("é");
  });

  test.runIf(IS_ROOT).each([
    ["may give files away", {}],
    ["may not", UNPRIVILEGED],
  ])("keeps its owner and mode, for a user who %s", (_, user) => {
    const { run, read, path, list } = sandbox({ "a.svg": DOT });
    chownSync(path("a.svg"), 1234, 5678);
    chmodSync(path("a.svg"), 0o606);
    expect(run("svg a.svg --in-place", user).status).toBe(0);
    expect(statSync(path("a.svg"))).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100606 });
    expect([String(read("a.svg")), list()]).toEqual([CONVERTED, ["a.svg"]]);
  });

  test("in a folder that takes no new files is written, or put back if the disk fills", () => {
    const large = DOT + " ".repeat(5000);
    const { run, read, path } = sandbox({ "in/a.svg": DOT, "in/large.svg": large });
    chmodSync(path("in"), 0o555);
    const { stderr } = run("svg in --in-place", RESTRICTED);
    chmodSync(path("in"), 0o755);
    expect(stderr).toContain("cannot write in/large.svg");
    expect([read("in/a.svg"), read("in/large.svg")].map(String)).toEqual([CONVERTED, large]);
  });

  test("is not one that is read-only", () => {
    const { run, read, path } = sandbox({ "a.svg": DOT });
    chmodSync(path("a.svg"), 0o444);
    expect(run("svg a.svg --in-place", UNPRIVILEGED).stderr).toContain("permission denied");
    expect(String(read("a.svg"))).toBe(DOT);
  });
});

describe("links among the outputs", () => {
  test("a link to no file yet is written through", async () => {
    const { read, path } = sandbox();
    symlinkSync("deep/new", path("link"));
    await writeFiles([[path("link"), "text"]]);
    expect(String(read("deep/new"))).toBe("text");
    expect(lstatSync(path("link")).isSymbolicLink()).toBe(true);
  });

  test("a ring of links is refused", async () => {
    const { path } = sandbox();
    symlinkSync("ring", path("ring"));
    await expect(writeFiles([[path("ring"), ""]])).rejects.toThrow(/too many symbolic links/);
  });

  test.each([
    ["a hard link", (path) => linkSync(path("out/old.svg"), path("out/b.svg")), "old.svg", "b.svg"],
    ["a link", (path) => symlinkSync("old.svg", path("out/b.svg")), "old.svg", "b.svg"],
    ["a link to no file yet", (path) => symlinkSync("a.svg", path("out/b.svg")), "a.svg", "b.svg"],
    ["a link to a folder", (path) => symlinkSync(".", path("out/b")), "a.svg", "b/a.svg"],
  ])("two that are one file through %s are refused", async (_, link, ...names) => {
    const inputs = Object.fromEntries(names.map((name) => [`in/${name}`, DOT]));
    const { run, read, path } = sandbox({ ...inputs, "out/old.svg": "old" });
    link(path);
    expect(run("svg in -o out")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/would both be written to .*one file with/),
    });
    const outputs = names.map((name) => [path(`out/${name}`), "new"]);
    await expect(writeFiles(outputs)).rejects.toThrow(/one file with/);
    expect(String(read("out/old.svg"))).toBe("old");
  });
});

test("files that were already replaced are put back when a later one fails", () => {
  const large = " ".repeat(5000);
  const { cwd, path, read, list } = sandbox({ renamed: "old", "locked/overwritten": "old" });
  const outputs = [
    ["renamed", "new"],
    ["made/new", "new"],
    ["locked/overwritten", large],
  ];
  const module = new URL("../../dist/io/write.js", import.meta.url);
  const script = `import("${module}").then((io) => io.writeFiles(${JSON.stringify(outputs)}))`;
  chmodSync(path("locked"), 0o555);
  const [program, ...args] = [...RESTRICTED.prefix, "-e", script];
  const { stderr } = spawnSync(program, args, { cwd, encoding: "utf8" });
  chmodSync(path("locked"), 0o755);
  expect(stderr).toContain("cannot write locked/overwritten: file too large");
  expect([read("renamed"), read("locked/overwritten")].map(String)).toEqual(["old", "old"]);
  expect(list()).toEqual(["locked", "locked/overwritten", "renamed"]);
});

test("a folder that cannot be made is an error, not a wait", () => {
  const { run } = sandbox({ "a.svg": DOT });
  expect(run("svg a.svg -o /proc/new/a.svg", { timeout: 60_000 })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot write /proc/new/a.svg"),
  });
});

test("a failed write leaves no new folder", async () => {
  const { path, list } = sandbox({ file: "" });
  const outputs = ["new/deep/a", "file/b"].map((name) => [path(name), ""]);
  await expect(writeFiles(outputs)).rejects.toThrow(/file\/b: not a directory/);
  expect(list()).toEqual(["file"]);
});

test("what cannot be read in a folder is named, and the rest is converted", () => {
  const names = ["a.svg", "locked/b.svg", "unsearchable/deep/c.svg", "z/d.svg"];
  const { run, path, list } = sandbox(Object.fromEntries(names.map((name) => [`in/${name}`, DOT])));
  execFileSync("mkfifo", [path("in/pipe.svg")]);
  chmodSync(path("in/locked"), 0);
  chmodSync(path("in/unsearchable"), 0o444);
  const { status, stderr } = run("svg in -o out", UNPRIVILEGED);
  for (const name of ["locked", "unsearchable"]) chmodSync(path(`in/${name}`), 0o755);
  expect(stderr.split("\n")).toEqual([
    "in/locked: permission denied",
    "in/pipe.svg: It is a pipe or a device, not a file",
    "in/unsearchable/deep: permission denied",
    expect.stringMatching(/^2 files.*; 3 failed$/),
    "",
  ]);
  expect([status, list("out")]).toEqual([1, ["a.svg", "z", "z/d.svg"]]);
});
