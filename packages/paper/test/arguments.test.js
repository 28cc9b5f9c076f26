import { runInNewContext } from "node:vm";
import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { afterEach, describe, expect, test } from "vitest";
import { difference, expectAsPaper, makersOf } from "./as-paper.js";
import { anchors, builds } from "./builds.js";

describe.each(builds)("$name", (build) => {
  const { paper, arcs } = build;
  const { Path, Point, Rectangle } = paper;
  afterEach(() => paper.project.clear());

  const start = () => new Path([-5, 0], [1, 2]);
  const box = new Rectangle(3, 5, 40, 24);

  test.each([
    ["Circle", [{ x: 5, y: 6, radius: 3, fillColor: "#f00" }]],
    ["Circle", [[5, 6], null]],
    ["Ellipse", [{ point: [1, 2], size: [6, 4], radius: null }]],
    ["Rectangle", [{ topCenter: [30, 20], size: [6, 6] }]],
    ["Rectangle", [new Point(1, 2), 30, 20]],
    ["Rectangle", [box, null]],
    ["arcTo", [[9, 3], [-7, -6], 0, true, false]],
  ])("%s%j is Paper's", (name, args) => expectAsPaper(build, name, [args]));

  test("an arc of any sweep has Paper's anchors", () => {
    const at = (angle) => new Point({ angle, length: 10 });
    const sweeps = [1, 89.9, 90, 90.01, 90.5, 180, 180.5, 270.5, 359];
    expectAsPaper(
      build,
      "Arc",
      sweeps.map((sweep) => [at(20), at(20 + sweep / 2), at(20 + sweep)]),
    );
  });

  test("an object from another realm holds arguments too", () => {
    expectAsPaper(build, "Circle", [
      [runInNewContext("({ center: [1, 2], radius: 3, opacity: 0.5 })")],
    ]);
  });

  test("a whole rectangle is one before a radius too, where Paper may take it for a point", () => {
    const forms = [
      [3, 5, 40, 24],
      { ...box },
      { from: [3, 5], to: [43, 29] },
      { point: [3, 5], size: [40, 24] },
    ];
    for (const form of forms)
      expect(anchors(arcs.rectangle(form, 4))).toEqual(anchors(new Path.Rectangle(box, 4)));
  });

  test("one number is a radius in the SVG form of arcTo", () => {
    const [ours, stock] = makersOf(build, "arcTo");
    expect(
      difference(ours([[9, 3], -7, 0, true, false]), stock([[9, 3], [7, 7], 0, true, false])),
    ).toBeUndefined();
  });

  test("arcTo on a compound path draws on with its last child", () => {
    const [ours, stock] = [0, 1].map(() => new paper.CompoundPath("M0 0h9M20 20h5"));
    arcs.arcTo(ours, [30, 9], [40, 20]);
    stock.arcTo([30, 9], [40, 20]);
    expectNear(ours.children.map(anchors), stock.children.map(anchors), 1e-9);
    expect(() => arcs.arcTo(new paper.CompoundPath(), [1, 1])).toThrow(/moveTo/);
  });

  test("a polygon takes segments, and points in Paper's forms", () => {
    const star = new Path.Star([0, 0], 5, 20, 40);
    const { pathData } = arcs.roundedPolygon({ points: anchors(star), radius: 2 });
    expect(arcs.roundedPolygon({ points: star.segments, radius: 2 }).pathData).toBe(pathData);
    for (const form of ["30,30", [30], new paper.Size(30, 30), { point: [30, 30] }]) {
      const polygon = arcs.roundedPolygon({ points: [[0, 0], [30, 0], form], radius: 0 });
      expectNear(polygon.area, 450, 1e-9);
    }
  });

  test("path data closes without a sliver, wherever it lies and whatever its size", () => {
    forAll(
      { exponent: between(-6, 6), far: between(-3, 6) },
      ({ exponent, far }) => {
        const side = 10 ** exponent;
        const steps = Array.from(
          { length: 6 },
          (_, i) => new Point({ angle: 7 + 60 * i, length: side }),
        );
        const lines = steps.map(({ x, y }) => `l${x} ${y}`);
        for (const x of [0, side * 10 ** far]) {
          const hexagon = arcs.fromPathData(`M${x} 0${lines.join("")}z`);
          expect([hexagon.segments.length, hexagon.hasHandles()]).toEqual([6, false]);
          expect(arcs.fromPathData(`M${x} 0${lines.slice(1).join("")}z`).segments).toHaveLength(6);
        }
      },
      40,
    );
    expect(arcs.fromPathData("M1e9 0h.001v.001h-.001z").segments).toHaveLength(4);
  });

  describe("options", () => {
    const fine = { tolerance: 1e-4 };
    class Fine {
      get tolerance() {
        return fine.tolerance;
      }
    }
    const kinds = [new Fine(), Object.create(fine), Object.assign(Object.create(null), fine)];
    const shapes = {
      circle: { center: [1, 2], radius: 30 },
      ellipse: { point: [1, 2], size: [30, 50] },
      rectangle: { point: [1, 2], size: [90, 90], radius: 30 },
      arc: { from: [0, 0], through: [30, 30], to: [60, 0] },
      fromPathData: { pathData: "M0 0a30 30 0 0060 0" },
      roundedPolygon: {
        points: [
          [0, 0],
          [200, 0],
          [0, 200],
        ],
        radius: 30,
      },
    };

    test.each(Object.entries(shapes))(
      "of %s count in any object, or among its properties",
      (name, form) => {
        const { pathData, distanceError } = arcs[name](form, fine);
        expect(distanceError).toBeLessThan(1e-4);
        expect(pathData).not.toBe(arcs[name](form).pathData);
        for (const options of kinds) expect(arcs[name](form, options).pathData).toBe(pathData);
        const given = Object.freeze({ ...form, ...fine });
        expect(arcs[name](given).pathData).toBe(pathData);
        expect(arcs[name](given).tolerance).toBeUndefined();
      },
    );

    test("count after arguments in order, and in refit", () => {
      for (const options of kinds) {
        const stock = new Path.Circle([0, 0], 30);
        const errors = [
          arcs.circle([1, 2], 30, options),
          arcs.arcTo(start(), [40, 0], options),
          arcs.arcTo(start(), [40, 0], undefined, options),
          arcs.refit(stock, options)[0].after,
        ];
        for (const { distanceError } of errors) expect(distanceError).toBeLessThan(1e-4);
      }
    });

    test.each([
      ["circle", 3, (r, options) => arcs.circle([1, 2], r, options)],
      ["flat ellipse", 3, (r, options) => arcs.ellipse({ radius: [9, r] }, options)],
      ["rectangle", 16, (r, options) => arcs.rectangle(box, r, options)],
      ["rectangle with a flat radius", 16, (r, options) => arcs.rectangle(box, [r, 0], options)],
      [
        "polygon",
        12,
        (r, options) => arcs.roundedPolygon({ ...shapes.roundedPolygon, radius: r }, options),
      ],
      [
        "open polygon",
        6,
        (r, options) =>
          arcs.roundedPolygon({ ...shapes.roundedPolygon, radius: r, closed: false }, options),
      ],
      ["arc", 4, (r, options) => arcs.arc([0, 0], [r, r], [2 * r, 0], options)],
      [
        "arcTo",
        5,
        (r, options) => makersOf(build, "arcTo")[0]([[9, 2], r, 0, true, false, options]),
      ],
    ])("pieces gives a %s %i segments at any radius", (_, count, make) => {
      for (const radius of [0, 1e-20, 1e-9, 1, 12, 20, 1e4]) {
        expect(make(radius, { pieces: 3 }).segments, `${radius}`).toHaveLength(count);
      }
    });
  });

  test.each([
    [() => arcs.circle([0, 0], 3, 4), /too many: 4/],
    [() => arcs.circle([0, 0], 3, { fillColor: "#f00" }), /fillColor is no option/],
    [() => arcs.rectangle(box, { radius: 3 }), /radius is no option/],
    [() => arcs.circle({ radius: 3, tolerance: 1 }, { tolerance: 2 }), /tolerance is given twice/],
    [() => arcs.circle({ radius: 3, tolerance: 0 }), /tolerance .* 0/],
    [() => arcs.circle({ radius: 3, smoothing: 1 }), /smoothing is for/],
    [() => arcs.circle({ x: Number.NaN, y: 0, radius: 3 }), /x .* NaN/],
    [() => arcs.circle({ center: start().firstSegment, radius: 3 }), /center must be/],
    [() => arcs.rectangle({ topCenter: { x: 1, y: Number.NaN }, size: 3 }), /topCenter.y .* NaN/],
    [() => arcs.rectangle({ fillColor: "#f00" }), /rectangle must be given/],
    [() => arcs.roundedPolygon({ points: [[0, 0], {}], radius: 1 }), /points\[1\] must be/],
    [
      () =>
        arcs.roundedPolygon({
          points: arcs.circle({ radius: 1, insert: false }).segments,
          radius: 1,
        }),
      /has handles/,
    ],
  ])("what cannot be used is refused, and leaves no item (%#)", (call, message) => {
    expect(call).toThrow(message);
    expect(paper.project.getItems({ class: Path, closed: true })).toEqual([]);
  });
});
