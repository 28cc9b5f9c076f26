import { gunzipSync, gzipSync } from "node:zlib";
import { readSources } from "@bezarc/font-sources";
import { harmonizeDocument, roundDocument } from "@bezarc/svg";
import { DOT, sandbox, svg } from "@bezarc/testing/command";
import { ufo } from "@bezarc/testing/ufo";
import { describe, expect, test } from "vitest";

const stem = (width) => `0 0 line, ${width} 0 line, ${width} 500 line, 0 500 line`;
const TRIANGLE = "0 0 line, 400 0 line, 200 500 line";
const HUMP = "400 0 line, 400 200, 300 300, 200 300 curve, 40 300, 0 100, 0 0 curve";
const FAMILY = {
  "in/Family.designspace":
    '<designspace format="4.0"><sources><source filename="Light.ufo"/><source filename="Bold.ufo"/></sources></designspace>',
  ...ufo("in/Light.ufo", { i: stem(100), l: stem(120), odd: stem(100) }),
  ...ufo("in/Bold.ufo", { i: stem(200), l: stem(240), odd: TRIANGLE }),
};

const segmentCounts = (path, name) =>
  readSources(path).masters.map((master) => master.glyph(name).contours[0].segments.length);
const contents = ({ read }, names) => names.map((name) => String(read(name)));

