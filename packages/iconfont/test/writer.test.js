import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { glyphOf, mismatch, parse } from "@bezarc/testing/fonts";
import { expect, test } from "vitest";
import { buildIconFont as bundled } from "../dist/index.js";
import { buildIconFont } from "../src/index.ts";
import { bar, dot, FORMATS } from "./samples.js";

const fixture = (name) => ({
  name,
  svg: readFileSync(new URL(`fixtures/writer/${name}.svg`, import.meta.url), "utf8"),
});

test("the bundle writes the bytes that ot-builder writes on Node", async () => {
  const icons = [dot("dot"), bar("é 字"), fixture("stairs"), fixture("bulge")];
  const options = { formats: ["otf", "ttf"], name: "é😀", ligatures: true };
  expect(await bundled(icons, options)).toEqual(await buildIconFont(icons, options));
});

test.each(["otf", "ttf"])("300 equal steps come out whole in %s", async (format) => {
  const stairs = fixture("stairs");
  const parsed = await parse((await buildIconFont([stairs], { format })).font);
  expect(glyphOf(parsed, 0xe000).path.commands.length).toBeGreaterThan(300);
  expect(mismatch(stairs.svg, parsed, 0xe000)).toBeLessThan(0.001);
});

test.each(["otf", "ttf"])("boxes follow the ink, not its control points, in %s", async (format) => {
  const bulge = fixture("bulge");
  const parsed = await parse((await buildIconFont([bulge], { format })).font);
  const { head, os2 } = parsed.tables;
  expect(head).toMatchObject({ xMin: 100, xMax: 1100, yMax: 950 });
  expect(Math.abs(head.yMin + 100)).toBeLessThanOrEqual(1);
  expect(os2).toMatchObject({ usWinAscent: 1050, usWinDescent: 150 });
  expect(mismatch(bulge.svg, parsed, 0xe000)).toBeLessThan(0.002);
});

test.each(["otf", "ttf"])(
  "blank glyphs add nothing to boxes and bearings in %s",
  async (format) => {
    const parsed = await parse((await buildIconFont([bar("a")], { format, ligatures: true })).font);
    const { head, hhea, cff } = parsed.tables;
    expect(head).toMatchObject({ xMin: 350, yMin: 400, xMax: 850, yMax: 500 });
    expect(hhea).toMatchObject({
      minLeftSideBearing: 350,
      minRightSideBearing: 350,
      xMaxExtent: 850,
    });
    expect(glyphOf(parsed, 0xe000)).toMatchObject({ leftSideBearing: 350, advanceWidth: 1200 });
    expect(parsed.glyphs.get(0).name).toBe(".notdef");
    if (format === "otf") expect(cff.topDict.fontBBox).toEqual([350, 400, 850, 500]);
  },
);

test("WOFF and WOFF2 hold cubics when asked", async () => {
  const { fonts } = await buildIconFont([dot("a")], { formats: FORMATS, outline: "cff" });
  const parsed = await Promise.all(fonts.map(({ bytes }) => parse(bytes)));
  const [otf, ttf, woff, woff2] = parsed.map((font) => glyphOf(font, 0xe000).path.commands);
  expect(otf.filter(({ type }) => type === "C")).toHaveLength(4);
  expect(ttf.some(({ type }) => type === "C")).toBe(false);
  expect([woff, woff2]).toEqual([otf, otf]);
});

test("a WOFF unpacks to the tables of its TTF, in their order", async () => {
  const { fonts } = await buildIconFont([fixture("stairs")], { formats: ["ttf", "woff"] });
  const [ttf, woff] = fonts.map(({ bytes }) => Buffer.from(bytes));
  expect([woff.readUInt32BE(8), woff.readUInt32BE(16)]).toEqual([woff.length, ttf.length]);
  const tables = Array.from({ length: woff.readUInt16BE(12) }, (_, i) => {
    const [start, stored, length] = [48, 52, 56].map((at) => woff.readUInt32BE(at + 20 * i));
    const data = woff.subarray(start, start + stored);
    const table = stored < length ? inflateSync(data) : data;
    return { start, padded: Buffer.concat([table], (length + 3) & ~3) };
  }).sort((a, b) => a.start - b.start);
  const body = Buffer.concat(tables.map(({ padded }) => padded));
  expect(body).toEqual(ttf.subarray(12 + 16 * tables.length));
});

test("every name and alias is a ligature, the longer ones first", async () => {
  const long = "x".repeat(65);
  const { font, warnings } = await buildIconFont(["s", "star", "star-half", long].map(dot), {
    ligatures: true,
    codePoints: { star: 0xe000, "a b": 0xe000, "a  b": 0xe000 },
  });
  const parsed = await parse(font);
  const textOf = (ids) => String.fromCodePoint(...ids.map((id) => parsed.glyphs.get(id).unicode));
  const ligatures = parsed.substitution.getLigatures("liga", "DFLT");
  expect(ligatures.map(({ sub, by }) => [textOf(sub), textOf([by])])).toEqual([
    ["a b", "\ue000"],
    ["star-half", "\ue002"],
    ["star", "\ue000"],
    ["s", "\ue001"],
  ]);
  expect(warnings.map(({ icon }) => icon)).toEqual(["a  b", long]);
});
