import { serve } from "@bezarc/testing/browser";
import { sandbox } from "@bezarc/testing/command";
import { expect, onTestFinished, test } from "vitest";
import { designspace, letters, ufo } from "../../../font-sources/test/family.js";

test("a proof of 1,000 glyphs lays out what is in sight, shows names as text, and asks for nothing", async () => {
  const name = "<img src=x id=made>";
  const escaped = name.replace("<", "&lt;");
  const master = (path, stem) => {
    const glyphs = Array.from({ length: 1000 }, (_, i) => [`g${i}`, letters(stem).L]);
    const files = ufo(path, Object.fromEntries(glyphs));
    const contents = `${path}/glyphs/contents.plist`;
    delete files[`${path}/fontinfo.plist`];
    return { ...files, [contents]: files[contents].replace("<key>g999<", `<key>${escaped}<`) };
  };
  const { cwd, run } = sandbox({
    "F.designspace": designspace(["Light.ufo", 300], [`${escaped}.ufo`, 700]).replaceAll(
      'name="weight"',
      `name="${escaped}"`,
    ),
    ...master("Light.ufo", 90),
    ...master(`${name}.ufo`, 170),
  });
  const { stderr } = run("corners F.designspace --radius 20 -o out --html dist/index.html");
  expect(stderr).toContain("1,000 changed glyphs");
  const site = await serve(cwd);
  onTestFinished(() => site.close());
  const { page, problems } = await site.open("");

  expect(await page.locator("article").count()).toBe(1000);
  expect(await page.locator("script, img, [src], [href]:not([href^='#'])").count()).toBe(0);
  const last = page.locator("article").last();
  const drawing = last.locator("svg").first();
  const isLaidOut = () =>
    drawing.evaluate((svg) => svg.checkVisibility({ contentVisibilityAuto: true }));
  expect(await isLaidOut()).toBe(false);
  await page.locator("nav a").last().click();
  await expect.poll(isLaidOut, { timeout: 30_000 }).toBe(true);
  expect(await last.locator("h3, figcaption").allTextContents()).toEqual([
    name,
    "Light.ufo",
    `${name} 500`,
    `${name}.ufo`,
  ]);

  const { width } = await drawing.boundingBox();
  await page.check("#large");
  expect((await drawing.boundingBox()).width).toBe(4 * width);
  expect(problems).toEqual([]);
});
