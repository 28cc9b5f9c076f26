import { glyphOf, parse } from "@bezarc/testing/fonts";
import { afterEach, expect, test, vi } from "vitest";
import { buildIconFont } from "../src/index.ts";

const svg = (body) => `<svg viewBox="0 0 24 24">${body}</svg>`;
const dot = (name) => ({ name, svg: svg('<circle cx="12" cy="12" r="8"/>') });
const FORMATS = ["otf", "ttf", "woff2"];

afterEach(() => vi.useRealTimers());

test.each(FORMATS)("%s has the same bytes at any time and in any order", async (format) => {
  const first = await buildIconFont([dot("a"), dot("b")], { format });
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2041-05-06") });
  expect(await buildIconFont([dot("b"), dot("a")], { format })).toEqual(first);
});

test("code points never move, and are never used again", async () => {
  const after = async (names, codePoints) =>
    (await buildIconFont(names.map(dot), { codePoints })).codePoints;
  const first = await after(["b", "c"]);
  expect(first).toEqual({ b: 0xe000, c: 0xe001 });
  expect(await after(["a", "b"], await after(["b"], first))).toEqual({ ...first, a: 0xe002 });
});

test.each(FORMATS)("%s holds code points beyond the first private area", async (format) => {
  const stored = { old: 0xf8ff, letter: 65 };
  const { font, codePoints } = await buildIconFont(["letter", "new", "old"].map(dot), {
    format,
    codePoints: stored,
  });
  expect(codePoints).toEqual({ ...stored, new: 0xf0000 });
  const parsed = await parse(font);
  for (const point of Object.values(codePoints))
    expect(glyphOf(parsed, point).index).toBeGreaterThan(0);
});

test.each(["otf", "ttf"])("odd names stay text in %s and its pages", async (format) => {
  const odd = '</style><script>alert("x")</script>{}\\ é😀';
  const names = ["__proto__", odd, "a b", "a-b"];
  const { css, html, font, codePoints } = await buildIconFont(names.map(dot), {
    format,
    name: `1${odd}`,
  });
  expect(Object.keys(codePoints).sort()).toEqual(names.toSorted());
  expect(css + html).not.toMatch(/<script|alert\("/);
  expect(new Set(css.match(/^\.[^{]*::before \{ content/gm)).size).toBe(4);
  const stored = format === "ttf" ? odd.replace("😀", "\ufffd") : odd;
  expect((await parse(font)).names.windows.fontFamily.en).toBe(`1${stored}`);
});

test("one run lists every unsupported icon, and a flag skips them", async () => {
  const icons = [
    dot("good"),
    { name: "words", svg: svg("<text>A</text>") },
    { name: "broken", svg: "<svg" },
  ];
  const problems = [{ icon: "broken" }, { icon: "words" }];
  await expect(buildIconFont(icons)).rejects.toMatchObject({
    name: "UnsupportedIconsError",
    problems,
  });
  expect(await buildIconFont(icons, { skipUnsupported: true })).toMatchObject({
    icons: ["good"],
    skipped: problems,
  });
});

test.each([
  [[], {}, /icons.length/],
  [[dot("a"), dot("a")], {}, /Two icons are named "a"/],
  [[dot("a")], { format: "eot" }, /format .* "eot"/],
  [[dot("a")], { tolerance: -1 }, /^tolerance .* -1/],
  [[dot("a")], { codePoints: { a: "e000" } }, /code point of "a"/],
  [[dot("a")], { codePoints: { a: 0xe000, b: 0xe000 } }, /share the code point/],
])("bad input is named (%#)", async (icons, options, message) => {
  await expect(buildIconFont(icons, options)).rejects.toThrow(message);
});
