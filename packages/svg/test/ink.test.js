import { apart, bendOf, crossingsIn, nearestOn, samplesOf } from "@bezarc/testing/corners";
import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { inkDifference, sharpCornersOf } from "@bezarc/testing/ink";
import { runs } from "@bezarc/testing/mutate";
import { outlinesOf } from "@bezarc/testing/path-data";
import fc from "fast-check";
import svgpath from "svgpath";
import { describe, expect, test } from "vitest";
import {
  filletCorners,
  outlineStroke,
  roundDocument,
  roundRectPath,
  smoothCorners,
  unite,
} from "../src/index.ts";

function rounded(d, options, operation = filletCorners) {
  const corners = [];
  const result = operation(d, { ...options, onCorner: (corner) => corners.push(corner) });
  return { d: result, corners, radii: corners.map(({ radius }) => +radius.toPrecision(9)) };
}
const curvesOf = (d) => outlinesOf(d).flat();
const PLUS = "M10 38H90V62H10ZM38 10H62V90H38Z";
const FILLED = { radius: 6, fill: "nonzero" };

describe("a filled shape is rounded as its ink", () => {
  test.each([
    ["an open subpath", "M10 10H90V90H10", 4],
    ["bars that cross", PLUS, 12],
    ["bars that abut", "M15 10H40V65H15ZM15 65H85V90H15Z", 6],
    ["a buried square", "M0 0H90V90H0ZM0 20H30V50H0Z", 4],
    ["a contour that crosses itself", "M0 0H60V60H20V-20H0Z", 8],
    [
      "two discs",
      "M0 0a20 20 0 0 0 40 0a20 20 0 0 0-40 0M30 0a20 20 0 0 0 40 0a20 20 0 0 0-40 0",
      2,
    ],
  ])("%s", (_, given, count) => {
    for (const smoothing of [0, 0.6]) {
      const { d, radii } = rounded(given, { ...FILLED, smoothing });
      expect(radii).toEqual(Array(count).fill(6));
      expect(sharpCornersOf(d, "nonzero")).toEqual([]);
      expect(crossingsIn(outlinesOf(d))).toBe(0);
    }
  });

  test("by its own rule, which also tells what is concave", () => {
    const { d, radii } = rounded("M0 0H90V90H0ZM30 30H60V60H30Z", {
      radius: 6,
      innerRadius: 2,
      fill: "evenodd",
    });
    expect([radii, outlinesOf(d).length]).toEqual([[6, 6, 6, 6, 2, 2, 2, 2], 2]);
    expect(rounded(PLUS, { ...FILLED, innerRadius: 2 }).radii.sort()).toEqual([
      2,
      2,
      2,
      2,
      ...Array(8).fill(6),
    ]);
  });

  test("and keeps its contours, order and starts if there is nothing to unite", () => {
    const given = "M30 30V60H60V30ZM0 0H90V90H0ZM90 90h30v30h-30zM200 0a9 9 0 1 0 0 1z";
    expect(filletCorners(given, FILLED)).toBe(filletCorners(given, { radius: 6 }));
    expect(smoothCorners(PLUS, { fill: "nonzero" })).toBe(PLUS);
  });

  test("at any scale and place", () => {
    const [expected] = outlinesOf(filletCorners(PLUS, FILLED));
    for (const [k, x] of [
      [1e-9, 0],
      [1e9, 0],
      [1, 1e7],
    ]) {
      const d = filletCorners(svgpath(PLUS).scale(k).translate(x).toString(), {
        ...FILLED,
        radius: 6 * k,
      });
      const back = svgpath(d)
        .translate(-x)
        .scale(1 / k)
        .toString();
      expect(apart(curvesOf(back), expected, 4)).toBeLessThan(1e-3);
    }
  });

  test("in a document, unless it may be stroked", () => {
    const count = (body) =>
      rounded(`<svg xmlns="http://www.w3.org/2000/svg">${body}</svg>`, { radius: 6 }, roundDocument)
        .radii.length;
    expect(count(`<path d="${PLUS}"/>`)).toBe(12);
    expect(count(`<style>g{fill-rule:evenodd}</style><g><path d="${PLUS}"/></g>`)).toBe(16);
    expect(count(`<g stroke="red"><path d="${PLUS}"/></g>`)).toBe(8);
    expect(count(`<defs><path id="a" d="${PLUS}"/></defs><use href="#a" stroke="red"/>`)).toBe(8);
    expect(count(`<g stroke="red"><path stroke="none" d="${PLUS}"/></g>`)).toBe(12);
  });

  test("an unknown rule is refused", () => {
    expect(() => filletCorners(PLUS, { radius: 1, fill: "black" })).toThrow(
      /fill must be "nonzero" or "evenodd"/,
    );
  });
});

