import { createHash } from "node:crypto";
import { svg } from "@bezarc/testing/command";
import { parse } from "@bezarc/testing/fonts";
import { transformSync } from "esbuild";
import { afterEach, expect, test, vi } from "vitest";
import { buildIconFont, runDrawTask } from "../src/index.ts";
import { dot, FORMATS } from "./samples.js";

afterEach(() => vi.useRealTimers());

test.each(FORMATS)("%s has the same bytes at any time and in any order", async (format) => {
  const options = { format, ligatures: true };
  const first = await buildIconFont([dot("a"), dot("b")], options);
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2041-05-06") });
  expect(await buildIconFont([dot("b"), dot("a")], options)).toEqual(first);
});

test.each(["otf", "ttf"])("odd names stay text in %s and its pages", async (format) => {
  const odd = '</style><script>alert("x")</script>{}\\ é😀';
  const names = ["__proto__", odd, "a b", "a-b"];
  const { css, html, ts, font, codePoints } = await buildIconFont(names.map(dot), {
    format,
    name: `1${odd}`,
  });
  expect(Object.keys(codePoints).sort()).toEqual(names.toSorted());
  expect(css + html + ts).not.toMatch(/<script|alert\("/);
  expect(new Set(css.match(/^\.[^{]*::before \{ content/gm)).size).toBe(4);
  expect((await parse(font)).names.windows.fontFamily.en).toBe(`1${odd}`);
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

test("many refusals of one cause are summed up in the message", async () => {
  const icons = Array.from({ length: 40 }, (_, i) => ({
    name: `${i}`,
    svg: svg("<text>A</text>"),
  }));
  const error = await buildIconFont(icons).catch((thrown) => thrown);
  expect(error.problems).toHaveLength(40);
  expect(error.message.match(/, line 1: /g)).toHaveLength(5);
  expect(error.message).toContain("and 35 more");
});

test("several formats are those of single builds, under one stylesheet", async () => {
  const { font, fonts, css } = await buildIconFont([dot("a")], { formats: FORMATS });
  expect(font).toBe(fonts[0].bytes);
  for (const [i, format] of FORMATS.entries()) {
    const { font: bytes } = await buildIconFont([dot("a")], { format });
    expect(fonts[i]).toEqual({ format, fileName: `icons.${format}`, bytes });
  }
  expect(css.match(/url\(.*?\) format\(.*?\)/g)).toEqual([
    'url("icons.woff2") format("woff2")',
    'url("icons.woff") format("woff")',
    'url("icons.otf") format("opentype")',
    'url("icons.ttf") format("truetype")',
  ]);
});

test("the URL has the folder, the file's name and a hash that follows the content", async () => {
  const options = { fontUrl: '/my "fonts"', fileNames: { otf: "a#b.OTF" }, hash: true };
  const { css, html, font } = await buildIconFont([dot("a")], options);
  const hash = createHash("sha256").update(font).digest("hex").slice(0, 12);
  expect(css).toContain(`url("/my \\22 fonts\\22 /a%23b.OTF?v=${hash}")`);
  expect(html).toContain(`url("a%23b.OTF?v=${hash}")`);
  expect((await buildIconFont([dot("a"), dot("b")], options)).css).not.toContain(hash);
});

test("the TypeScript file holds every name as text, with the prefixed classes", async () => {
  const names = ["__proto__", "1", 'a"`\\*/', "line\nbreak\u2028"];
  const { ts, codePoints, css } = await buildIconFont(names.map(dot), { prefix: "i" });
  const { code } = transformSync(ts, { loader: "ts" });
  const module = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(Object.entries(module.codePoints)).toEqual(Object.entries(codePoints));
  expect(module.iconNames.toSorted()).toEqual(names.toSorted());
  expect(module.classNames[1]).toBe("i i-1");
  expect(css).toMatch(/^\.i::before \{\n {2}font-family: "icons".*^\.i-1::before/ms);
});

test("icons may be drawn elsewhere, in any order", async () => {
  const icons = [dot("a"), { name: "b", svg: svg('<path d="M0 0h9v9z"/>') }];
  const draw = async (tasks, onDrawn) => {
    const results = structuredClone(tasks).reverse().map(runDrawTask).reverse();
    for (const _ of results) onDrawn();
    return structuredClone(results);
  };
  const onProgress = vi.fn();
  expect(await buildIconFont(icons, { draw, onProgress })).toEqual(await buildIconFont(icons));
  expect(onProgress.mock.calls.join(" ")).toBe("1,2 2,2");
  await expect(buildIconFont(icons, { draw: () => [] })).rejects.toThrow(/Result 0 of draw/);
});

test("arguments are read before the first await", async () => {
  const icons = [dot("a")];
  const options = { formats: ["ttf"], codePoints: { a: { encodedCode: "\\e123" } } };
  const expected = await buildIconFont(icons, options);
  const pending = buildIconFont(icons, options);
  options.formats.push("otf");
  options.codePoints.a.encodedCode = "";
  icons[0].name = "b";
  expect(await pending).toEqual(expected);
});

test.each([
  [[], /icons.length/],
  [[dot("a"), dot("a")], /Two icons are named "a"/],
  [[{ name: "a" }], /icons\[0\].svg/],
])("bad icons are named (%#)", async (icons, message) => {
  await expect(buildIconFont(icons)).rejects.toThrow(message);
});

test.each([
  [{ format: "eot" }, /format .* "eot"/],
  [{ formats: [] }, /formats must/],
  [{ format: "otf", formats: ["ttf"] }, /not both/],
  [{ format: "ttf", outline: "cff" }, /for WOFF and WOFF2/],
  [{ format: "woff", outline: "cubic" }, /outline .* "cubic"/],
  [{ tolerance: -1 }, /^tolerance .* -1/],
  [{ prefix: " " }, /prefix/],
  [{ fontUrl: "/fonts/icons.otf" }, /fontUrl .* folder/],
  [{ fileNames: { ttf: "a.ttf" } }, /"ttf", which is not among/],
  [{ ligatures: "no" }, /ligatures .* boolean/],
  [{ name: "a".repeat(1001) }, /limit of 1,000/],
  [null, /options must be an object/],
])("a bad option is named (%#)", async (options, message) => {
  await expect(buildIconFont([dot("a")], options)).rejects.toMatchObject({
    code: "BAD_OPTIONS",
    message: expect.stringMatching(message),
  });
});
