import { serve } from "@bezarc/testing/browser";
import { sandbox } from "@bezarc/testing/command";
import { expect, onTestFinished, test } from "vitest";
import { audit, auditProof } from "../../src/index.ts";
import { fontOf } from "../audit-support.js";

test("a proof shows names as text, marks the node, and asks for nothing", async () => {
  const name = `</h2></title><script>document.title = "ran"</script><img src=x>&amp;'"`;
  const font = fontOf({ [name]: "M-200 0L0 0C100 5 200 100 200 200Z" });
  const { cwd } = sandbox({ "dist/index.html": auditProof(font, audit(font), { title: name }) });
  const site = await serve(cwd);
  onTestFinished(() => site.close());
  const { page, problems } = await site.open("");

  expect(await page.title()).toBe(`${name}: audit`);
  expect((await page.textContent("h2")).trim()).toBe(name);
  expect(await page.locator("script, img, [src], [href]").count()).toBe(0);
  const [outline, comb, mark] = await Promise.all(
    [".outline", ".comb", ".kink circle"].map((part) => page.locator(part).boundingBox()),
  );
  // The node is in the middle of the baseline, and the comb stands out below it.
  expect(Math.abs(mark.x + mark.width / 2 - (outline.x + outline.width / 2))).toBeLessThan(3);
  expect(Math.abs(mark.y + mark.height / 2 - (outline.y + outline.height))).toBeLessThan(6);
  expect(comb.y + comb.height).toBeGreaterThan(outline.y + outline.height + 5);
  expect(problems).toEqual([]);
});
