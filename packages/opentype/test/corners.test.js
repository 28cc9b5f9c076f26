import { crossingsIn } from "@bezarc/testing/corners";
import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { sharpCornersOf } from "@bezarc/testing/ink";
import { pointOn, tangentOn } from "@bezarc/testing/oracle";
import { outlinesOf } from "@bezarc/testing/path-data";
import { describe, expect, test } from "vitest";
import {
  filletCorners,
  fromPathData,
  GlyphPen,
  harmonize,
  smoothCorners,
  unite,
} from "../src/index.ts";
import { jointsOf as ringJoints } from "./audit-support.js";

const numbersOf = ({ x1, y1, x2, y2, x, y }) =>
  [x1, y1, x2, y2, x, y].filter((n) => n !== undefined);
const types = ({ commands }) => commands.map(({ type }) => type).join("");
const text = ({ commands }) =>
  commands.map((each) => each.type + numbersOf(each).join(" ")).join("");
const onGrid = ({ commands }, grid = 1) => commands.flatMap(numbersOf).every((n) => n % grid === 0);
const pathOf = (d, options) => fromPathData(d, { transform: [1, 0, 0, -1, 0, 0], ...options });
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The lines and curves of one subpath that have a length, each a list of [x, y]. */
function segmentsOf({ commands }) {
  const all = commands.slice(1).map((command, i) => {
    const numbers = [
      ...numbersOf(commands[i]).slice(-2),
      ...numbersOf(command.type === "Z" ? commands[0] : command),
    ];
    return Array.from({ length: numbers.length / 2 }, (_, j) => numbers.slice(2 * j, 2 * j + 2));
  });
  return all.filter((points) => points.some((point) => `${point}` !== `${points[0]}`));
}

const jointsOf = (path) => ringJoints(segmentsOf(path)).slice(types(path).endsWith("Z") ? 0 : 1);
const worst = (path, key) => Math.max(...jointsOf(path).map((joint) => joint[key]));

function rounded(radius, options, size = [900, 700]) {
  const pen = new GlyphPen(options);
  pen.roundRect(10, 10, ...size, radius);
  return Object.assign(pen.toPath(), { pen });
}
function filleted(d, options) {
  const path = pathOf(d);
  filletCorners(path, options);
  return path;
}
const BOX = "M10 10H910V710H10Z";

const WAYS = {
  filletCorners: (radius, options) => filleted(BOX, { radius, ...options }),
  GlyphPen: rounded,
  smoothCorners(radius, options) {
    const path = rounded(radius, { ...options, smoothing: 0 });
    smoothCorners(path, options);
    return path;
  },
};

describe.each(Object.entries(WAYS))("a smooth rectangle from %s", (_, make) => {
  test("is three cubics a corner, with no jump at a line and little at the arc", () => {
    const jumps = [];
    for (let radius = 24; radius <= 250; radius += 7) {
      const path = make(radius, { smoothing: 0.6 });
      expect(types(path).match(/C/g)).toHaveLength(12);
      expect(onGrid(path)).toBe(true);
      expect(path.getBoundingBox()).toMatchObject({ x1: 10, y1: 10, x2: 910, y2: 710 });
      for (const { kink, jump, beside } of jointsOf(path)) if (beside) expect(kink + jump).toBe(0);
      expect(worst(path, "kink")).toBeLessThan(0.035);
      jumps.push(radius * worst(path, "jump"));
    }
    expect(Math.max(...jumps)).toBeLessThan(0.25);
    expect(median(jumps)).toBeLessThan(0.05);
  });

  test("has four corners that are mirror images", () => {
    for (const radius of [20, 33, 100]) {
      const points = segmentsOf(make(radius, { smoothing: 0.6 })).flat();
      const all = new Set(points.map(String));
      for (const [x, y] of points)
        expect([all.has(`${920 - x},${y}`), all.has(`${x},${720 - y}`)]).toEqual([true, true]);
    }
  });

  test("is plain where the grid cannot show a transition", () => {
    for (const radius of [2, 4, 7])
      expect(make(radius, { smoothing: 0.6 }).commands).toEqual(
        make(radius, { smoothing: 0 }).commands,
      );
    expect(types(make(4, { smoothing: 0.6, grid: 0.125 })).match(/C/g)).toHaveLength(12);
  });

  test("is G2 without a grid", () => {
    const path = make(100, { smoothing: 0.6, grid: 0 });
    expectNear([worst(path, "kink"), 100 * worst(path, "jump")], [0, 0], 1e-9);
  });

  test("has implied joints in TrueType, within a unit of the cubics", () => {
    const path = make(150, { smoothing: 0.6, outline: "truetype" });
    expect(types(path)).toMatch(/^M(L?Q{3,})+L?Z$/);
    expectNear(worst(path, "kink"), 0);
    const ideal = segmentsOf(rounded(150, { smoothing: 0.6, grid: 0 }));
    const samples = ideal
      .slice(0, 5)
      .flatMap((curve) => Array.from({ length: 2000 }, (_, i) => pointOn(curve, i / 1999)));
    const corner = segmentsOf(path).filter(
      (curve) => curve.length === 3 && curve[0][0] > 500 && curve[0][1] < 300,
    );
    expect(corner.length).toBeGreaterThan(2);
    for (const curve of corner) {
      expect(curve[1].every(Number.isInteger)).toBe(true);
      for (const [x, y] of [0, 0.5].map((t) => pointOn(curve, t))) {
        expect(Math.min(...samples.map(([a, b]) => Math.hypot(a - x, b - y)))).toBeLessThan(1);
      }
    }
  });
});

