import { createRequire } from "node:module";
import { centerArc } from "@bezarc/core";
import { at, between, expectNear, forAll } from "@bezarc/testing/helpers";
import { beforeEach, describe, expect, test } from "vitest";
import { paperArcs } from "../src/index.ts";
import { anchors, handles } from "./builds.js";

const require = createRequire(import.meta.url);
const builds = ["paper", "paper-0.12"].flatMap((name) => [name, `${name}/dist/paper-core.js`]);

/** The worst relative curvature error, by Paper's own measure. */
function errorOf({ curves }, radius) {
  const bent = curves.filter((curve) => !curve.isStraight());
  expect(bent.length).toBeGreaterThan(0);
  return Math.max(
    ...bent
      .flatMap((curve) => Array.from({ length: 51 }, (_, i) => curve.getCurvatureAtTime(i / 50)))
      .map((curvature) => Math.abs(1 - Math.abs(curvature) * radius)),
  );
}

describe.each(builds)("%s", (build) => {
  const paper = require(build);
  const { Path, Point, Rectangle, Size } = paper;
  const arcs = paperArcs(paper);
  beforeEach(() => void paper.setup([1, 1]));

  test("a circle is within 1.17%, where Paper's has 2.14%", () => {
    const circle = arcs.circle({ center: [5, 6], radius: 40 });
    expect(errorOf(circle, 40)).toBeLessThan(0.0117);
    expectNear(circle.curvatureError, errorOf(circle, 40), 1e-6);
    expectNear(errorOf(new Path.Circle([5, 6], 40), 40), 0.0214, 1e-4);
    expect(errorOf(arcs.circle([5, 6], 40, { curvatureTolerance: 1e-4 }), 40)).toBeLessThan(1e-4);
    expect(errorOf(arcs.circle([5, 6], 40, { degree: 2 }), 40)).toBeLessThan(0.147);
  });

  const box = new Rectangle(1, 2, 30, 20);
  test.each([
    ["Circle", [new Point(1, 2), 9]],
    ["Circle", [1, 2, 9]],
    ["Circle", [{ x: 1, y: 2 }, 9]],
    ["Circle", [{ radius: 9, position: [3, 4], rotation: 30 }]],
    ["Ellipse", [box]],
    [
      "Ellipse",
      [
        [1, 2],
        [30, 20],
      ],
    ],
    ["Ellipse", [{ point: [1, 2], size: [30, 20] }]],
    ["Ellipse", [{ center: [1, 2], radius: [9, 4] }]],
    ["Ellipse", [{ rectangle: box }]],
    ["Rectangle", [box]],
    ["Rectangle", [box, 4]],
    ["Rectangle", [box, new Size(50, 50)]],
    ["Rectangle", [1, 2, 30, 20, 4]],
    ["Rectangle", [new Point(1, 2), new Point(30, 20)]],
    ["Rectangle", [{ from: [1, 2], to: [30, 20], radius: [5, 3] }]],
    ["Rectangle", [{ center: [1, 2], size: [30, 20], radius: 3 }]],
    ["Rectangle", [{ x: 1, y: 2, width: 30, height: 20, radius: 3 }]],
    [
      "Arc",
      [
        [0, 0],
        [10, 12],
        [9, -3],
      ],
    ],
    ["Arc", [{ from: [0, 0], through: [4, -3], to: [9, -3] }]],
  ])("takes the arguments of Path.%s, and starts and turns as it does (%#)", (name, args) => {
    const [ours, stock] = [arcs[name.toLowerCase()](...args), new Path[name](...args)];
    expectNear(anchors(ours), anchors(stock), 1e-9);
    expectNear(handles(ours), handles(stock), 0.03);
    expect(ours.closed).toBe(stock.closed);
  });

  test.each([
    [
      [
        [10, 12],
        [9, -3],
      ],
    ],
    [[10, 12, 9, -3]],
    [[[10, 0]]],
    [[{ x: 10, y: 0 }]],
    [[[10, 0], false]],
    [[[10, 3], new Size(9, 6), 20, true, false]],
    [[[10, 3], [9, 6], 20, false, true]],
  ])("arcTo%j follows Paper's", (args) => {
    const [ours, stock] = [0, 1].map(
      () =>
        new Path([
          [-5, 0],
          [0, 0],
        ]),
    );
    expect(arcs.arcTo(ours, ...args).curvatureError).toBeLessThan(0.0117);
    stock.arcTo(...args);
    expectNear(anchors(ours), anchors(stock), 1e-9);
    expectNear(handles(ours), handles(stock), 0.03);
  });

  test("items land in the given scope's project, with their properties", () => {
    const other = new paper.PaperScope();
    other.setup([1, 1]);
    const circle = arcs.circle({ radius: 5, fillColor: "#f00", name: "dot" });
    expect(circle.parent).toBe(paper.project.activeLayer);
    expect([circle.fillColor.red, circle.name]).toEqual([1, "dot"]);
    expect(arcs.circle({ radius: 5, insert: false }).parent).toBe(null);
    const group = arcs.comb(circle);
    expect(arcs.fromPathData({ pathData: "M0 0h1M2 2h1", parent: group }).parent).toBe(group);
    expect([group.project === paper.project, other.project.isEmpty()]).toEqual([true, true]);
    paper.activate();
  });

  test("path data, core arcs and polygons become paths", () => {
    const ring = arcs.fromPathData(
      "M0 0a9 9 0 1118 0 9 9 0 01-18 0zm5 0a4 4 0 108 0 4 4 0 00-8 0z",
    );
    expect(ring.children.map(({ segments }) => segments.length)).toEqual([4, 4]);
    expectNear(ring.area, 65 * Math.PI, 0.3);
    expect(arcs.fromPathData("M0 0q1 1 2 0")).toBeInstanceOf(Path);
    const arc = centerArc({ center: at(0, 0), radius: 7, start: 1, sweep: -4 });
    expectNear(arcs.fromArc(arc).length, 28, 0.02);
    const polygon = arcs.roundedPolygon({
      points: [
        [0, 0],
        [40, 0],
        [0, 30],
      ],
      radius: 3,
    });
    expect(errorOf(polygon, 3)).toBeLessThan(0.0117);
    expectNear(polygon.area, 600 - (0.3 ** 2 * 600 - 9 * Math.PI), 0.05);
  });

  test("results unite, take hits and survive JSON", () => {
    const [a, b] = [
      [0, 0],
      [10, 0],
    ].map((center) => arcs.circle({ center, radius: 10, fillColor: "red" }));
    expectNear(a.unite(b).area, 200 * Math.PI - (200 * Math.PI) / 3 + 50 * Math.sqrt(3), 0.6);
    expect([a.hitTest([7, 7])?.type, a.hitTest([7.2, 7.2])]).toEqual(["fill", null]);
    expect(errorOf(paper.project.activeLayer.importJSON(a.exportJSON()), 10)).toBeLessThan(0.0117);
  });

  describe("refit", () => {
    test("changes the arcs of a group, nothing else, and nothing the second time", () => {
      const circle = new Path.Circle({
        center: [3, 4],
        radius: 20,
        strokeColor: "#00f",
        rotation: 17,
      });
      const card = new Path.Rectangle(box, 5);
      const others = [new Path.Ellipse(box), new Path("M0 0C9 9 9-9 20 0L30 0C36 0 40 4 40 10")];
      const group = new paper.Group([new paper.CompoundPath([card]), circle, ...others]);
      const [points, untouched] = [[circle, card].map(anchors), others.map(handles)];

      const changes = arcs.refit(group);
      expect(changes.map(({ path, curves }) => [path.id, curves.length])).toEqual([
        ...Array(4).fill([card.id, 1]),
        [circle.id, 4],
      ]);
      for (const { before, after } of changes) {
        expectNear([before.curvatureError, after.curvatureError], [0.02145, 0.01164], 1e-5);
      }
      expect(Math.max(errorOf(circle, 20), errorOf(card, 5))).toBeLessThan(0.0117);
      expect([[circle, card].map(anchors), others.map(handles)]).toEqual([points, untouched]);
      expect(circle.strokeColor.blue).toBe(1);

      const json = group.exportJSON({ precision: 16 });
      expect([arcs.refit(group), group.exportJSON({ precision: 16 })]).toEqual([[], json]);
    });

    test("improves a circle that was split unevenly, and keeps it smooth", () => {
      forAll(
        { a: between(0.1, 0.9), b: between(0.1, 0.9) },
        ({ a, b }) => {
          const circle = new Path.Circle([0, 0], 50);
          circle.curves[2].divideAtTime(a);
          circle.curves[0].divideAtTime(b);
          const [change] = arcs.refit(circle);
          expect(change.after.curvatureError).toBeLessThan(change.before.curvatureError);
          expect(errorOf(circle, 50)).toBeLessThan(0.0214);
          for (const s of circle.segments)
            expectNear(s.handleIn.normalize().cross(s.handleOut), 0, 1e-9);
          expect([circle.segments.length, arcs.refit(circle)]).toEqual([6, []]);
        },
        25,
      );
    });

    test("adds segments only for a tolerance", () => {
      const circle = new Path.Circle([0, 0], 50);
      const options = { curvatureTolerance: 0.001 };
      arcs.refit(circle, options);
      expect(circle.segments).toHaveLength(8);
      expect(errorOf(circle, 50)).toBeLessThan(0.001);
      expect(arcs.refit(circle, options)).toEqual([]);
    });

    test("meets a distance tolerance that the stock handles met already", () => {
      const circle = new Path.Circle([0, 0], 100);
      arcs.refit(circle, { tolerance: 0.05 });
      for (const curve of circle.curves) expectNear(curve.getPointAtTime(0.5).length, 100, 0.05);
    });
  });

  test("a comb's teeth point outward, in proportion to the curvature", () => {
    const item = new Path.Circle({ radius: 5, applyMatrix: false, scaling: 2 });
    const { teeth, envelope } = arcs.comb({ item, scale: 30, steps: 4 }).children;
    expect([teeth.children.length, envelope.children.length]).toEqual([20, 4]);
    for (const tooth of teeth.children) expectNear(tooth.lastSegment.point.length, 13, 0.07);
  });

  test.each([
    [() => arcs.circle({ radius: 1 }, { degree: 4 }), /Paper stores cubics only/],
    [() => arcs.refit(new Path(), { degree: 4 }), /Paper stores cubics only/],
    [() => arcs.circle({ radius: -1 }), /radius .* -1/],
    [() => arcs.circle({ center: [0, Number.NaN], radius: 1 }), /center.* NaN/],
    [() => arcs.arc({ from: [0, 0], to: [1, 1] }), /through must be given/],
    [() => arcs.arcTo(new Path(), [1, 1]), /moveTo/],
    [() => arcs.fromPathData("M0 0A"), /offset 5/],
    [() => paperArcs(new paper.PaperScope()).circle({ radius: 1 }), /setup/],
  ])("bad input gets a clear error (%#)", (call, message) => {
    expect(call).toThrow(message);
    paper.activate();
  });
});