describe("on SVG", () => {
  test("corners takes its flags, keeps each file's form, and goes past a bad one", async () => {
    const shapes = svg(
      '<rect x="20" width="9" height="9"/><polygon points="0,0 9,0 9,9 5,4 0,9"/>',
    );
    const animated = svg('<path d="M0 0h9v9z"><set attributeName="d" to="M0 0"/></path>');
    const files = { "in/a.svgz": gzipSync(shapes), "in/b.svg": animated, "in/c.svg": "<svg" };
    const { call, read } = sandbox(files);
    const flags = "--radius 1 --inner-radius 0.5 --smoothing 0.3 --precision 3 --degree 2";
    const { status, stderr } = await call(`corners in -o out ${flags}`);
    expect(stderr).toMatch(
      /^in.b.svg: line 1: warning: .*animated.*\nin.c.svg: line 1: .*\n2 files, 9 corners; 1 failed\n$/,
    );
    const options = { radius: 1, innerRadius: 0.5, smoothing: 0.3, precision: 3, degree: 2 };
    expect([status, String(gunzipSync(read("out/a.svgz"))), String(read("out/b.svg"))]).toEqual([
      1,
      roundDocument(shapes, options),
      animated,
    ]);
  });

  test("corners takes the document's units and a selector, and refuses what is neither", async () => {
    const text = svg(
      '<rect id="a" width="9" height="9" transform="scale(2)"/><path d="M30 0h9v9z"/>',
    );
    const { call, read } = sandbox({ "a.svg": text });
    await call("corners a.svg --radius 2 --units document --only #a -o b.svg");
    expect(String(read("b.svg"))).toMatch(/ d="M1 0.*"M30 0h9v9z"/);
    for (const flag of ["--units px", "--only a>"])
      expect((await call(`corners a.svg --radius 2 ${flag}`)).status).toBe(2);
  });

  test("corners sums up what is not as asked, and lists it on request", () => {
    const { run } = sandbox({
      "a.svg": '<svg xmlns="http://www.w3.org/2000/svg">\n<path d="M0 0L100 5L0 10Z"/></svg>',
    });
    const said = (flag = "") => run(`corners a.svg --radius 2 --max-depth 3 ${flag}`.trim()).stderr;
    expect(said()).toMatch(
      /^1 file, 3 corners\n {2}1 corner smaller: its tip would retreat too far\nAdd --verbose/,
    );
    expect(said("--verbose")).toMatch(
      /^a.svg: line 2: at 100, 5: radius 0.15768\d, not 2: its tip/,
    );
  });

  test("harmonize --blend blends what sliding leaves, and says what it could not", async () => {
    const input = svg('<path d="M0 0H10C16 0 20 4 20 14"/>');
    const { call, read } = sandbox({ "a.svg": input });
    expect((await call("harmonize a.svg --blend -o b.svg")).stderr).toBe("1 file, 1 node\n");
    expect(String(read("b.svg"))).toBe(harmonizeDocument(input, { blend: true }));
    expect((await call("harmonize a.svg --blend -o c.svg --precision 1 --verbose")).stderr).toMatch(
      /^a.svg: line 1: at 10, 0: left: the grid is too coarse.*\n.*0 nodes\n {2}1 node left/,
    );
  });

  test("harmonize reads a pipe", () => {
    const input = svg('<path d="M20 0C20 10 15 15 10 15C2 15 0 5 0 0"/>');
    expect(sandbox().run("harmonize - --tolerance 9", { input })).toMatchObject({
      status: 0,
      stdout: harmonizeDocument(input),
      stderr: "1 file, 1 node\n",
    });
  });
});

describe("on font sources", () => {
  test("a designspace is copied with its masters, and what is left is told", async () => {
    const box = sandbox(FAMILY);
    const { status, stderr } = await box.call("corners in/Family.designspace --radius 20 -o out");
    expect(stderr).toMatch(
      /^in.Family.designspace: incompatible before.*: odd: .*\n1 font source, 2 changed glyphs, 8 corners, 0 left\n$/,
    );
    const counts = ["i", "odd"].map((name) =>
      segmentCounts(box.path("out/Family.designspace"), name),
    );
    expect([status, ...counts]).toEqual([0, [8, 8], [4, 3]]);
    expect(contents(box, Object.keys(FAMILY))).toEqual(Object.values(FAMILY));
  });

  test("in place, only the named glyphs change", async () => {
    const box = sandbox(FAMILY);
    expect(
      (await box.call("corners in/Family.designspace --radius 20 --glyphs l --in-place")).status,
    ).toBe(0);
    const changed = Object.keys(FAMILY).filter((name) => String(box.read(name)) !== FAMILY[name]);
    expect(changed).toEqual(["in/Light.ufo/glyphs/l.glif", "in/Bold.ufo/glyphs/l.glif"]);
  });

  test("a broken glyph in the last master leaves every master as it was", async () => {
    const files = { ...FAMILY, "in/Bold.ufo/glyphs/odd.glif": "<glyph>\n<outline>" };
    const box = sandbox(files);
    expect(await box.call("corners in/Family.designspace --radius 20 --in-place")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^in.Bold.ufo.glyphs.odd.glif: line 2: /),
    });
    expect(contents(box, Object.keys(files))).toEqual(Object.values(files));
  });

  test("a UFO's copy takes the name of the output", async () => {
    const { call, read } = sandbox(ufo("a.ufo", { n: HUMP }));
    expect((await call("harmonize a.ufo -o b.ufo")).stderr).toContain("1 changed glyph, 1 node");
    expect(String(read("b.ufo/glyphs/n.glif"))).not.toContain('x="200" y="300"');
  });

  test("a copy that the system refuses is named, with the cause", async () => {
    const { call } = sandbox({ ...FAMILY, taken: "" });
    const { status, stderr } = await call("corners in/Bold.ufo --radius 9 -o taken/Round.ufo");
    expect(status).toBe(1);
    expect(stderr).toMatch(/taken.Round\.ufo: file already exists/);
  });

  test("they mix with SVG files, and no copy replaces another", async () => {
    const { call, list } = sandbox({
      ...FAMILY,
      ...ufo("Bold.ufo", { n: HUMP }),
      "a.svg": DOT,
      "b.glyphs": "{}",
    });
    const { stderr } = await call("harmonize a.svg b.glyphs Bold.ufo in/Family.designspace -o out");
    expect(stderr).toMatch(
      /^b.glyphs: line 1: .*no fontMaster.*\n.*already has Bold.ufo.*\n1 file, 1 font/,
    );
    expect(list("out").filter((name) => !name.includes("/"))).toEqual(["Bold.ufo", "a.svg"]);
  });
});

test.each([
  ["corners a.svg --smoothing 2", /smoothing must be .* not 2/],
  ["corners a.svg --glyphs a", /--glyphs is for font sources/],
  ["corners in/Bold.ufo -o out --precision 2", /--precision is for SVG/],
  ["corners in/Bold.ufo in/Family.designspace --radius 9 --in-place", /share Bold.ufo/],
  ["harmonize a.svg in/Bold.ufo -o out --blend", /--blend is for SVG files.*Bold.ufo is a font/],
  ["harmonize in/Bold.ufo", /need -o PATH or --in-place/],
  ["harmonize in/Family.designspace -o in", /needs --in-place/],
])("`bezarc %s` is wrong usage, and writes nothing", async (line, message) => {
  const { call, list } = sandbox({ ...FAMILY, "a.svg": DOT });
  const before = list();
  expect(await call(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(list()).toEqual(before);
});
