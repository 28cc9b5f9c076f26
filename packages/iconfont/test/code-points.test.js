import { glyphOf, parse } from "@bezarc/testing/fonts";
import { expect, test } from "vitest";
import { buildIconFont, readCodePoints } from "../src/index.ts";
import { bar, dot, twoTone } from "./samples.js";

const after = async (icons, codePoints) => (await buildIconFont(icons, { codePoints })).codePoints;

test("code points never move, and are never used again", async () => {
  const first = await after([dot("b"), dot("c")]);
  expect(first).toEqual({ b: 0xe000, c: 0xe001 });
  const second = await after([dot("b")], first);
  expect(await after([dot("a"), dot("b")], second)).toEqual({ ...first, a: 0xe002 });
});

test.each(["otf", "ttf"])("%s holds code points beyond the first private area", async (format) => {
  const stored = { old: 0xf8ff, letter: 65 };
  const { font, codePoints } = await buildIconFont(["letter", "new", "old"].map(dot), {
    format,
    codePoints: stored,
  });
  expect(codePoints).toEqual({ ...stored, new: 0xf0000 });
  const parsed = await parse(font);
  expect(Object.values(codePoints).map((point) => glyphOf(parsed, point).name)).toEqual([
    "uniF8FF",
    "uni0041",
    "uF0000",
  ]);
  expect(parsed.tables.os2).toMatchObject({ usFirstCharIndex: 65, usLastCharIndex: 0xffff });
});

test("the first character's index does not wrap either", async () => {
  const { font } = await buildIconFont([dot("a")], { codePoints: { a: 0xf0001 } });
  expect((await parse(font)).tables.os2.usFirstCharIndex).toBe(0xffff);
});

test("aliases share one glyph, with or without a file of their own", async () => {
  const codePoints = { home: 0xe005, house: 0xe005, hut: 0xe005, gone: 0xe001, lost: 0xe001 };
  const built = await buildIconFont([dot("house"), dot("hut")], { codePoints });
  expect(built).toMatchObject({ codePoints, icons: ["house", "hut"], warnings: [] });
  expect((await parse(built.font)).glyphs.length).toBe(2);
  expect(built.css.match(/^.*content.*$/gm)).toEqual(
    ["home", "house", "hut"].map((name) => `.icons-${name}::before { content: "\\e005"; }`),
  );
});

test("an alias with another picture gets a warning, and the map's first is drawn", async () => {
  const codePoints = { b: 0xe000, a: 0xe000 };
  const { font, warnings } = await buildIconFont([dot("a"), bar("b")], { codePoints });
  expect(warnings).toMatchObject([{ icon: "a", message: expect.stringContaining('alias of "b"') }]);
  expect(font).toEqual((await buildIconFont([bar("b")])).font);
});

test("svgtofont's map is read, and goes on in its own form", async () => {
  const kite = { encodedCode: "\\EA01", prefix: "x", className: "x-kite", unicode: "&#59905;" };
  const built = await buildIconFont([dot("kite"), dot("new")], { codePoints: { kite } });
  expect(built.codePoints).toEqual({ kite: 0xea01, new: 0xea02 });
  expect(JSON.parse(built.json)).toEqual({ kite, new: { encodedCode: "\\ea02" } });
});

test.each([
  ["ea01", "ea02"],
  ["EA01", "EA02"],
  ["0xea01", "0xea02"],
  ["\\ea01", "\\ea02"],
  ["\\uEA01", "\\uEA02"],
  ["U+EA01", "U+EA02"],
  ["&#xea01;", "&#xea02;"],
  ["&#59905;", "&#59906;"],
  ["59905", "59906"],
  ["\uea01", "\uea02"],
])("a map with %j goes on with %j", async (kite, next) => {
  const built = await buildIconFont([dot("kite"), dot("new")], { codePoints: { kite } });
  expect(built.codePoints).toEqual({ kite: 0xea01, new: 0xea02 });
  expect(JSON.parse(built.json)).toEqual({ kite, new: next });
});

