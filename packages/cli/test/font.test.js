import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DOT, sandbox, svg } from "@bezarc/testing/command";
import { glyphOf, parse } from "@bezarc/testing/fonts";
import { describe, expect, test } from "vitest";

/** What version 0.1.0 wrote. */
const released = (name) =>
  readFileSync(new URL(`fixtures/font-0.1.0/${name}`, import.meta.url), "utf8");

const dots = (...names) => Object.fromEntries(names.map((name) => [`in/${name}.svg`, DOT]));

describe("the map", () => {
  test("outlives its icons", async () => {
    const { call, read, write, path, list } = sandbox({ ...dots("b"), "in/c.SVGZ": gzipSync(DOT) });
    expect((await call("font in -o out/my.woff2")).status).toBe(0);
    expect(list("out")).toEqual(["my.css", "my.html", "my.json", "my.woff2"]);
    rmSync(path("in/c.SVGZ"));
    write("in/a.svg", DOT);
    write("out/my.json", `\ufeff${read("out/my.json")}`);
    await call("font in -o out/my.otf");
    expect(JSON.parse(read("out/my.json"))).toEqual({ b: 0xe000, c: 0xe001, a: 0xe002 });
  });

  test.each(["{", '{"a": "x"}', "null", '{"port": 8080}'])(
    "%s stops the build and stays",
    async (map) => {
      const { call, read, list } = sandbox({ ...dots("a"), "my.json": map });
      expect(await call("font in -o my.otf")).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("my.json"),
      });
      expect([String(read("my.json")), list()]).toEqual([map, ["in", "in/a.svg", "my.json"]]);
    },
  );

  test("of IcoMoon is never written, and what is added to it keeps its code point", async () => {
    const map = '{"IcoMoonType":"selection","icons":[{"properties":{"name":"b","code":59648}}]}';
    const { call, read, write } = sandbox({ ...dots("b", "c"), "my.json": map });
    await call("font in -o my.otf");
    write("in/a.svg", DOT);
    expect((await call("font in -o my.otf")).status).toBe(0);
    expect(String(read("my.json"))).toBe(map);
    expect(JSON.parse(read("my.added.json"))).toEqual({ c: 59649, a: 59650 });
    expect(String(read("my.css"))).toContain('.my-b::before { content: "\\e900"; }');
  });

  test("names only namesakes by their folders, and they keep those names", async () => {
    const { call, read, path } = sandbox({
      ...dots("24/solid/kite", "24/line/kite", "24/line/moon", "sun", "old/sun"),
      "my.json": '{ "kite": 57344, "moon": 57345, "sun": 57346 }',
    });
    expect((await call("font in -o my.ttf")).stderr).toMatch(
      /named 24-solid-kite, since .* kite\n/,
    );
    const map = { kite: 57344, moon: 57345, sun: 57346 };
    const grown = { ...map, "24-line-kite": 57347, "24-solid-kite": 57348, "old-sun": 57349 };
    expect(JSON.parse(read("my.json"))).toEqual(grown);

    rmSync(path("in/24/line/kite.svg"));
    await call("font in -o my.ttf");
    expect(JSON.parse(read("my.json"))).toEqual(grown);
    expect(String(read("my.css")).match(/(?<=^\.my-)[\w-]+/gm)).toEqual([
      "moon",
      "sun",
      "24-solid-kite",
      "old-sun",
    ]);
  });
});

test("the flags for layout reach the font, and a style may be a file", async () => {
  const { call, read } = sandbox({ ...dots("a"), "set.css": "path { scale: 2 }" });
  const flags = "--descent 0.25 --height 48 --overflow visible --style set.css";
  expect((await call(`font in -o my.otf ${flags}`)).stderr).not.toContain("warning");
  const glyph = glyphOf(await parse(read("my.otf")), 0xe000);
  expect(glyph.getBoundingBox()).toMatchObject({ x1: 200, y1: 0, x2: 1000, y2: 400 });
  expect(await call("font in -o my.otf --style gone.css")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("gone.css"),
  });
});