describe("unite", () => {
  const n = fc.integer({ min: 0, max: 6 }).map((i) => 4 * i);
  const command = (letter, count) =>
    fc.array(n, { minLength: count, maxLength: count }).map((values) => letter + values.join(" "));
  const arc = fc
    .tuple(fc.constantFrom(0, 1), n, n)
    .map(([flag, x, y]) => `A9 9 0 0 ${flag} ${x + 1} ${y}`);
  const tangles = fc
    .array(fc.oneof(command("L", 2), command("H", 1), command("M", 2), command("C", 6), arc), {
      minLength: 3,
      maxLength: 9,
    })
    .map((commands) => `M0 0h24v4H0zM4 8${commands.join("")}`);

  test("keeps the ink of any tangle, which both rules then fill alike", () => {
    forAll(
      { d: tangles, fill: fc.constantFrom("nonzero", "evenodd") },
      ({ d, fill }) => {
        const united = unite(d, { fill, tolerance: 1e-4 });
        for (const rule of ["nonzero", "evenodd"])
          expect(inkDifference([d, fill], [united, rule])).toBeLessThan(0.01);
      },
      runs(15),
    );
  });

  test("keeps arcs exact up to their crossing", () => {
    const d = unite("M-5 0A5 5 0 0 0 5 0A5 5 0 0 0-5 0M1 0A5 5 0 0 0 11 0A5 5 0 0 0 1 0", {
      tolerance: 1e-9,
    });
    const off = ([x, y]) => Math.abs(Math.min(Math.hypot(x, y), Math.hypot(x - 6, y)) - 5);
    expect(Math.max(...samplesOf(curvesOf(d), 4).map(off))).toBeLessThan(1e-9);
    expect(d).toMatch(/3 4\D.*3-4\D|3-4\D.*3 4\D/);
  });

  test("leaves a wheel that only touches its cart in four curves", () => {
    const cart = "M3 10V12H5a2 2 0 1 0 0 4 2 2 0 0 0 0-4h7V10z";
    const d = filletCorners(cart, { radius: 0.4, fill: "nonzero" });
    expect(outlinesOf(d).map(({ length }) => length)).toEqual([4, 8]);
  });

  test("keeps a hairline, and what hangs on it", () => {
    const disc = "M2.99 0a.01.01 0 0 1 .02 0a.01.01 0 0 1-.02 0";
    expect(inkDifference([`M0 0H3V.001H0Z${disc}`], [unite(`M0 0H3V.001H0Z${disc}`)])).toBeLessThan(
      0.01,
    );
    // An end that is narrower than the lattice resolves comes to a point.
    const wedge = `M0 .0001L2.995 0V.0001Z${disc}`;
    expect(inkDifference([wedge], [unite(`M0 0H3V.0001H0Z${disc}`)])).toBeLessThan(0.01);
  });

  test("leaves what has no overlap, and unites a stroke", () => {
    expect(unite("m0 0h9v9h-9z m2 2v5h5v-5z")).toBe("m0 0h9v9h-9z m2 2v5h5v-5z");
    const stroke = { width: 2, cap: "round", join: "round" };
    const [plain, united] = [false, true].map((unite) =>
      outlineStroke("M5 12h14M12 5v14", { ...stroke, unite }),
    );
    expect(outlinesOf(united).map(({ length }) => length)).toEqual([16]);
    expect(inkDifference([plain, "nonzero"], [united, "evenodd"])).toBeLessThan(1e-3);
  });
});

