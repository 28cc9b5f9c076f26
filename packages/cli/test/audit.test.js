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
