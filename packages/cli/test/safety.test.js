import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { unarcDocument } from "@bezarc/svg";
import { BIN, DOT, FULL_DISK, sandbox } from "@bezarc/testing/command";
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
