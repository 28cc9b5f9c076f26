import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { unarcDocument } from "@bezarc/svg";
import { DOT, sandbox, svg } from "@bezarc/testing/command";
import { expectNear } from "@bezarc/testing/helpers";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import manifest from "../package.json";

const CONVERTED = unarcDocument(DOT);

test("there is a version, and help with examples for every command", async () => {
  const { call } = sandbox();
  expect(await call("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  for (const command of ["", "arc", "svg", "corners", "harmonize", "font", "audit"]) {
    expect(await call(`${command} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Examples:\n {2}bezarc/),
    });
  }
});

test.each([
  ["", /^Usage: bezarc/],
  ["arc", /required option '--sweep/],
  ["arc --sweep wide", /not a finite number/],
  ["arc --sweep 90 --degree 3 --continuity 0", /families are/],
  ["svg a.svg --degree 4", /SVG has no command/],
  ["svg a.svg --tolerance 0", /tolerance must be .* not 0/],
  ["svg a.svg b/a.svg", /need -o FOLDER or --in-place/],
  ["svg a.svg b/a.svg -o out", /would both be written/],
  ["svg a.svg -o ./a.svg", /needs --in-place/],
  ["svg b -o b", /needs --in-place/],
  ["svg - --in-place", /Standard input/],
  ["font b -o icons.eot", /must end in/],
])("`bezarc %s` is wrong usage, and writes nothing", async (line, message) => {
  const { call, list } = sandbox({ "a.svg": DOT, "b/a.svg": DOT });
  expect(await call(line)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(list()).toEqual(["a.svg", "b", "b/a.svg"]);
});

test("arc shows the classic cubic's errors beside ours", async () => {
  const { call } = sandbox();
  expect((await call("arc --sweep 90")).stdout).toMatch(
    /cubic +1 +1.164% +9.035e-4\nclassic cubic +1 +2.145% +2.725e-4/,
  );
  const { points, curvatureError, classic } = JSON.parse(
    (await call("arc --sweep -90 --radius 2 --degree 4 --json")).stdout,
  );
  expectNear(
    [points.slice(-2), curvatureError, classic.curvatureError],
    [0, -2, 1.182e-4, 0.021447],
    1e-6,
  );
});

describe("svg", () => {
  test("converts a file or a pipe to standard output, with a summary on standard error", () => {
    const { run } = sandbox({ "a.svg": DOT });
    const stderr = expect.stringMatching(
      /^1 file, 1 arc, worst curvature error 1.16\d%, worst distance error 0.007\d+\n$/,
    );
    for (const result of [run("svg a.svg"), run("svg -", { input: DOT })]) {
      expect(result).toMatchObject({ status: 0, stdout: CONVERTED, stderr });
    }
  });

  test("converts a folder, going past bad files and naming them", async () => {
    const files = {
      "a.svg": svg("\n<g>"),
      "deep/B.SVG": DOT,
      "c.svg": svg('\n\n<path d="M0 0L"/>'),
      "._a.svg": "\0",
      "notes.txt": "",
    };
    const { call, list, read } = sandbox(files);
    for (const _ of ["first", "again"]) {
      const { status, stderr } = await call("svg . missing.svg -o out");
      expect(status).toBe(1);
      expect(stderr).toMatch(
        /^a.svg: line 2: Not well-formed.*\nc.svg: line 3: warning.*\nmissing.svg: no such file.*\n2 files.*2 failed\n$/,
      );
      expect(list("out")).toEqual(["c.svg", "deep", "deep/B.SVG"]);
    }
    expect(String(read("out/deep/B.SVG"))).toBe(CONVERTED);
  });

  test("in place keeps a link and the file's mode", async () => {
    const { call, path, read } = sandbox({ "a.svg": DOT });
    chmodSync(path("a.svg"), 0o640);
    symlinkSync("a.svg", path("link.svg"));
    expect((await call("svg link.svg --in-place")).status).toBe(0);
    expect(String(read("a.svg"))).toBe(CONVERTED);
    expect([
      lstatSync(path("link.svg")).isSymbolicLink(),
      statSync(path("a.svg")).mode & 0o777,
    ]).toEqual([true, 0o640]);
  });

  test.each([
    ["UTF-8", "\ufeff", "é😀"],
    ["UTF-16LE", "\ufeff", "é😀"],
    ["UTF-16BE", "\ufeff", "é😀"],
    ["UTF-16BE", "", "é😀"],
    ["UTF-8", '<?xml version="1.0" encoding="UTF-16"?>', "é"],
    ["windows-1252", '<?xml version="1.0" encoding="windows-1252"?>', "é€"],
    ["Shift_JIS", "<?xml version='1.0' encoding='Shift_JIS'?>", "円弧表"],
  ])("writes %s back as it came (%#)", async (encoding, start, words) => {
    const stored = (text) => iconv.encode(`${start}<!-- ${words} -->\r\n${text}`, encoding);
    expect((await sandbox({ "a.svg": stored(DOT) }).call("svg a.svg")).bytes).toEqual(
      stored(CONVERTED),
    );
  });

  test("zips as the input was, or as the output's name asks", async () => {
    const { call, read } = sandbox({ "a.SVGZ": gzipSync(DOT) });
    for (const output of ["out/", "plain.svg"]) await call(`svg a.SVGZ -o ${output}`);
    expect([gunzipSync(read("out/a.SVGZ")), read("plain.svg")].map(String)).toEqual([
      CONVERTED,
      CONVERTED,
    ]);
  });

  test("does not guess an undeclared encoding", async () => {
    const { call } = sandbox({ "a.svg": Buffer.from(`\n<!-- é -->${DOT}`, "latin1") });
    expect(await call("svg a.svg")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a.svg: line 2: .*not valid UTF-8/),
    });
  });
});

describe("audit", () => {
  test.each(["otf", "ttf", "woff2"])("audit finds the arc in a built %s", async (format) => {
    const { call } = sandbox({ "in/a.svg": DOT });
    await call(`font in -o my.${format}`);
    expect((await call(`audit my.${format}`)).stdout).toMatch(
      /U\+E000 +1 .*\n\n1 circular arc in 1 of 2 glyphs/,
    );
    const [{ radius, sweep }] = JSON.parse((await call(`audit my.${format} --json`)).stdout)
      .glyphs[0].arcs;
    expectNear([radius / 400, Math.abs(sweep) / Math.PI], [1, 1], 0.01);
  });

  test.each([
    [DOT, /not an OTF/],
    [`OTTO${"x".repeat(99)}`, /damaged/],
    [`wOF2${"\0".repeat(99)}`, /damaged/],
  ])("audit names a file that is no font (%#)", async (content, message) => {
    expect(await sandbox({ "a.otf": content }).call("audit a.otf")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});
