import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("the geometries type-check in react-three-fiber's geometry prop", () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module preserve --jsx react-jsx";
  const file = fileURLToPath(new URL("../fixtures/fiber.tsx", import.meta.url));
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags.split(" "), file]);
  expect([String(stdout), status]).toEqual(["", 0]);
});
