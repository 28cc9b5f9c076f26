import { apart, bendOf, crossingsIn, jointsOf, roughness } from "@bezarc/testing/corners";
import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { mutated, NUMBERS, runs } from "@bezarc/testing/mutate";
import { outlinesOf } from "@bezarc/testing/path-data";
import fc from "fast-check";
import svgpath from "svgpath";
import { describe, expect, test } from "vitest";
import {
  filletCorners,
  harmonize,
  harmonizeDocument,
  roundDocument,
  roundRectPath,
  smoothCorners,
  unarc,
} from "../src/index.ts";

const CARD =
  "M10 0h80a10 10 0 0 1 10 10v40a10 10 0 0 1-10 10H10A10 10 0 0 1 0 50V10A10 10 0 0 1 10 0z";
const EGG = "M10 0C10 8 5 14 0 14C-7 14-10 5-10 0C-10-5-6-10 0-10C5-10 10-6 10 0Z";

/** The worst jump, as a share of the greatest curvature. */
function worstJump(d) {
  const [curves] = outlinesOf(d);
  const most = Math.max(...curves.map((curve) => Math.abs(bendOf(curve, 0))));
  return Math.max(...jointsOf(curves, curves.closed).map(({ jump }) => jump)) / most;
}

describe("roundRectPath", () => {
  test("with no smoothing is the rect's own path, converted", () => {
    expect(roundRectPath({ width: 100, height: 60, radius: 10 }, { precision: 2 })).toBe(
      "M10 0L90 0C95.51 0 100 4.49 100 10L100 50C100 55.51 95.51 60 90 60L10 60C4.49 60 0 55.51 0 50L0 10C0 4.49 4.49 0 10 0Z",
    );
    expect(roundRectPath({ x: 1, y: 2, width: 3, height: 4, radius: 0, smoothing: 1 })).toBe(
      "M1 2L4 2L4 6L1 6Z",
    );
  });

  test("keeps each jump below 0.1% with its default digits, at any size", () => {
    forAll(
      {
        scale: fc.constantFrom(1e-3, 1, 1e3),
        width: between(10, 99),
        height: between(10, 99),
        radius: between(0.5, 60),
        smoothing: between(0.02, 1),
      },
      ({ scale, width, height, radius, smoothing }) => {
        const rect = {
          x: 7 * scale,
          width: width * scale,
          height: height * scale,
          radius: radius * scale,
          smoothing,
        };
        expect(worstJump(roundRectPath(rect))).toBeLessThan(1e-3);
      },
    );
  });

  test("with pieces has the same commands for a card, a pill and a square", () => {
    const letters = (radius) =>
      roundRectPath({ width: 90, height: 40, radius, smoothing: 0.6 }, { pieces: 2 }).replace(
        /[^A-Z]/g,
        "",
      );
    expect([letters(0), letters(20)]).toEqual([letters(8), letters(8)]);
  });

  test("names what is wrong", () => {
    const rect = { width: 9, height: 9, radius: 1 };
    expect(() => roundRectPath({ ...rect, width: Number.NaN })).toThrow(/width .* NaN/);
    expect(() => roundRectPath({ ...rect, radius: undefined })).toThrow(/radius .* undefined/);
    expect(() => roundRectPath({ ...rect, radius: [1, -1] })).toThrow(/radius .* -1/);
    expect(() => roundRectPath({ ...rect, smoothing: 60 })).toThrow(/smoothing .* 60/);
    expect(() => roundRectPath(rect, { smoothing: 0.6 })).toThrow(/beside the radius/);
    expect(() => roundRectPath(rect, { degree: 4 })).toThrow(/no command for a quartic/);
  });
});

