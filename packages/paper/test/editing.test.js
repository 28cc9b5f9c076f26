import { expectNear } from "@bezarc/testing/helpers";
import { describe, expect, test } from "vitest";
import { anchors, builds, kinksOf } from "./builds.js";

const SQUARE = "M0 0H100V100H0Z";
/** What a corner of radius 1 cuts off. */
const CUT = 1 - Math.PI / 4;

describe.each(builds)("$name", ({ paper, arcs }) => {
  const made = (pathData, style, Kind = paper.Path) =>
    new Kind({ pathData, project: paper.project, insert: false, ...style });

  test("a path that ends at its start is closed, filled or not", () => {
    for (const style of [{}, { strokeColor: "red" }, { fillColor: "red" }]) {
      for (const d of ["M0 0H100V100H0V0", "M0 0H100V100H0V.001"]) {
        const [{ path, radii }] = arcs.filletCorners(made(d, style), { radius: 10 });
        expect([radii, path.closed, path.segments.length]).toEqual([[10, 10, 10, 10], true, 8]);
        expect(Math.max(...kinksOf(path))).toBeLessThan(1e-3);
      }
    }
  });

  test("a list is taken whole, and what it names twice is rounded once", () => {
    const plus = made("M10 38H90V62H10ZM38 10H62V90H38Z", { fillColor: "red" }, paper.CompoundPath);
    const [thin, other] = [made("M0 0H100V8H0Z"), made(SQUARE)];
    paper.project.activeLayer.addChildren([plus, thin, other]);
    for (const item of [plus, thin]) item.selected = true;
    const changes = arcs.filletCorners(paper.project.selectedItems, { radius: 6 });
    expect(changes.map(({ radii }) => radii)).toEqual([Array(12).fill(6), [4, 4, 4, 4]]);
    expect(other.segments).toHaveLength(4);
    expect(arcs.filletCorners([], { radius: 6 })).toEqual([]);
    expect(() => arcs.filletCorners([other, 3], { radius: 6 })).toThrow(
      /index 1, the item must be/,
    );
    const teeth = (item) => arcs.comb({ item, insert: false }).children.teeth.children.length;
    expect(teeth([plus, thin])).toBe(teeth(plus) + teeth(thin));
    paper.project.activeLayer.removeChildren();
  });

  test("rectangle takes four radii, from the top left", () => {
    const radius = [10, 0, 20, 5];
    for (const path of [
      arcs.rectangle([0, 0, 100, 60], radius, { tolerance: 1e-6 }),
      arcs.rectangle([0, 0], [100, 60], radius, { tolerance: 1e-6 }),
      arcs.rectangle({ point: [0, 0], size: [100, 60], radius, tolerance: 1e-6 }),
    ]) {
      expectNear(path.area, 6000 - 525 * CUT, 1e-3);
      for (const point of [
        [10, 0],
        [100, 0],
        [100, 40],
        [5, 60],
      ])
        expect(anchors(path)).toContainEqual(point);
      path.remove();
    }
    expect(() => arcs.rectangle([0, 0, 9, 9], [1, 2, -3, 4])).toThrow(/radius .* -3/);
    expect(() => arcs.rectangle([0, 0, 9, 9], [1, 2, 3, 4, 5])).toThrow(/1 to 4/);
  });

  test("only the selected segments are rounded, and no crossing passes for one", () => {
    const radius = ({ anchor }) => (anchor?.selected ? 5 : 0);
    const path = made(SQUARE);
    path.segments[2].selected = true;
    expect(arcs.filletCorners(path, { radius })[0].radii).toEqual([0, 0, 5, 0]);
    const plus = made("M10 38H90V62H10ZM38 10H62V90H38Z", { fillColor: "red" }, paper.CompoundPath);
    for (const child of plus.children) for (const each of child.segments) each.selected = true;
    expect(arcs.filletCorners(plus, { radius })[0].radii.filter(Boolean)).toHaveLength(8);
    paper.project.deselectAll();
  });
});

test("as a live effect, a radius changes again and again, and the path keeps its corners", () => {
  const [{ paper, arcs }] = builds;
  const effect = new paper.Effect({
    type: "round",
    parameters: { radius: { value: 0 } },
    onApply({ art }) {
      arcs.filletCorners(art, { radius: this.radius, tolerance: 1e-6 });
      return art.parent ?? art;
    },
  });
  const style = { project: paper.project, insert: false, fillColor: "red" };
  const path = new paper.Path({ pathData: SQUARE, ...style });
  const instance = path.addEffect({ type: "round" });
  for (const radius of [30, 5, 0, 12]) {
    instance.radius = radius;
    expectNear(path.getEffectOutput().area, 10_000 - 4 * CUT * radius ** 2, 1e-3);
  }
  expect(path.pathData).toBe("M0,0h100v100h-100z");

  const bow = new paper.Path({ pathData: "M0 0L40 40V0L0 40Z", ...style });
  bow.addEffect({ type: "round", parameters: { radius: 2 } });
  expect(bow.getEffectOutput().children).toHaveLength(2);
  effect.remove();
});
