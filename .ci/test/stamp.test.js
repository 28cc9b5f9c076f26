import { rmSync, statSync, utimesSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { sandbox } from "../../packages/testing/src/command.js";
import { unlessDone } from "../../scripts/stamp.js";

const SOURCE = "packages/a/src/index.ts";
const INPUTS = [SOURCE, "packages/a/package.json", "apps/b/src/main.ts", "scripts/c.js"];
const SETTINGS = ["package.json", "pnpm-lock.yaml", "tsconfig.base.json"];
const OUTPUTS = ["packages/a/dist/index.js", "node_modules/.pnpm/lock.yaml"];
const WATCHED = [...INPUTS, ...SETTINGS, ...OUTPUTS];

function built() {
  const box = sandbox(Object.fromEntries(WATCHED.map((name) => [name, "old"])));
  const runs = (name = "build", during = () => {}) => {
    const work = vi.fn(during);
    unlessDone(box.cwd, name, work);
    return work.mock.calls.length > 0;
  };
  expect(runs()).toBe(true);
  return { ...box, runs };
}

test("a task is skipped once done, whatever happens to tests and docs", () => {
  const { runs, write } = built();
  write("packages/a/test/a.test.js", "");
  write("docs/page.md", "");
  expect([runs(), runs("typecheck"), runs()]).toEqual([false, true, false]);
});

test.each(WATCHED)("it runs again when %s is changed or removed", (name) => {
  const { runs, write, path } = built();
  write(name, "newer");
  expect([runs(), runs()]).toEqual([true, false]);
  rmSync(path(name));
  expect(runs()).toBe(true);
});

test("it runs again after an edit that keeps the size and the date", async () => {
  const { runs, write, path } = built();
  const { atime, mtime, ctimeMs } = statSync(path(SOURCE));
  // The file system's clock moves in ticks.
  await vi.waitUntil(() => Date.now() > ctimeMs + 20);
  write(SOURCE, "new");
  utimesSync(path(SOURCE), atime, mtime);
  expect(runs()).toBe(true);
});

test("it runs again after a failure, or an edit made while it ran", () => {
  const { runs, write } = built();
  expect(() => runs("other", () => expect.unreachable("broken"))).toThrow("broken");
  expect(runs("other", () => write(SOURCE, "newer"))).toBe(true);
  expect(runs("other")).toBe(true);
});
