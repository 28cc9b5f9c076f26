import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import { expect, test } from "vitest";
import { builds, kinksOf } from "../builds.js";

const [{ paper, arcs }] = builds;
const icons = ["bootstrap-icons", "simple-icons"].flatMap(iconsOf).filter((_, i) => i % 20 === 0);

const kinksIn = (item) => (item.children ?? [item]).flatMap(kinksOf);
const sharpIn = (item) => kinksIn(item).filter((kink) => kink > 2.01).length;
const turningOf = (item) => kinksIn(item).reduce((sum, kink) => sum + kink, 0);

/** A path that ends at its start has a joint there, which Paper counts only once it is closed. */
function closed(item) {
  for (const path of item.children ?? [item]) {
    if (path.firstSegment?.point.isClose(path.lastSegment.point, 0.03) && !path.closed)
      path.closePath(1e-9);
  }
  return item;
}

/** Does something to each icon's paths, and names those of which a check fails. */
function faultsOf(operation, isFaulty) {
  let changed = 0;
  const faults = icons.filter(({ svg }) =>
    pathDataIn(svg).some((d) => {
      const [item, old] = [d, d].map((each) => paper.PathItem.create(each));
      paper.project.clear();
      if (operation(item).length > 0) changed++;
      return /NaN/.test(item.pathData) || isFaulty(item, old);
    }),
  );
  expect(changed).toBeGreaterThan(icons.length / 3);
  return faults.map(({ name }) => name);
}

test.each([{ tolerance: 1e-4 }, { curvatureTolerance: 1e-3, grid: 0.001 }])(
  "refit with %j adds no kink to an icon, and is done in one call",
  (options) => {
    const refit = (item) => arcs.refit(item, options);
    const isFaulty = (item, old) =>
      turningOf(item) > turningOf(old) + 1e-3 || refit(item).length > 0;
    expect(faultsOf(refit, isFaulty)).toEqual([]);
  },
);

test.each([
  ["smoothCorners", {}],
  ["smoothCorners", { grid: 0.001 }],
  ["harmonize", {}],
])("%s adds no corner to an icon, and is done in one call", (name, options) => {
  const operation = (item) => arcs[name](item, options);
  const isFaulty = (item, old) =>
    sharpIn(item) > sharpIn(closed(old)) || operation(item).length > 0;
  expect(faultsOf(operation, isFaulty)).toEqual([]);
});

test("filletCorners rounds nineteen in twenty of the icons' corners, and adds none", () => {
  let [before, after] = [0, 0];
  const fillet = (item) => arcs.filletCorners(item, { radius: 0.5, smoothing: 0.6 });
  const isFaulty = (item, old) => {
    before += sharpIn(old);
    after += sharpIn(item);
    return sharpIn(item) > sharpIn(old);
  };
  expect(faultsOf(fillet, isFaulty)).toEqual([]);
  expect(after).toBeLessThan(before / 20);
});

test("an arc that shows only once its neighbour is eased is done in the same call", () => {
  const { svg } = iconsOf("bootstrap-icons").find(({ name }) => name === "duffle-fill");
  const item = arcs.fromPathData(pathDataIn(svg)[0]);
  expect(arcs.smoothCorners(item)).not.toEqual([]);
  expect(arcs.smoothCorners(item)).toEqual([]);
});