describe("path data", () => {
  test("arc commands, exported cubics and sharp corners all lead to the same card", () => {
    const [expected] = outlinesOf(
      roundRectPath({ width: 100, height: 60, radius: 10, smoothing: 0.6 }),
    );
    const results = [
      smoothCorners(CARD),
      smoothCorners(svgpath(CARD).unarc().round(3).toString()),
      smoothCorners(unarc(CARD, { degree: 2 })),
      filletCorners("M0 0H100V60H0z", { radius: 10, smoothing: 0.6 }),
    ];
    for (const d of results) {
      expect(apart(outlinesOf(d)[0], expected, 8)).toBeLessThan(2e-3);
      expect(worstJump(d)).toBeLessThan(1e-3);
      expect(smoothCorners(d)).toBe(d);
    }
  });

  test("a corner beside an arc or a curve has no jump", () => {
    for (const d of [
      "M0 0h20A20 20 0 0 1 0 20z",
      "M0 0h20Q22 18 0 20z",
      "M0 0C9-4 12 4 20 0S9 22 0 20z",
    ]) {
      const [curves] = outlinesOf(filletCorners(d, { radius: 2, smoothing: 0.6, precision: 13 }));
      const rough = jointsOf(curves, true).filter(({ jump, kink }) => jump + kink > 1e-8);
      // What is left lies between two pieces of the arc, or at the S.
      expect(rough.filter(({ curvatures }) => curvatures.some((k) => Math.abs(k) > 0.3))).toEqual(
        [],
      );
      expect(Math.max(0, ...rough.map(({ kink }) => kink))).toBeLessThan(1e-8);
    }
  });

  test("subpaths with nothing to change keep their bytes and their place", () => {
    for (const rest of [" M 20,20 a1 1 0 0 0 2 0 ", "m20,20 l.50 1e0", "l-3-4"]) {
      const d = `\n M-9-9 h1\tM0 0h9v9z${rest}`;
      const result = filletCorners(d, { radius: 1 });
      expect(result.startsWith("\n M-9-9 h1\tM")).toBe(true);
      expect(result.endsWith(rest)).toBe(true);
      expect(outlinesOf(result)[2]).toEqual(outlinesOf(d)[2]);
    }
    for (const d of ["", "none", "M1 1", EGG]) expect(filletCorners(d, { radius: 1 })).toBe(d);
  });

  test("a subpath that ends at its start has a joint there, and gets no Z", () => {
    const results = [
      smoothCorners("M0 0H200a50 50 0 0 1 0 100H0a50 50 0 0 1 0-100"),
      filletCorners("m.1.1 9.2.2v9l-9.2-9.2", { radius: 1, smoothing: 0.6 }),
    ];
    for (const d of results) {
      expect(d).not.toMatch(/z/i);
      const joints = jointsOf(outlinesOf(d)[0], true);
      expect(Math.max(...joints.map(({ gap, kink, jump }) => gap + kink + jump))).toBeLessThan(
        1e-3,
      );
    }
  });

  test("curves are fitted closely where the usual ones would cross a neighbour", () => {
    const [outer, inner] = [
      "M-10 0A10 10 0 0 1 10 0V9H-10Z",
      "M-9.998 0A9.998 9.998 0 0 1 9.998 0A9.998 5 0 0 1-9.998 0Z",
    ];
    const d = filletCorners(outer + inner, { radius: 1 });
    expect(d.startsWith(outer)).toBe(false);
    expect(crossingsIn(outlinesOf(d), 96)).toBe(0);
  });

  test("points that stay keep their digits, whatever the precision", () => {
    expect(filletCorners("m.1234.1l9.1.2-.2 9", { radius: 1, precision: 1 })).toMatch(
      /^M\.1234 \.1L.*L9\.0234 9\.3$/,
    );
  });

  test("harmonize slides nodes, keeps arcs as they are written, and settles", () => {
    const d = harmonize(EGG);
    expect(worstJump(EGG)).toBeGreaterThan(0.1);
    expect(worstJump(d)).toBeLessThan(1e-3);
    expect(harmonize(d)).toBe(d);
    expect(roughness(outlinesOf(harmonize(EGG, { precision: 13 }))[0], true)).toBeLessThan(1e-9);
    expect(harmonize(EGG, { tolerance: 1e-4 })).toBe(EGG);
    expect(harmonize("M10 0C10 8 5 14 0 14C-7 14-10 5-10 0a.5.5 0 00 20 0")).toMatch(
      /-10 0A\.5 \.5 0 0 0 10 0$/,
    );
  });

  test("broken data throws, or with onError is changed up to the error and stays broken there", () => {
    expect(() => smoothCorners("M0 0h9#")).toThrow(SyntaxError);
    const offsets = [];
    const onError = ({ offset }) => offsets.push(offset);
    const d = filletCorners("M0 0h9c0 1 0 2 0 9, 1 2 3 4 x", { radius: 1, onError });
    expect(d).toMatch(/L9 9c1 2 3 4 x$/);
    expect(offsets).toEqual([28]);
  });

  test("any mutation is read or refused, and never gives NaN", () => {
    let read = 0;
    forAll(
      { d: mutated([CARD, EGG, "M0 0l9 1q4 4-1 7a3 5 20 1 0-4 2z"], NUMBERS) },
      ({ d }) => {
        const onError = () => {};
        try {
          const rounded = filletCorners(smoothCorners(d, { onError }), {
            radius: 2,
            smoothing: 0.6,
            onError,
          });
          expect(
            harmonize(rounded, { onError }).replace(d.match(/NaN|Infinity/g)?.[0], ""),
          ).not.toMatch(/NaN|Infinity/);
          read++;
        } catch (error) {
          if (!(error instanceof RangeError && /limit|too large/.test(error.message))) throw error;
        }
      },
      runs(100),
    );
    expect(read).toBeGreaterThan(90);
  });
});

