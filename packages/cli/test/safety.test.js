import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { unarcDocument } from "@bezarc/svg";
import { BIN, DOT, FULL_DISK, sandbox, svg } from "@bezarc/testing/command";
import { describe, expect, test } from "vitest";

describe("nothing is lost", () => {
  test("when the disk fills under an input", () => {
    const large = DOT + " ".repeat(5000);
    const { run, read, list } = sandbox({ "a.svg": large });
    expect(run("svg a.svg --in-place", FULL_DISK)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("cannot write a.svg"),
    });
    expect([String(read("a.svg")), list()]).toEqual([large, ["a.svg"]]);
  });

  test("when only some of a font's files could be written", () => {
    const { run, read, write, list } = sandbox({ "in/a.svg": DOT });
    run("font in -o out/my.otf");
    const contents = () => list("out").map((name) => [name, read(`out/${name}`)]);
    const before = contents();
    write("in/b.svg", DOT);
    expect(run("font in -o out/my.otf", FULL_DISK).status).toBe(1);
    expect(contents()).toEqual(before);
  });

  test("when the target cannot be made", () => {
    const { run, list } = sandbox({ "a.svg": DOT, file: "" });
    expect(run("svg a.svg -o file/out.svg")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("cannot write file/out.svg"),
    });
    expect(list()).toEqual(["a.svg", "file"]);
  });

  test("when the run is interrupted", async () => {
    const names = Array.from({ length: 500 }, (_, i) => `${1000 + i}.svg`);
    const { cwd, read, list } = sandbox(Object.fromEntries(names.map((name) => [name, DOT])));
    const watcher = watch(cwd);
    const child = spawn(process.execPath, [BIN, "svg", ".", "--in-place"], {
      cwd,
      stdio: "ignore",
    });
    await once(watcher, "change");
    watcher.close();
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect(list()).toEqual(names);
    expect(new Set(names.map((name) => String(read(name))))).toEqual(
      new Set([unarcDocument(DOT), DOT]),
    );
  });
});

describe("a closed pipe", () => {
  const closing = async (stream, args, cwd) => {
    const child = spawn(process.execPath, [BIN, ...args], { cwd });
    child[stream].destroy();
    const rest = child[stream === "stdout" ? "stderr" : "stdout"].toArray();
    const [status] = await once(child, "exit");
    return { status, rest: (await rest).join("") };
  };

  test("on standard error stops no work", async () => {
    const warned = svg('<path d="M0 0L"/>');
    const names = Array.from({ length: 30 }, (_, i) => `${10 + i}.svg`);
    const { cwd, list } = sandbox(Object.fromEntries(names.map((name) => [`in/${name}`, warned])));
    expect((await closing("stderr", ["svg", "in", "-o", "out"], cwd)).status).toBe(0);
    expect(list("out")).toEqual(names);
  });

  test.each(["svg a.svg", "svg a.svg -o /dev/stdout", "arc --sweep 90"])(
    "on standard output is no failure of `%s`",
    async (line) => {
      expect(await closing("stdout", line.split(" "), sandbox({ "a.svg": DOT }).cwd)).toEqual({
        status: 0,
        rest: expect.stringMatching(/^(1 file, 1 arc[^;\n]*\n)?$/),
      });
    },
  );
});
