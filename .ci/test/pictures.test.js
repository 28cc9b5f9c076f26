import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { REASONS } from "../../packages/core/dist/internal.js";
import { fileOf, PICTURES } from "../../scripts/pictures/pictures.js";
import { root } from "../../scripts/pnpm.js";

test.each(Object.keys(PICTURES))("the picture %s is what the product draws", (name) => {
  expect(readFileSync(fileOf(name), "utf8")).toBe(PICTURES[name]());
});

test("the manual explains every reason", () => {
  const page = readFileSync(`${root}docs/smaller-or-sharp.md`, "utf8");
  expect(Object.values(REASONS).filter((reason) => !page.includes(`\`${reason}\``))).toEqual([]);
});