describe("the report", () => {
  test("gives the radius made, and why it is not the one asked", () => {
    const { corners } = rounded("M0 0H100V4H50V50H20L40 50", {
      radius: ({ index }) => (index === 2 ? 0 : 6),
    });
    expect(corners).toEqual([
      { point: { x: 100, y: 0 }, asked: 6, radius: 2, reason: "there is no room for it" },
      { point: { x: 100, y: 4 }, asked: 6, radius: 2, reason: "there is no room for it" },
      { point: { x: 50, y: 4 }, asked: 0, radius: 0 },
      { point: { x: 50, y: 50 }, asked: 6, radius: 6 },
      { point: { x: 20, y: 50 }, asked: 6, radius: 0, reason: "the outline doubles back" },
    ]);
    expect(rounded("M0 0H9A3 3 0 0 1 12 3V9", {}, smoothCorners).corners).toEqual([
      { point: { x: 9, y: 0 }, asked: 3, radius: 3 },
    ]);
  });

  test("tells of a corner that the digits would lose", () => {
    const { d, corners } = rounded("M0 0H6V6H0Z", { radius: 0.3, precision: 0 });
    expect(d).toBe("M0 0H6V6H0Z");
    expect(corners.map(({ reason }) => reason)).toEqual(
      Array(4).fill("the grid is too coarse for it"),
    );
    expect(rounded("M0 0H6V6H0Z", { radius: 0.3, precision: 1 }).radii).toEqual(Array(4).fill(0.3));
  });

  test.each(["M0 0L100 5L0 10Z", "M0 0Q50 0 100 5Q50 10 0 10Z"])(
    "maxDepth keeps the tip of %s",
    (given) => {
      for (const smoothing of [0, 0.6]) {
        const { d, corners } = rounded(given, { radius: 2, maxDepth: 3, smoothing });
        expectNear(nearestOn(samplesOf(curvesOf(d)), [100, 5]).distance, 3, 0.01);
        expect(corners.map(({ reason }) => reason)).toEqual([
          undefined,
          "its tip would retreat too far",
          undefined,
        ]);
      }
    },
  );
});

describe("a corner has the room that is seen", () => {
  test("whatever trouble another has", () => {
    for (const radius of [1.9, 2, 2.1]) {
      const { radii } = rounded("M4 6h6v5h-6zM4 7h3v2h-3z", { radius });
      expectNear(radii, [Math.min(radius, 2), radius, radius, radius, 1, 1, 1, 1], 0.01);
    }
  });

  const flattened = (count) =>
    `M${Array.from({ length: count + 1 }, (_, i) => [100 * Math.sin((i * Math.PI) / 2 / count), 100 - 100 * Math.cos((i * Math.PI) / 2 / count)].join(" ")).join("L")}`;

  test.each([
    "M0 0L66.667 33.333L70 35V100",
    "M0 0A100 100 0 0 1 100 100v1H0",
    ...[8, 30, 200].flatMap((count) => [`${flattened(count)}H0`, `${flattened(count)}H200`]),
  ])("along %.40s", (given) => {
    for (const smoothing of [0, 0.6])
      expect(rounded(given, { radius: 20, smoothing }).radii.at(-1)).toBe(20);
  });

  test.each([
    ["a jog", "M0 0H10V10H9V10.01H0Z"],
    ["a closing sliver", "M0 0H10V10H0L.006.008Z"],
    ["a chamfer", "M0 0H9.99L10 .01V10H0Z"],
    ["a hook", "M0 0H10V10H0C0 6 .02-.02 0 0Z"],
    ["a slit of no width", "M0 0H10V10H9V3V10H0Z"],
  ])("past %s", (_, given) => {
    const { d, radii } = rounded(given, { radius: 2, fill: "nonzero" });
    expect([radii, sharpCornersOf(d, "nonzero")]).toEqual([[2, 2, 2, 2], []]);
  });

  test.each([
    ["bends away at once", "M-120-1471C-180-671-180-120 0 0H5287"],
    ["bends on both sides", "M1633 819C971 819 429 526 0 0C-103-15-909 405-909 1386"],
    ["has a handle of no length", "M411-790C461-320 0 0 0 0L-1880 870"],
  ])("where its leg %s", (_, given) => {
    for (const smoothing of [0, 0.6])
      expect(rounded(given, { radius: 400, smoothing }).radii).toEqual([400]);
  });

  test.each([0, 0.6])("and does not roll round a bend in its leg, at smoothing %f", (smoothing) => {
    const beak = "M0 0L46 2Q50 2 49 6C45 30 55 50 80 50V80H70Q20 40 0 0Z";
    const { d, corners } = rounded(beak, { radius: 26, smoothing });
    const lowest = Math.min(...samplesOf(curvesOf(d)).map(([, y]) => y));
    expect(lowest).toBeGreaterThan(0);
    expect(corners[0].reason).toBe("there is no room for it");
  });

  test("nor cut off a stem whose other corner is round already", () => {
    const fork = "M0 0H5Q6 0 6 1L7 30q0 4 3 7L50 78H-44L-4 37q3-3 3-7Z";
    const { d } = rounded(fork, { radius: 10 });
    expect(Math.min(...samplesOf(curvesOf(d)).map(([, y]) => y))).toBeLessThan(1);
  });

  test("at any scale, in either direction and from any start", () => {
    expect(rounded("M0 0H10V.005H0Z", { radius: 0.001 }).radii).toEqual(Array(4).fill(0.001));
    expect(rounded("M0 0H10V.005H0Z", { radius: 1 }).radii).toEqual(Array(4).fill(0.0025));
    const same = (a, b, options) =>
      expect(
        apart(curvesOf(filletCorners(a, options)), curvesOf(filletCorners(b, options)), 4),
      ).toBeLessThan(1e-3);
    same("M6 20Q9 14 20 4Q4 12 18 5", "M18 5Q4 12 20 4Q9 14 6 20", { radius: 3, smoothing: 1 });
    const point = fc.tuple(between(0, 24), between(0, 24)).map((xy) => xy.join(" "));
    forAll(
      {
        p: fc.uniqueArray(point, { minLength: 5, maxLength: 5 }),
        radius: between(0.5, 5),
        smoothing: fc.constantFrom(0, 0.6, 1),
      },
      ({ p, ...options }) => {
        const given = `M${p[0]}Q${p[1]} ${p[2]}L${p[3]}Q${p[4]} ${p[0]}Z`;
        same(given, `M${p[0]}Q${p[4]} ${p[3]}L${p[2]}Q${p[1]} ${p[0]}Z`, options);
        same(given, `M${p[2]}L${p[3]}Q${p[4]} ${p[0]}Q${p[1]} ${p[2]}Z`, options);
      },
      runs(20),
    );
  });

  test("and easing to a few decimals settles at once", () => {
    for (const precision of [0, 1, 2, 3]) {
      const once = smoothCorners("M7 11L3.84 9.42C3.29 9.14 2.68 9 2.06 9L0 9", { precision });
      expect(smoothCorners(once, { precision })).toBe(once);
    }
  });
});

