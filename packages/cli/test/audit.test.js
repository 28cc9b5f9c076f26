import { createRequire } from "node:module";
import { deflateSync } from "node:zlib";
import { sandbox } from "@bezarc/testing/command";
import { oddFont } from "@bezarc/testing/odd-fonts";
import { describe, expect, test } from "vitest";

const opentype = createRequire(import.meta.url)("opentype.js");

const tablesOf = (font) =>
  Array.from({ length: font.readUint16BE(4) }, (_, i) => {
    const at = 12 + 16 * i;
    const [offset, length] = [font.readUint32BE(at + 8), font.readUint32BE(at + 12)];
    return { at, tag: font.subarray(at, at + 4), data: font.subarray(offset, offset + length) };
  });

const words = (...values) =>
  Buffer.from(values.map((n) => n.toString(16).padStart(8, "0")).join(""), "hex");

function collectionOf(...fonts) {
  let start = 12 + 4 * fonts.length;
  const starts = fonts.map((font) => {
    for (const { at } of tablesOf(font))
      font.writeUint32BE(font.readUint32BE(at + 8) + start, at + 8);
    start += font.length;
    return start - font.length;
  });
  return Buffer.concat([Buffer.from("ttcf"), words(0x10000, fonts.length, ...starts), ...fonts]);
}

function woffOf(font) {
  const tables = tablesOf(font).map(({ tag, data }) => {
    const zipped = deflateSync(data);
    return { tag, data, stored: zipped.length < data.length ? zipped : data };
  });
  let offset = 44 + 20 * tables.length;
  const entries = tables.flatMap(({ tag, data, stored }) => {
    offset += stored.length;
    return [tag, words(offset - stored.length, stored.length, data.length, 0)];
  });
  const header = words(
    font.readUint32BE(0),
    offset,
    tables.length << 16,
    font.length,
    0,
    0,
    0,
    0,
    0,
    0,
  );
  return Buffer.concat([
    Buffer.from("wOFF"),
    header,
    ...entries,
    ...tables.map(({ stored }) => stored),
  ]);
}

/** A font whose one letter has a kink of 2.86° at (0, 0). */
function kinked() {
  const path = new opentype.Path();
  path.moveTo(-200, 0);
  path.lineTo(0, 0);
  path.curveTo(100, 5, 200, 100, 200, 200);
  const glyphs = [".notdef", "k"].map(
    (name, i) =>
      new opentype.Glyph({ name, advanceWidth: 500, path: i ? path : new opentype.Path() }),
  );
  const metrics = { unitsPerEm: 1000, ascender: 800, descender: -200 };
  return Buffer.from(
    new opentype.Font({
      familyName: "Kinked",
      styleName: "Bold",
      ...metrics,
      glyphs,
    }).toArrayBuffer(),
  );
}

function reportOf(bytes, flags = "") {
  const { stdout, ...rest } = sandbox({ font: bytes }).run(`audit font --json ${flags}`);
  return { ...rest, ...JSON.parse(stdout) };
}

describe("binary fonts", () => {
  test("what opentype.js logs stays out of the JSON", () => {
    expect(reportOf(oddFont("cff-dotsection.otf"))).toMatchObject({
      status: 0,
      stderr: "",
      arcCount: 1,
      unreadable: [],
    });
  });

  test("a glyph that cannot be read is named, and fails only a limit", () => {
    const font = oddFont("cff-div-operator.otf");
    expect(reportOf(font)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/warning: the glyph A .* operator 12 12/),
      glyphCount: 2,
      unreadable: [{ glyph: "A" }],
    });
    expect(reportOf(font, "--max-kink 1").status).toBe(1);
  });

  test("a font needs no name, but a missing table that it needs is named", () => {
    const font = oddFont("no-name.ttf");
    const without = (...tags) =>
      Buffer.from(
        tags.reduce((text, tag) => text.replace(tag, "zzzz"), font.toString("latin1")),
        "latin1",
      );
    expect(reportOf(without("post", "cmap"))).toMatchObject({
      status: 0,
      glyphs: [{ glyph: "#1" }],
    });
    expect(sandbox({ font: without("maxp") }).run("audit font")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no maxp table"),
    });
  });

  test("composites count once, in a WOFF too", () => {
    expect(reportOf(woffOf(oddFont("composites.ttf")))).toMatchObject({
      arcCount: 1,
      glyphs: [{ name: "A", unicode: 65 }],
    });
  });

  test("the text says that only a default instance was read", () => {
    const { run } = sandbox({ font: oddFont("variable-circle-only-at-900.ttf") });
    expect(run("audit font").stdout).toContain("only its default instance was read");
  });

  test("a collection gives its first face, or the one asked for", () => {
    const both = collectionOf(oddFont("seac.otf"), kinked());
    expect(reportOf(both)).toMatchObject({
      arcCount: 2,
      notes: [expect.stringContaining("1 KinkedBold")],
    });
    expect(reportOf(both, "--face KinkedBold").kinks).toMatchObject([{ glyph: "k" }]);
    expect(sandbox({ both }).run("audit both --face 2")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--face must be one of 0.*, 1 KinkedBold, not 2/),
    });
  });
});

