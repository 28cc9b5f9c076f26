import { sandbox } from "@bezarc/testing/command";
import { between, forAll } from "@bezarc/testing/helpers";
import { MARKUP, mutated, NUMBERS, runs } from "@bezarc/testing/mutate";
import fc from "fast-check";
import { expect, test } from "vitest";
import { harmonizeSources, readSources, roundSources } from "../src/index.ts";
import { designspace, glif, letters, ufo } from "./family.js";

const WORDS = [
  ' type="move"',
  ' type="qcurve"',
  '<point x="0" y="0"/>',
  "<contour/>",
  "../",
  "<dict/>",
  "<key/>",
];

function family(light, bold) {
  const files = {
    "a.designspace": designspace(["a.ufo", 300], ["b.ufo", 700]),
    ...ufo("a.ufo", { a: light }),
    ...ufo("b.ufo", { a: bold }),
  };
  return { files, ...sandbox(files) };
}

test("a damaged file is read, or refused in words that name a file", () => {
  const { files, path, write } = family(letters(90).J, letters(150).J);
  const outcomes = new Set();
  for (const name of Object.keys(files).filter((each) => each.startsWith("a."))) {
    const check = ({ text }) => {
      write(name, text);
      try {
        const edit = harmonizeSources(readSources(path("a.designspace")));
        for (const [, content] of edit.files) expect(String(content)).not.toContain("NaN");
        outcomes.add("read");
      } catch (error) {
        expect(error, error.stack).not.toBeInstanceOf(TypeError);
        expect(error.message).toContain(`${error.file}: `);
        outcomes.add("refused");
      }
    };
    forAll({ text: mutated([files[name]], [...NUMBERS, ...MARKUP, ...WORDS]) }, check, runs(40));
    write(name, files[name]);
  }
  expect(outcomes.size).toBe(2);
});

test("any outlines stay readable, compatible and on the grid", () => {
  const { path, write } = family("", "");
  const coordinates = fc.array(fc.noBias(fc.integer({ min: 0, max: 9 })), {
    minLength: 12,
    maxLength: 12,
  });
  const segments = fc.array(fc.tuple(fc.constantFrom("L", "L", "C", "Q"), coordinates), {
    minLength: 1,
    maxLength: 6,
  });
  let treated = 0;
  const check = ({ segments, closed, scale, radius, smoothing }) => {
    for (const [master, name] of ["a", "b"].entries()) {
      const commands = segments.map(([letter, numbers]) => {
        const own = numbers.slice(6 * master).slice(0, letter === "L" ? 2 : 6);
        return letter + own.map((each) => each * (master ? 60 : scale)).join(" ");
      });
      write(
        `${name}.ufo/glyphs/a.glif`,
        glif("a", `M-1 -2 ${commands.join(" ")}${closed ? " Z" : ""}`),
      );
    }
    for (const run of [
      (sources) => roundSources(sources, { radius, smoothing }),
      harmonizeSources,
    ]) {
      const edit = run(readSources(path("a.designspace")));
      expect(edit.incompatible).toEqual([]);
      treated += edit.treated;
      for (const [file, content] of edit.files) {
        // Only a joint that was implied can be on a half step.
        expect(String(content)).not.toMatch(/NaN|[xy]="-?\d+\.(?!5")/);
        write(file.slice(path("").length), content);
      }
    }
  };
  const [scale, smoothing] = [fc.constantFrom(1, 7, 50), fc.constantFrom(0, 0.3, 0.6, 1)];
  forAll(
    { segments, closed: fc.boolean(), scale, radius: between(0, 120), smoothing },
    check,
    runs(40),
  );
  expect(treated).toBeGreaterThan(30);
});