describe("filletCorners", () => {
  test("gives plain corners the handles that the pen does", () => {
    for (let radius = 3; radius <= 300; radius += 3) {
      const curves = (path) =>
        segmentsOf(path)
          .filter(({ length }) => length === 4)
          .map(String)
          .sort();
      expect(curves(filleted(BOX, { radius })), `radius ${radius}`).toEqual(
        curves(rounded(radius)),
      );
    }
  });

  test("keeps slanted corners much smoother than rounding each point would", () => {
    const [found, naive] = [[], []];
    forAll(
      { angle: between(0, 6.3), turn: between(1, 2.2), radius: between(40, 200) },
      ({ angle, turn, radius }) => {
        const at = (a) =>
          [Math.cos(a), Math.sin(a)].map((each) => Math.round(1500 * each)).join(" ");
        const d = `M${at(angle + Math.PI)}L0 0L${at(angle + turn)}`;
        const path = filleted(d, { radius, smoothing: 0.6 });
        expect(onGrid(path)).toBe(true);
        expect(worst(path, "kink")).toBeLessThan(0.05);
        found.push(radius * worst(path, "jump"));
        naive.push(
          radius * worst(pathOf(text(filleted(d, { radius, smoothing: 0.6, grid: 0 }))), "jump"),
        );
      },
      60,
    );
    expect(median(found)).toBeLessThan(0.08);
    expect(median(naive)).toBeGreaterThan(0.3);
  });

  test("trims a curved leg, and keeps its far node and level tangent", () => {
    const path = filleted("M0 0C200 0 300 100 300 300L0 400", { radius: 40, smoothing: 0.6 });
    expect(text(path)).toMatch(/^M0 0C\d+ 0 .*L0 400$/);
    expect(worst(path, "kink")).toBeLessThan(0.04);
  });

  test("lists the corners, asks once for each radius, and changes no shared command", () => {
    const path = pathOf("M0 0H400V200H200V400H0Z");
    const { commands } = path;
    for (const command of commands) Object.freeze(command);
    const asked = [];
    const radius = ({ index }) => asked.push(index) && (index === 0 ? 0 : 3);
    const changes = filletCorners(path, { radius, innerRadius: 50, smoothing: 0.6 });
    expect(asked).toEqual([0, 1, 2, 4, 5]);
    expect(changes.map(({ point }) => `${point.x} ${point.y}`)).toEqual([
      "400 0",
      "400 200",
      "200 200",
      "200 400",
      "0 400",
    ]);
    expect(types(path)).toBe("MLCLCLCCCLCLCZ");
    expect(filletCorners(path, { radius: 30 })).toHaveLength(1);
  });

  test("leaves a corner that the grid cannot show", () => {
    expect(filletCorners(pathOf(BOX), { radius: 0.3 })).toEqual([]);
  });
});

