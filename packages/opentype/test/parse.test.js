import { oddFont } from "@bezarc/testing/odd-fonts";
import { describe, expect, test } from "vitest";
import { audit, parseFont } from "../src/index.ts";
import { parsed } from "./audit-support.js";
import { bytesOf, characterMap, fontWith, store } from "./cff-support.js";

const TRIANGLE = "10 20 rmoveto 100 0 0 100 rlineto";
const calls = (subr, times) => `${subr - 107} callgsubr `.repeat(times).trim();
/** Each calls the next so many times. */
const chain = (length, times) =>
  Array.from({ length }, (_, i) => (i < length - 1 ? calls(i + 1, times) : "1 1 rlineto"));

test.each(["seac.otf", "composites.ttf", "cff-fractional.otf", "variable-circle-only-at-900.ttf"])(
  "%s has the outlines that opentype.js gives",
  (name) => {
    const outlinesOf = ({ glyphs }) =>
      Array.from({ length: glyphs.length }, (_, i) => glyphs.get(i).path.commands);
    expect(outlinesOf(parseFont(oddFont(name)))).toEqual(outlinesOf(parsed(oddFont(name))));
  },
);

describe("a glyph is left out, with the cause, and the others are read", () => {
  const cff2 = { version: 2, variations: store() };
  test.each([
    ["call one another in a loop", calls(0, 1), { subrs: [calls(0, 50)] }],
    ["call one another in a loop", calls(0, 1), { subrs: [calls(1, 50), calls(0, 50)] }],
    [
      "call one another in a loop",
      calls(0, 1),
      { subrs: [calls(0, 50)], isCid: true, select: [3, 0, 1, 0, 0, 0, 0, 2] },
    ],
    ["nest more than 10 deep", calls(0, 1), { subrs: chain(11, 1) }],
    ["more than 262144 steps", calls(0, 1), { subrs: chain(10, 50) }],
    ["subroutine that the font does not have", calls(3, 1), {}],
    ["subroutine that the font does not have", "0 callsubr", {}],
    ["more than 513 operands", `${"1 ".repeat(514)}rlineto`, {}],
    // In the standard charset glyph 1 is the space, whose code is 32.
    ["components hold one another in a loop", "0 0 32 32 endchar", {}],
    ["component that the font does not have", "0 0 65 65 endchar", {}],
    ["blends -1 values", "1 2 -1 blend", cff2],
    ["blends 0.5 values", "1 2 0.5 blend", cff2],
    ["blends 30000 values", "1 2 30000 blend", cff2],
    ["variation data that the font does not have", "7 vsindex 1 2 1 blend", cff2],
  ])("%s", (cause, charstring, parts) => {
    const font = parseFont(fontWith({ ...parts, glyphs: [TRIANGLE, charstring] }));
    expect(audit(font).unreadable).toMatchObject([
      { index: 1, reason: expect.stringContaining(cause) },
    ]);
    expect(font.glyphs.get(0).path.commands[2]).toEqual({ type: "L", x: 110, y: 120 });
  });

  test("but the bytes of a hint mask are no calls, and ten levels are allowed", () => {
    const glyphs = [`1 2 hintmask #29 ${TRIANGLE} ${calls(0, 1)}`];
    expect(audit(parseFont(fontWith({ glyphs, subrs: chain(10, 1) }))).unreadable).toEqual([]);
  });
});

test.each([
  ["no room for 65535 charstrings", { charStrings: [255, 255, 1, 1, 1] }],
  ["no room for 4294967295 charstrings", { version: 2, charStrings: [255, 255, 255, 255, 1, 1] }],
  ["offsets of 0 bytes", { version: 2, charStrings: [255, 255, 255, 255, 0, 1] }],
  ["charstrings run backwards", { charStrings: [0, 2, 1, 1, 3, 1, 14, 14] }],
  ["the end cuts off the charstrings", { charStrings: [0, 1, 1, 1, 200, 14] }],
  ["ranges run backwards", { version: 2, select: [3, 0, 2, 0, 0, 0, 0, 1, 0, 0, 0] }],
  ["store has 65535 items", { version: 2, variations: store(65535) }],
  ["dictionary blends -1 values", { version: 2, own: [29, ...bytesOf(-1, 4), 23] }],
  ["times as long as its file", { glyphs: Array(99).fill(calls(0, 1)), subrs: chain(10, 50) }],
  ["more characters than Unicode has", {}, { cmap: characterMap(0, 0xfffffff0) }],
])("a font is refused: %s", (cause, parts, others) => {
  expect(() => parseFont(fontWith({ glyphs: [TRIANGLE], ...parts }, others))).toThrow(cause);
});

test.each([
  ["static", "10.5 20 rmoveto 100 0 0 100 rlineto", undefined],
  ["variable", "10.5 20 7 9 2 blend rmoveto 100 0 0 100 rlineto", store()],
])("%s CFF2 is read at its default, with its fractions", (_, charstring, variations) => {
  const font = parseFont(fontWith({ version: 2, glyphs: [charstring], variations }));
  expect(font.glyphs.get(0).path.commands[2]).toEqual({ type: "L", x: 110.5, y: 120 });
});

test("what is no font is refused", () => {
  expect(() => parseFont("a.otf")).toThrow(/file must be the bytes of a font/);
  expect(() => parseFont(Buffer.from("wOFF"))).toThrow(/Unpack a WOFF/);
});