test("digits alone are hex, unless they are a private code point in decimal", () => {
  expect(readCodePoints({ heart: "2764", far: "100000" })).toEqual({
    heart: 0x2764,
    far: 0x100000,
  });
});

const HOME = { name: "home, house", code: 0xe900 };
const FLAG = { name: "flag", code: 0xe901, codes: [0xe901, 0xe902] };

test.each([
  {
    IcoMoonType: "selection",
    icons: [{ icon: { paths: [] }, properties: HOME }, { properties: FLAG }],
  },
  { iconSets: [{ selection: [HOME, { order: 0, id: 1 }] }, { selection: [FLAG] }] },
  {
    name: "company",
    glyphs: [
      { css: "home", code: 0xe900 },
      { css: "house", code: 0xe900 },
      { css: "new", code: 0xe900, selected: false },
      { css: "flag", code: 0xe901 },
      { css: "flag", code: 0xe902 },
    ],
  },
])("another tool's file keeps its code points and its form (%#)", async (file) => {
  const icons = ["flag", "home", "new"].map(dot);
  const built = await buildIconFont(icons, { codePoints: file });
  expect(built.codePoints).toMatchObject({
    home: 0xe900,
    house: 0xe900,
    flag: 0xe901,
    new: 0xe903,
  });
  expect(JSON.parse(built.json)).toEqual({ ...file, bezarc: { new: 0xe903 } });
  expect(await after([dot("a")], JSON.parse(built.json))).toEqual({
    ...built.codePoints,
    a: 0xe904,
  });
});

test.each([
  [0xfeff, "U+FEFF"],
  [0xad, "U+00AD"],
  [0x200d, "U+200D"],
  [0xfe0f, "U+FE0F"],
  [0x85, "U+0085"],
])("%i is kept, with a warning that browsers do not draw it", async (point, label) => {
  const codePoints = { a: point, gone: 0x200b, letter: 0xe9 };
  expect(await buildIconFont([dot("a"), dot("letter")], { codePoints })).toMatchObject({
    codePoints,
    warnings: [{ icon: "a", message: expect.stringContaining(label) }],
  });
});

test.each([
  [{ a: "e00g" }, TypeError, /code point of "a" .* "e00g"/],
  [{ a: 0xd800 }, RangeError, /code point of "a" .* 55296/],
  [{ a: { encodedCode: "kite" } }, TypeError, /code point of "a" .*kite"}/],
  [{ glyphs: [{ code: 59392 }] }, TypeError, /name of each icon/],
  [{ icons: [{ properties: { name: "a" } }] }, TypeError, /code point of "a" .* undefined/],
  [{ a: null }, TypeError, /code point of "a" .* null/],
  [[], TypeError, /codePoints must be an object/],
  [{ last: 0x10fffd }, RangeError, /No private code point is left/],
])("a fault of the map is marked as one (%#)", async (codePoints, kind, message) => {
  const error = await after([dot("a")], codePoints).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect(error).toMatchObject({ code: "BAD_CODE_POINTS", message: expect.stringMatching(message) });
});

test("a faint glyph's code point comes after the icons', and stays", async () => {
  const first = await buildIconFont([twoTone("a"), dot("b")]);
  expect(first.codePoints).toEqual({ a: 0xe000, b: 0xe001, "a/faint": 0xe002 });
  const parsed = await parse(first.font);
  const heights = [0xe000, 0xe002].map((point) => glyphOf(parsed, point).getBoundingBox().y2);
  expect(heights).toEqual([500, 850]);

  const plain = await after([dot("a"), dot("c")], first.codePoints);
  expect(plain).toEqual({ ...first.codePoints, c: 0xe003 });
  const renamed = { z: 0xe000, ...plain };
  expect(await after([twoTone("z")], renamed)).toEqual(renamed);
});

test("a faint glyph cannot share its code point with an icon", async () => {
  await expect(after([twoTone("a"), dot("b")], { b: 0xe000, "a/faint": 0xe000 })).rejects.toThrow(
    'The faint glyph of "a" and "b" share',
  );
});