const plist = (body) => `<?xml version="1.0"?><plist version="1.0"><dict>${body}</dict></plist>`;

/** A master whose one letter has a smooth node at (0, 0), with this handle and far handle after it. */
const ufo = (name, rise, drop) => ({
  [`${name}/metainfo.plist`]: plist("<key>formatVersion</key><integer>2</integer>"),
  [`${name}/glyphs/contents.plist`]: plist("<key>n</key><string>n.glif</string>"),
  [`${name}/glyphs/n.glif`]: `<glyph name="n" format="1"><unicode hex="006E"/><outline><contour>
    <point x="-200" y="-200" type="line"/><point x="-200" y="-100"/><point x="-100" y="0"/>
    <point x="0" y="0" type="curve" smooth="yes"/><point x="100" y="${rise}"/>
    <point x="200" y="${2 * rise - drop}"/><point x="200" y="-200" type="curve"/>
  </contour></outline></glyph>`,
});

const FAMILY = {
  ...ufo("Light.ufo", 5, 100),
  ...ufo("Bold.ufo", 0, 50),
  "Family.designspace": `<designspace format="4.0"><sources>
    <source filename="Light.ufo"/><source filename="Bold.ufo"/></sources></designspace>`,
};

describe("sources", () => {
  test("the tables and the proof name glyph, master, contour and node", () => {
    const { run, read } = sandbox(FAMILY);
    const { status, stdout } = run(
      "audit Family.designspace --html proof.html --max-kink 2.9 --max-jump 0.51",
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/n +U\+006E +50% +Bold.ufo +0 +\(0, 0\)/);
    expect(stdout).toMatch(/n +U\+006E +2.86° +Light.ufo +0 +\(0, 0\)/);
    expect(String(read("proof.html")).match(/<svg/g)).toHaveLength(2);
  });

  test.each([
    ["--max-kink 2.8", "n in Light.ufo, contour 0 at (0, 0): a kink of 2.86°"],
    ["--max-jump 0.49", "n in Bold.ufo, contour 0 at (0, 0): a jump of 50%"],
  ])("%s is exceeded, and the report is still whole", (flag, line) => {
    const { status, stdout, stderr } = sandbox(FAMILY).run(
      `audit Family.designspace --json ${flag}`,
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining(line)]);
    expect(JSON.parse(stdout)).toMatchObject({ glyphCount: 1, kinks: [{}], jumps: [{}] });
  });

  test("a broken glyph file is named, and the rest is audited", () => {
    const { run } = sandbox({ ...FAMILY, "Bold.ufo/glyphs/n.glif": "<glyph>\n<outline></glyph>" });
    expect(run("audit Family.designspace")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("1 kink in 1 glyph"),
      stderr: expect.stringMatching(/Bold.ufo.glyphs.n.glif: line 2/),
    });
  });
});

test.each([
  ["a.glyphs", 1, /glyphsLib/],
  ["a.otf --max-jump -1", 2, /--max-jump must be 0 or more/],
  ["a.otf --html ./a.otf", 2, /is an input/],
  ["Bold.ufo --html Bold.ufo/glyphs/n.glif", 2, /inside the source/],
  ["Bold.ufo --face 1", 2, /--face is for a font collection/],
])("`audit %s` is refused", (line, status, message) => {
  const { run } = sandbox({ ...FAMILY, "a.otf": kinked(), "a.glyphs": "{}" });
  expect(run(`audit ${line}`)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
