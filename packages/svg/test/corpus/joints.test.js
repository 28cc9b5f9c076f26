import { jointsOf } from "@bezarc/testing/corners";
import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import { moved } from "@bezarc/testing/joints";
import { outlinesOf } from "@bezarc/testing/path-data";
import { expect, test } from "vitest";
import { harmonizeDocument, roundDocument, smoothJoints } from "../../src/index.ts";
import { crossesAnew } from "./crossings.js";

const TOLERANCE = 0.01;

const jumpsIn = (d, speck) =>
  outlinesOf(d, speck)
    .flatMap((curves) => jointsOf(curves, curves.closed))
    .filter(({ kink, jump }) => kink < Math.PI / 90 && jump > 0.05);

const KINDS = {
  "at lines": (d) => jumpsIn(d, 0.005).filter(({ curvatures }) => curvatures.includes(0)),
  // This measurer reads an arc as cubics, whose curvature is off by a little.
  anywhere: (d) =>
    jumpsIn(d, 1e-9).filter(({ jump, curvatures }) => jump > 0.01 * Math.hypot(...curvatures)),
};

const inDocument = (d) =>
  pathDataIn(
    harmonizeDocument(`<svg><path d="${d}"/></svg>`, { blend: true, tolerance: TOLERANCE }),
  )[0];

test.each([
  ["simple-icons", "eased", roundDocument, (d) => smoothJoints(d, { tolerance: TOLERANCE })],
  ["bootstrap-icons", "as drawn", (svg) => svg, inDocument],
])(
  "%s, %s, keeps at most 1 jump in 100, gains no crossing, stays near and settles",
  (set, _, prepare, smooth) => {
    const paths = iconsOf(set).flatMap(({ name, svg }) =>
      pathDataIn(prepare(svg)).map((d) => ({ name, d, result: smooth(d) })),
    );
    const totalsOf = (count) =>
      ["d", "result"].map((key) => paths.reduce((sum, path) => sum + count(path[key]).length, 0));
    console.log(`${set}: ${totalsOf((d) => d).join(" bytes, then ")}`);
    for (const [kind, jumpsOf] of Object.entries(KINDS)) {
      const [before, after] = totalsOf(jumpsOf);
      console.log(`${set}: ${before} jumps ${kind}, then ${after}`);
      expect.soft(after).toBeLessThanOrEqual(before / 100);
    }

    const expectNone = (what, isFaulty) =>
      expect
        .soft(
          paths.filter(isFaulty).map(({ name }) => name),
          what,
        )
        .toEqual([]);
    expectNone("no number", ({ result }) => /NaN|Infinity/.test(result));
    expectNone("unsettled", ({ result }) => smooth(result) !== result);
    expectNone("crossing", ({ d, result }) => crossesAnew(d, result));
    const strays = ({ d, result }) =>
      moved(outlinesOf(d).flat(), outlinesOf(result).flat(), TOLERANCE) > TOLERANCE;
    expectNone("too far", (path, i) => i % 20 === 0 && strays(path));
  },
  900_000,
);