describe("a glyph's ink", () => {
  const CROSS = "M0 0H90L600 700H510ZM510 0H600L90 700H0Z";

  test("is what is rounded, on the grid", () => {
    const path = pathOf(CROSS);
    expect(filletCorners(path, { radius: 20, smoothing: 0.6 })).toHaveLength(12);
    expect([onGrid(path), sharpCornersOf(text(path), "nonzero")]).toEqual([true, []]);
  });

  test("is what unite leaves", () => {
    expect(text(unite(pathOf(CROSS)))).toBe(
      "M0 0L90 0L300 288L510 0L600 0L345 350L600 700L510 700L300 412L90 700L0 700L255 350Z",
    );
  });

  test("gets no crossing from harmonize", () => {
    const path = pathOf(
      "M0 0C0 180 130 300 300 300C380 300 600 160 600 0L590 10C590 120 410 290 300 290C220 290 10 110 10 10Z",
    );
    harmonize(path);
    expect(crossingsIn(outlinesOf(text(path)))).toBe(0);
  });
});

test("smoothCorners eases a pill, and a second call changes nothing", () => {
  const pill = rounded(100, {}, [600, 200]);
  expect(smoothCorners(pill)).toHaveLength(2);
  expect(100 * worst(pill, "jump")).toBeLessThan(0.2);
  forAll(
    {
      width: between(30, 500),
      height: between(30, 500),
      radius: between(5, 200),
      smoothing: between(0, 1),
      angle: between(-1, 1),
    },
    ({ width, height, radius, smoothing, angle }) => {
      const [cos, sin] = angle < 0 ? [1, 0] : [Math.cos(angle), Math.sin(angle)];
      const d = text(rounded(radius, { grid: 0 }, [width, height]));
      const path = pathOf(d, {
        transform: [cos, sin, -sin, cos, 0, 0],
        outline: width < 150 ? "truetype" : "cff",
      });
      smoothCorners(path, { smoothing });
      const once = text(path);
      expect(once).not.toContain("NaN");
      expect([smoothCorners(path, { smoothing }), text(path)]).toEqual([[], once]);
    },
    80,
  );
});

describe("harmonize", () => {
  test("slides a node to where the curvatures agree, and leaves an inflection", () => {
    const path = pathOf("M-200 200C-200 100-100 0-40 0C50 0 200 25 200 200");
    expect(harmonize(path)).toEqual([{ contour: 0, point: { x: -40, y: 0 } }]);
    expect(text(path)).toBe("M-200 200C-200 100 -100 0 0 0C50 0 200 25 200 200");
    expect(harmonize(pathOf("M-200 200C-200 100-100 0-40 0C50 0 200-25 200-200"))).toEqual([]);
  });

  test("makes no joint worse, keeps within a tolerance, and settles", () => {
    const handle = between(0.3, 0.8);
    let moved = 0;
    forAll(
      {
        a: handle,
        b: handle,
        c: handle,
        d: handle,
        size: between(20, 400),
        skew: between(-0.5, 0.5),
        tolerance: between(0.2, 8),
      },
      ({ a, b, c, d, size, skew, tolerance }) => {
        const oval = `M1 0C1 ${a} ${b} 1 0 1C${-c} 1 -1 ${d} -1 0C-1 ${-b} ${-d} -1 0 -1C${a} -1 1 ${-c} 1 0Z`;
        const make = () =>
          pathOf(oval, { transform: [size, 0, size * Math.max(skew, 0), size, 0, 0] });
        const [path, given] = [make(), make()];
        moved += harmonize(path, { tolerance }).length;
        expect([types(path), onGrid(path)]).toEqual([types(given), true]);
        const before = jointsOf(given);
        for (const [i, joint] of jointsOf(path).entries()) {
          for (const key of ["kink", "jump", "share"])
            expect(joint[key]).toBeLessThanOrEqual(before[i][key] + 1e-12);
        }
        const old = segmentsOf(given).flatMap((curve) =>
          Array.from({ length: 100 }, (_, i) => [
            pointOn(curve, i / 100),
            tangentOn(curve, i / 100),
          ]),
        );
        for (const [x, y] of segmentsOf(path).flatMap((curve) =>
          [0.1, 0.25, 0.5, 0.75, 0.9].map((t) => pointOn(curve, t)),
        )) {
          const gap = ([[u, v]]) => Math.hypot(u - x, v - y);
          const [[u, v], [dx, dy]] = old.reduce((best, each) =>
            gap(each) < gap(best) ? each : best,
          );
          expect(Math.abs((x - u) * dy - (y - v) * dx) / Math.hypot(dx, dy)).toBeLessThanOrEqual(
            tolerance,
          );
        }
        expect(harmonize(path, { tolerance })).toEqual([]);
      },
      100,
    );
    expect(moved).toBeGreaterThan(100);
  });
});

