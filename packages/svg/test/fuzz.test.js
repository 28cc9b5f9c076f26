import { expectNear, forAll } from "@bezarc/testing/helpers";
import { MARKUP, mutated, NUMBERS, runs } from "@bezarc/testing/mutate";
import svgpath from "svgpath";
import { expect, test } from "vitest";
import { unarc, unarcDocument } from "../src/index.ts";
import { PathScanner } from "../src/path/scanner.ts";
import cases from "./fixtures/paths.json";

const data = mutated(
  [...cases.map(({ d }) => d), "M1 2H3v4q1 2 3 4t5 6c1 2 3 4 5 6s1 2 3 4z"],
  [...NUMBERS, ..."MmLhVcSqTAaZ+\n\tx"],
);

/** Each valid segment's command and numbers, and whether the data broke off. */
function scan(d) {
  const scanner = new PathScanner(d);
  const segments = [];
  try {
    while (scanner.next()) {
      const count = scanner.command === "z" ? 0 : scanner.ends.indexOf(scanner.end) + 1;
      const { command, values, x, y } = scanner;
      segments.push({ command, numbers: values.slice(0, count).map((n) => n + 0), end: [x, y] });
    }
    return { segments };
  } catch (error) {
    return { segments, error };
  }
}

test("the scanner reads what svgpath reads", () => {
  forAll(
    { d: data },
    ({ d }) => {
      const [{ segments, error }, theirs] = [scan(d), svgpath(d)];
      // svgpath takes infinite numbers and a comma after a letter. It refuses 01 and 1.e2.
      if (
        /range/.test(error?.message) ||
        /leading|started with `0`/.test(theirs.err) ||
        /[a-df-z]\s*,|\d\.e/i.test(d)
      )
        return;
      // It also drops an incomplete last segment, and a trailing comma ends its number list.
      if (theirs.err)
        return void expect(error !== undefined || /,\s*([a-df-z]|$)/i.test(d), theirs.err).toBe(
          true,
        );
      if (error) return void expect(error.message).toMatch(/Expected a number/);
      expect(segments.map(({ command, numbers }) => [command, ...numbers])).toEqual(
        theirs.segments.map(([command, ...numbers]) => [
          command.toLowerCase(),
          ...numbers.map((n) => n + 0),
        ]),
      );
    },
    runs(3000),
  );
});

test("a conversion has no arc, ends where its input does, and breaks only if that does", () => {
  let converted = 0;
  forAll(
    { d: data },
    ({ d }) => {
      for (const degree of [2, 3]) {
        let output;
        try {
          output = unarc(d, { degree, onError() {} });
        } catch (error) {
          return void expect(error.message).toMatch(/too large/);
        }
        converted += +(output !== d);
        const [before, after] = [scan(d), scan(output)];
        expect(output).not.toMatch(/NaN|Infinity|undefined/);
        expect(after.segments.map(({ command }) => command)).not.toContain("a");
        expect(after.error === undefined, output).toBe(before.error === undefined);
        const size = Math.max(1, ...after.segments.flatMap(({ end }) => end.map(Math.abs)));
        expectNear(
          after.segments.at(-1)?.end ?? [],
          before.segments.at(-1)?.end ?? [],
          1e-13 * size,
        );
      }
    },
    runs(2000),
  );
  expect(converted).toBeGreaterThan(500);
});

test("a mutated document converts to a well-formed one, or is refused clearly", () => {
  let converted = 0;
  const document = `<!DOCTYPE svg [<!ENTITY e "1 1">]><svg xmlns:x="http://www.w3.org/1999/xlink" viewBox="0 0 9 9"><style>.a:not(g)>*{fill:red}@media print{#b{marker:none}}</style><g font-size="2"><circle id="b" r="9%" cx="1em"/><rect width="4" height="3" rx="1" style="x:1"/></g><use x:href="#b"/><path d="M&e;a2 3 4 0 1 5 6s1 2 3 4"/></svg>`;
  forAll(
    { svg: mutated([document], [...NUMBERS, ...MARKUP]) },
    ({ svg }) => {
      let output;
      try {
        output = unarcDocument(svg, { shapes: true });
      } catch (error) {
        return void expect(`${error.name} ${error.line > 0}`, error.stack).toMatch(
          /^(Syntax|Range)Error true/,
        );
      }
      expect(output).not.toMatch(/NaN|Infinity|undefined/);
      expect(unarcDocument(output, { shapes: true })).toBe(output);
      converted += +(output !== svg);
    },
    runs(2000),
  );
  expect(converted).toBeGreaterThan(200);
});
