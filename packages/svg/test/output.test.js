import { between, forAll } from "@bezarc/testing/helpers";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Output } from "../src/path/output.ts";

function written(values, decimals) {
  const output = new Output();
  output.text("L");
  output.numbers(values, 0, values.length, decimals);
  return output.finish().slice(1);
}

test("numbers have no needless zero, space or sign", () => {
  expect(written([0, -0.0004, 0.5, -0.25, 10, 100.1, 9999.9996, 12345.678], 3)).toBe(
    "0 0 .5-.25 10 100.1 10000 12345.678",
  );
  expect(written([1000.00000001, 0.0001, 7], 8)).toBe("1000.00000001 .0001 7");
  expect(written([0.1, 1 / 3], 20)).toBe(".1 .3333333333333333");
});

test("a number of any size is rounded to the nearest of its decimals", () => {
  forAll(
    {
      share: between(-1, 1),
      size: fc.integer({ min: -6, max: 6 }),
      decimals: fc.integer({ min: 0, max: 12 }),
    },
    ({ share, size, decimals }) => {
      const value = share * 10 ** size;
      const text = written([value], decimals);
      const allowed = 0.5 * 10 ** -decimals + 1e-15 * Math.abs(value);
      expect(Math.abs(Number(text) - value)).toBeLessThanOrEqual(allowed * (1 + 1e-12));
      expect(text).toMatch(/^-?(0|[1-9]\d*|([1-9]\d*)?\.\d*[1-9]|[\d.]+e-\d+)$/);
    },
    3000,
  );
});
