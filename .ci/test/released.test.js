/** What has been released stays. install.test.js asks the same of the tarballs and the umbrella. */
import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { createProgram } from "../../packages/cli/dist/program.js";
import { sandbox } from "../../packages/testing/src/command.js";
import { root } from "../../scripts/pnpm.js";
import { expectReleased } from "./released.js";

test("every released function, class and type is still exported", () => {
  const { cwd, path } = sandbox({ "package.json": '{ "type": "module" }' });
  mkdirSync(path("node_modules"));
  symlinkSync(`${root}packages`, path("node_modules/@bezarc"));
  symlinkSync(`${root}node_modules/@types`, path("node_modules/@types"));
  expectReleased(cwd);
});

const FAMILY = [
  "--degree <>",
  "--continuity <>",
  "--minimize <>",
  "--tolerance <>",
  "--curvature-tolerance <>",
  "--pieces <>",
];

test.each([
  ["arc", [], ["--sweep <>", "--start <>", "--radius <>", "--json", ...FAMILY]],
  ["svg", ["<...>"], ["-o, --output <>", "--in-place", "--shapes", "--precision <>", ...FAMILY]],
  ["font", ["<>"], ["-o, --output <>", "--skip-unsupported", "--tolerance <>"]],
  ["audit", ["<>"], ["--top <>", "--json"]],
])("bezarc %s still takes its released arguments and flags", (name, args, flags) => {
  const command = createProgram().commands.find((each) => each.name() === name);
  const unnamed = (usage) => usage.replace(/<[^.>]*/, "<");
  expect(command.usage().match(/<.*?>/g)?.map(unnamed) ?? []).toEqual(args);
  expect(command.options.map((option) => unnamed(option.flags))).toEqual(
    expect.arrayContaining(flags),
  );
  const required = command.options.filter(({ mandatory }) => mandatory).map(({ long }) => long);
  expect(["--sweep", "--output"]).toEqual(expect.arrayContaining(required));
});

test.each(["-V", "--version", "-h", "--help"])("bezarc %s still answers", (flag) => {
  expect(sandbox().run(flag)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^(\d+\.\d+\.\d+|Usage: bezarc)/),
  });
});
