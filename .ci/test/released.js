import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { sh, TSC } from "./support.js";

const FIXTURES = new URL("./fixtures/released/", import.meta.url);

const LIST_LOST = `
import { readFileSync } from "node:fs";
for (const [entry, names] of Object.entries(JSON.parse(readFileSync("released/values.json")))) {
  const exported = await import(entry);
  for (const name of names) {
    const value = name.split(".").reduce((owner, key) => owner?.[key], exported);
    if (typeof value !== "function") console.log(entry, name);
  }
}`;

/** Checks that a project can use every released export. `rename` adapts the imports to it. */
export function expectReleased(folder, rename = (code) => code) {
  mkdirSync(join(folder, "released"));
  for (const file of readdirSync(FIXTURES)) {
    const text = readFileSync(new URL(file, FIXTURES), "utf8");
    writeFileSync(join(folder, "released", file), rename(text));
  }
  writeFileSync(join(folder, "released/lost.js"), LIST_LOST);
  expect(sh("node released/lost.js", folder)).toBe("");
  expect(sh(`${TSC} released/*.ts`, folder)).toBe("");
}