describe("side files", () => {
  test("of version 0.1.0 are replaced, and its map goes on", async () => {
    const { call, read } = sandbox({
      ...dots("kite", "a b", "é<i>", "10", "sub/moon", "added", "new"),
      "icons.json": released("icons.json"),
      "icons.css": released("icons.css"),
      "icons.html": `\ufeff${released("icons.html").replaceAll("\n", "\r\n")}`,
    });
    expect((await call("font in -o icons.woff")).stderr).not.toContain("warning");
    const old = JSON.parse(released("icons.json"));
    expect(JSON.parse(read("icons.json"))).toEqual({ ...old, new: 0xe007 });
    const css = String(read("icons.css"));
    for (const rule of released("icons.css").match(/^.*content.*$/gm)) expect(css).toContain(rule);
    expect(String(read("icons.html"))).toContain("icons-new");
  });

  test("of the user's own are left, with a warning", async () => {
    const own = {
      "index.html": "<!doctype html>\n<p>Written by bezarc",
      "index.css": `${released("icons.css")}body { margin: 0; }\n`,
      "main.ts": "export {};",
    };
    const { call, read, path } = sandbox({ ...dots("a"), ...own });
    symlinkSync("main.ts", path("index.ts"));
    const { status, stderr } = await call("font in -o index.ttf --types");
    expect([status, read("index.ttf").length > 0]).toEqual([0, true]);
    expect(stderr.match(/^\S+(?=: warning: bezarc did not write)/gm)).toEqual([
      "index.css",
      "index.html",
      "index.ts",
    ]);
    for (const [name, text] of Object.entries(own)) expect(String(read(name))).toBe(text);
  });

  test("follow the flags, and the next build replaces them", async () => {
    const { call, read, write, list } = sandbox(dots("a"));
    const line = "font in -o o/my.TTF -o o/my.woff --types --prefix i --font-url /f --hash";
    await call(line);
    write("in/b.svg", DOT);
    expect((await call(`${line} --outline cff --ligatures`)).stderr).not.toContain("warning");
    expect(list("o")).toEqual(["my.TTF", "my.css", "my.html", "my.json", "my.ts", "my.woff"]);
    expect(String(read("o/my.css"))).toMatch(
      /"\/f\/my\.woff\?v=\w{12}".*"\/f\/my\.TTF\?v=\w{12}".*"liga".*\.i-b::before/s,
    );
    expect(read("o/my.woff").toString("latin1", 0, 8)).toBe("wOFFOTTO");
    for (const name of ["o/my.html", "o/my.ts"]) expect(String(read(name))).toContain("i i-b");
  });
});

test.each([
  ["-o a.ttf -o b.otf", /differ only in their extension/],
  ["-o a.ttf --outline cff", /for WOFF and WOFF2/],
  ["-o a.ttf --threads 1.5", /whole number/],
])("`font in %s` is wrong usage", async (flags, message) => {
  const { call, list } = sandbox(dots("a"));
  expect(await call(`font in ${flags}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(list()).toEqual(["in", "in/a.svg"]);
});

test("icons that cannot be drawn are summed up by cause, and a flag skips them", async () => {
  const texts = Array.from({ length: 9 }, (_, i) => [`in/b${i}.svg`, svg("<text>b</text>")]);
  const { call, list } = sandbox({
    ...dots("a"),
    ...Object.fromEntries(texts),
    "in/c.svg": Buffer.of(60, 200),
  });
  const { status, stderr } = await call("font in -o my.ttf");
  expect([status, list().includes("my.ttf")]).toEqual([1, false]);
  expect(stderr).toMatch(
    /c.svg: error: .*UTF-8.*\n(.*b\d.svg: line 1: error: .*\n){3}9 icons in all/,
  );
  expect(stderr).toMatch(/10 icons of 11 .*--skip-unsupported/);

  const skipping = await call("font in -o my.ttf --skip-unsupported --verbose");
  expect(skipping).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("1 icon, 10 skipped"),
  });
  expect(skipping.stderr.match(/svg: .*skipped/g)).toHaveLength(10);
});