describe("masters drawn with `pieces` have the same commands for every radius", () => {
  const kinds = [1, 2].flatMap((pieces) =>
    ["cff", "truetype"].flatMap((outline) =>
      [0, 0.6, 1].map((smoothing) => ({ pieces, outline, smoothing })),
    ),
  );
  test.each(kinds)("%o", (options) => {
    const draws = [
      (radius) =>
        rounded(
          radius,
          { ...options, pieces: options.pieces + 2 * Math.floor(options.smoothing) },
          [500, 200],
        ),
      (radius) => {
        const pen = new GlyphPen(options);
        pen.moveTo(0, 0);
        pen.arcTo(100, 0, 100, 500, radius);
        pen.arc(300, 300, radius, 0, 1.5);
        return pen.toPath();
      },
      (radius) =>
        pathOf(`M0 0A${radius} ${radius} 0 0 1 ${Math.min(radius, 100) || 9} 0.2L5 5`, options),
    ];
    for (const draw of draws) {
      const all = [0, 0.2, 3, 50, 100, 400].map((radius) => types(draw(radius)));
      expect(all).toEqual(all.map(() => all[3]));
    }
  });
});

test("options are copied", () => {
  const options = { pieces: 2, smoothing: 0 };
  const pen = new GlyphPen(options);
  Object.assign(options, { degree: 4, pieces: 5, grid: 100, smoothing: 1 });
  pen.roundRect(10, 10, 900, 700, 50);
  expect(text(pen.toPath())).toBe(text(rounded(50, { pieces: 2 })));
});

test("the pen's errors are those of its smooth corners after rounding", () => {
  const { curvatureError, distanceError } = rounded(100, { smoothing: 0.6, grid: 0 }).pen;
  expectNear(curvatureError, 0.0118, 2e-4);
  const coarse = rounded(100, { smoothing: 0.6 }).pen;
  expect(coarse.curvatureError).toBeGreaterThan(curvatureError);
  expect(coarse.distanceError).toBeGreaterThan(distanceError);
  expect(coarse.distanceError).toBeLessThan(1);
});

test.each([
  [() => filletCorners(pathOf(BOX), { radius: -1 }), /radius .* -1/],
  [() => filletCorners(pathOf(BOX), { radius: () => Number.NaN }), /radius .* NaN/],
  [() => smoothCorners(pathOf(""), { smoothing: 2 }), /smoothing .* 2/],
  [() => smoothCorners(pathOf(""), { degree: 4 }), /quartic/],
  [() => harmonize(pathOf(""), { grid: -1 }), /grid .* -1/],
  [() => harmonize(pathOf(""), { pieces: 2 }), /pieces/],
  [() => harmonize("M0 0"), /path must be an opentype.Path/],
  [() => harmonize({ commands: [{ type: "M", x: 0 }] }), /commands\[0\]\.y/],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});

test("a stroked path that ends a hair from its start is closed, and one that ends further away is not", () => {
  const [near, far] = [1, 9].map((gap) => {
    const path = Object.assign(fromPathData(`M0 0H2000V2000H0V${gap}`), { stroke: "red" });
    filletCorners(path, { radius: 100 });
    return types(path);
  });
  expect([near, far]).toEqual(["MLCLCLCLCZ", "MLCLCLCL"]);
});
