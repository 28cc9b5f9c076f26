import { glyphOf, parse } from "@bezarc/testing/fonts";
import { expect, test } from "vitest";
import { buildIconFont, runDrawTask } from "../../dist/index.js";
import { bar, twoTone } from "../samples.js";

/** The icons are all alike, so one drawing serves. */
const draw = (tasks) => Array(tasks.length).fill(runDrawTask(tasks[0]));
const many = (count, icon) => Array.from({ length: count }, (_, i) => icon(`${1e5 + i}`));

test.each(["otf", "ttf"])("20,000 icons fit in %s", async (format) => {
  const { font, codePoints } = await buildIconFont(many(20_000, bar), { format, draw });
  const parsed = await parse(font);
  expect(parsed.glyphs.length).toBe(20_001);
  expect(glyphOf(parsed, codePoints[119_999]).getBoundingBox()).toMatchObject({ x1: 350, x2: 850 });
});

test("more glyphs than a font can number are refused", async () => {
  const built = buildIconFont(many(32_001, twoTone), { draw });
  await expect(built).rejects.toThrow("limit of 64,000");
});

test("scattered code points are written up to their limit, and refused beyond it", async () => {
  const icons = many(8001, bar);
  const codePoints = Object.fromEntries(icons.map(({ name }, i) => [name, 0x3400 + 2 * i]));
  const { font } = await buildIconFont(icons.slice(1), { codePoints, draw });
  expect(glyphOf(await parse(font), 0x3400 + 16_000).index).toBe(8000);
  await expect(buildIconFont(icons, { codePoints, draw })).rejects.toThrow("limit of 8,000");
});