describe("a rectangle", () => {
  test("has one shape by every route", () => {
    const radius = fc.oneof(fc.constant(0), between(1, 60));
    forAll(
      {
        width: between(10, 100),
        height: between(10, 100),
        radius: fc.oneof(
          between(1, 60).map((r) => [r, r, r, r]),
          fc.tuple(radius, radius, radius, radius),
        ),
        smoothing: fc.constantFrom(0, 0.6, 1),
      },
      (rect) => {
        const d = filletCorners(`M0 0H${rect.width}V${rect.height}H0Z`, {
          radius: ({ index }) => rect.radius[index],
          smoothing: rect.smoothing,
        });
        expect(apart(curvesOf(d), curvesOf(roundRectPath(rect)), 8)).toBeLessThan(0.1);
      },
      runs(60),
    );
    expect(rounded("M0 0H100V10H0Z", { radius: ({ y }) => (y ? 10 : 40) }).radii).toEqual([
      8, 8, 2, 2,
    ]);
  });

  test("that is a pill keeps its look, and so does the end of any stem", () => {
    const tightest = (d) => 1 / Math.max(...curvesOf(d).map((curve) => bendOf(curve, 0.5)));
    expectNear(
      tightest(roundRectPath({ width: 100, height: 40, radius: 50, smoothing: 0.6 })),
      19.35,
      0.01,
    );
    const stem = filletCorners("M0 0H100V40H0", { radius: 50, smoothing: 0.6 });
    expectNear(tightest(stem), 19.35, 0.01);
    for (const [d, radius] of [
      ["M0 0H50A50 50 0 1 1 0 50Z", 50],
      ["M27 25H73A25 25 0 0 1 73 75H27A25 25 0 0 1 27 25Z", 25],
    ]) {
      expect(apart(curvesOf(d), curvesOf(smoothCorners(d)), 128) / radius).toBeLessThan(0.03);
    }
  });

  test("uses the options that stand beside it, and refuses another library's", () => {
    const rect = { width: 90, height: 40, radius: 8 };
    expect(roundRectPath({ ...rect, precision: 1, pieces: 2 })).toBe(
      roundRectPath(rect, { precision: 1, pieces: 2 }),
    );
    expect(() => roundRectPath({ ...rect, radius: { topLeft: 8 } })).toThrow(/radius must be/);
    expect(() => roundRectPath({ ...rect, cornerSmoothing: 0.6 })).toThrow(/smoothing/);
    expect(() => filletCorners(PLUS, { radius: 1, cornerSmoothing: 0.6 })).toThrow(
      /calls it smoothing/,
    );
  });
});