describe("documents", () => {
  const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg">\n${body}</svg>`;
  const run = (operation, body, options) => {
    const [warnings, counts] = [[], []];
    const result = operation(svg(body), {
      ...options,
      onWarning: ({ message }) => warnings.push(message),
      onChange: ({ count }) => counts.push(count),
    });
    return {
      result,
      warnings,
      counts,
      data: [...result.matchAll(/ d=["']([^"']*)/g)].map(([, d]) => d),
    };
  };

  test("rects, polygons and polylines become paths where they change", () => {
    const body = `<rect id='a' width='9' height='9'/><polygon points="20,0 29,0 20,9"></polygon><polyline stroke="red" points="40 0 49 0 49 9"/><polyline points="60 0 69 9"/><circle cx="80" r="4"/>`;
    const { result, counts, data } = run(roundDocument, body, { radius: 1 });
    expect(counts).toEqual([4, 3, 1]);
    expect(data.reduce((text, d) => text.replace(d, ""), result)).toBe(
      svg(
        `<path id='a' d=''/><path d=""></path><path stroke="red" d=""/><polyline points="60 0 69 9"/><circle cx="80" r="4"/>`,
      ),
    );
  });

  test("smoothing eases old corners and new, and a radius alone leaves the old", () => {
    const body = '<path d="M0 0H6A4 4 0 0 1 10 4V10H0Z"/>';
    const both = run(roundDocument, body, { radius: 3, smoothing: 0.6 });
    expect(both.counts).toEqual([4]);
    expect(worstJump(both.data[0])).toBeLessThan(1e-3);
    expect(run(roundDocument, body, { radius: 1 }).counts).toEqual([3]);
    expect(run(roundDocument, `${body}<rect width="9" height="9" rx="2"/>`, {}).counts).toEqual([
      1, 4,
    ]);
  });

  test.each([
    ['<style>rect{fill:red}</style><rect width="9" height="9"/>', /selects by rect/],
    ['<style>[points]{fill:red}</style><polygon points="0 0 9 0 0 9"/>', /selects by \[points\]/],
    [
      '<polygon points="0 0 9 0 0 9"><animate attributeName="points"/></polygon>',
      /points is animated/,
    ],
    ['<polygon points="0 0 9 x"/>', /points are malformed/],
    ['<path marker-start="url(#m)" d="M0 0h9&#118;9z"/>', /marker-start would move/],
    ['<path d="M0 0h9v9z"><set attributeName="d"/></path>', /d is animated/],
  ])("%s stays, with a warning", (body, reason) => {
    const { result, warnings, counts } = run(roundDocument, body, { radius: 1 });
    expect([result, counts]).toEqual([svg(body), []]);
    expect(warnings).toEqual([expect.stringMatching(reason)]);
  });

  test("harmonizeDocument counts nodes, and keeps the entities of other subpaths", () => {
    const { data, counts } = run(
      harmonizeDocument,
      `<path d="M0&#32;0h1${EGG}"/><rect width="9" height="9" rx="2"/>`,
    );
    expect(data).toEqual([`M0&#32;0h1${harmonize(EGG)}`]);
    expectNear(counts, [4]);
  });
});
