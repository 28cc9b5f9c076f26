import { jointsOf } from "@bezarc/testing/corners";
import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import { sharpCornersOf } from "@bezarc/testing/ink";
import { outlinesOf } from "@bezarc/testing/path-data";
import { describe, expect, test } from "vitest";
import { harmonizeDocument, roundDocument } from "../../src/index.ts";
import { crossesAnew } from "./crossings.js";

/** Smooth joints between a line and a curve whose radius there is below the icon's size. */
const lineJumpsIn = (svg) =>
  pathDataIn(svg)
    .flatMap((d) => outlinesOf(d, 0.005))
    .flatMap((curves) => jointsOf(curves, curves.closed))
    .filter(
      ({ kink, jump, curvatures }) => kink < Math.PI / 90 && curvatures.includes(0) && jump > 0.05,
    ).length;

const pathsIn = (svg) =>
  [...svg.matchAll(/<path[^>]*>/g)].map(([tag]) => ({
    d: pathDataIn(tag)[0],
    rule: tag.includes("evenodd") ? "evenodd" : "nonzero",
  }));

describe.each([
  ["bootstrap-icons", { sharp: 0.01, jumps: 0.06 }],
  ["simple-icons", { sharp: 0.05, jumps: 0.42 }],
])("%s", (set, most) => {
  const icons = iconsOf(set);

  function resultsOf(operation) {
    const results = icons.map(({ svg }) => operation(svg));
    const namesOf = (isFaulty) =>
      icons.filter(({ svg }, i) => isFaulty(svg, results[i])).map(({ name }) => name);
    expect(namesOf((_, result) => /NaN|Infinity/.test(pathDataIn(result).join()))).toEqual([]);
    const crosses = (svg, result) => {
      const [before, after] = [pathDataIn(svg), pathDataIn(result)];
      return (
        before.length === after.length &&
        before.some((d, k) => d !== after[k] && crossesAnew(d, after[k]))
      );
    };
    expect(namesOf(crosses)).toEqual([]);
    return { results, namesOf };
  }

  test.each([0, 0.6])(
    "rounded at smoothing %f, gains no crossing and keeps few corners sharp",
    (smoothing) => {
      const round = (svg) => roundDocument(svg, { radius: 0.4, smoothing });
      const { results } = resultsOf(round);
      const paths = results.flatMap(pathsIn);
      const isSharp = ({ d, rule }) => sharpCornersOf(d, rule).length > 0;
      // A corner that meets another element is meant to stay, so such a path is judged alone.
      const sharp = icons.flatMap(({ svg }, i) => {
        const given = pathsIn(svg);
        const alone = ({ d, rule }) => round(`<svg><path fill-rule="${rule}" d="${d}"/></svg>`);
        return pathsIn(results[i]).filter(
          (path, k) =>
            isSharp(path) &&
            (given.length === 1 || !given[k] || pathsIn(alone(given[k])).some(isSharp)),
        );
      }).length;
      console.log(`${set} at ${smoothing}: ${sharp} of ${paths.length} paths keep a sharp corner`);
      expect(sharp / paths.length).toBeLessThanOrEqual(most.sharp);
    },
    900_000,
  );

  test("smoothed, gains no crossing, loses most jumps at lines, and settles", () => {
    const { results, namesOf } = resultsOf((svg) => roundDocument(svg));
    const [before, after] = [icons.map(({ svg }) => svg), results].map((all) =>
      all.reduce((sum, svg) => sum + lineJumpsIn(svg), 0),
    );
    console.log(`${set}: ${before} jumps at lines, then ${after}`);
    expect(after / before).toBeLessThanOrEqual(most.jumps);
    expect(namesOf((_, result) => roundDocument(result) !== result)).toEqual([]);
  }, 900_000);

  test("harmonised, gains no crossing and loses jumps between curves", () => {
    const { results } = resultsOf((svg) => harmonizeDocument(svg));
    const jumpsIn = (all) =>
      all
        .flatMap(pathDataIn)
        .flatMap((d) => outlinesOf(d).flatMap((curves) => jointsOf(curves, curves.closed)))
        .filter(
          ({ kink, curvatures: [a, b] }) =>
            kink < Math.PI / 90 && a * b > 0 && Math.abs(a / b - 1) > 0.1,
        ).length;
    const [before, after] = [jumpsIn(icons.map(({ svg }) => svg)), jumpsIn(results)];
    console.log(`${set}: ${before} jumps between curves, then ${after}`);
    expect(after).toBeLessThan(0.75 * before);
  }, 900_000);
});
