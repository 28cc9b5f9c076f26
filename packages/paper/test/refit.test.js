import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { errorsOf } from "@bezarc/testing/oracle";
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { anchors, builds, controlsOf, kinksOf } from "./builds.js";

describe.each(builds)("$name", ({ paper, arcs }) => {
  const { Path, Group } = paper;
  afterEach(() => paper.project.clear());

  /** Refits a smooth path, checks every promise, and gives the changes. */
  function refitTruly(path, options) {
    const { tolerance = Infinity, curvatureTolerance = Infinity } = options;
    const old = path.segments.map((segment) => [segment, segment.point.clone()]);
    const kink = Math.max(...kinksOf(path));
    const changes = arcs.refit(path, options);

    expect(Math.max(...kinksOf(path))).toBeLessThan(kink + 1e-8);
    expect(
      old.every(([segment, point]) => segment.path === path && point.equals(segment.point)),
    ).toBe(true);
    for (const { arc, curves, after, missed } of changes) {
      const circle = { cx: arc.center.x, cy: arc.center.y, rx: arc.radius.x };
      const { distance, curvature } = errorsOf(controlsOf(curves), circle);
      expectNear([after.distanceError / distance, after.curvatureError / curvature], [1, 1], 1e-3);
      expect(missed).toBe(distance > tolerance || curvature > curvatureTolerance);
    }
    const json = path.exportJSON({ precision: 16 });
    expect([arcs.refit(path, options), path.exportJSON({ precision: 16 })]).toEqual([[], json]);
    return changes;
  }

  test("an ellipse that passes for a circle gets no kink, and is said to miss", () => {
    const changes = refitTruly(new Path.Ellipse({ radius: [100, 100.6] }), { tolerance: 0.01 });
    expect(changes.length).toBeGreaterThan(0);
    expect(changes.every(({ missed }) => missed)).toBe(true);
  });

  test("an anchor off the circle is a miss, which onMiss hears of even when nothing changes", () => {
    const circle = new Path.Circle([0, 0], 100);
    circle.curves[0].divideAtTime(0.3);
    const misses = [];
    const options = { tolerance: 0.001, onMiss: (miss) => misses.push(miss) };
    const [change] = refitTruly(circle, options);
    expect(change.missed).toBe(true);
    expect(misses).toHaveLength(2);
    expect(misses[0]).toBe(change);
    expect(misses[1].after.distanceError).toBeGreaterThan(0.01);
  });

  test("a tolerance that the anchors leave room for is met", () => {
    const circle = new Path.Circle([0, 0], 100);
    circle.curves[0].divideAtTime(0.3);
    expect(refitTruly(circle, { tolerance: 0.02 }).map(({ missed }) => missed)).toEqual([false]);
  });

  const options = fc
    .tuple(
      fc.oneof(
        between(-4, 0).map((power) => ({ tolerance: 10 ** power })),
        between(-4, -2).map((power) => ({ curvatureTolerance: 10 ** power })),
      ),
      fc.constantFrom({}, { minimize: "distance" }, { continuity: 2 }),
    )
    .map((parts) => Object.assign({}, ...parts));

  test("a true circle meets every tolerance", () => {
    forAll(
      { options, rotation: between(0, 90) },
      ({ options, rotation }) => {
        const changes = refitTruly(
          new Path.Circle({ center: [7, 9], radius: 100, rotation }),
          options,
        );
        expect(changes.filter(({ missed }) => missed)).toEqual([]);
      },
      12,
    );
  });

  test("squeezed and divided circles keep every promise", () => {
    forAll(
      { options, radius: between(100, 100.7), t: between(0.05, 0.95) },
      ({ options, radius, t }) => {
        const path = new Path.Ellipse({ radius: [100, radius], rotation: 17 });
        path.curves[1].divideAtTime(t);
        refitTruly(path, options);
      },
      20,
    );
  });

  test("a project, a symbol and its definition are refitted, each path once", () => {
    for (const choose of [
      ({ project }) => project,
      (item) => item,
      ({ definition }) => definition,
      ({ parent }) => parent,
    ]) {
      paper.project.clear();
      const circle = new Path.Circle([0, 0], 9);
      const definition = new paper.SymbolDefinition(circle);
      const [placed] = new Group([definition.place([0, 0]), definition.place([30, 0])]).children;
      expect(arcs.refit(choose(placed)).map(({ path }) => path.id)).toEqual([circle.id]);
    }
  });

  test("what is no item, or has a broken point, is refused before anything changes", () => {
    const circle = new Path.Circle([0, 0], 9);
    for (const thing of [circle.curves[0], circle.position, [circle.position], null, paper]) {
      expect(() => arcs.refit(thing)).toThrow(/item must be/);
    }
    const { pathData } = circle;
    const group = new Group([circle, new Path([0, 0], [Number.NaN, 1])]);
    expect(() => arcs.refit(group)).toThrow(/NaN/);
    expect(circle.pathData).toBe(pathData);
  });

  test("a comb follows symbols and shapes to where they are drawn", () => {
    const definition = new paper.SymbolDefinition(new Path.Circle([0, 0], 5));
    definition.place([40, 0]).scale(2);
    new paper.Shape.Circle([-40, 0], 10);
    const { teeth } = arcs.comb({
      item: paper.project,
      scale: 1,
      steps: 2,
      insert: false,
    }).children;
    const roots = teeth.children.map((tooth) => anchors(tooth)[0]);
    expect(roots.map(([x]) => Math.sign(x))).toEqual([...Array(12).fill(1), ...Array(12).fill(-1)]);
    for (const [x, y] of roots) expectNear(Math.hypot(Math.abs(x) - 40, y), 10, 1e-9);
  });
});
