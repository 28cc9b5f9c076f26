import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import { radians } from "@bezarc/testing/helpers";
import { svgEllipse } from "@bezarc/testing/oracle";
import { segmentsOf } from "@bezarc/testing/path-data";
import svgpath from "svgpath";
import { expect, test } from "vitest";
import { recognizeArc } from "../../src/index.ts";

const cubic = (points) => ({ degree: 3, points });

test("on real icons, rounded circular arcs are found and elliptical ones are not", () => {
  const tally = { circles: 0, found: 0, ellipses: 0, mistaken: 0 };
  const icons = ["bootstrap-icons", "simple-icons"].flatMap(iconsOf);
  const arcs = icons
    .flatMap(({ svg }) => pathDataIn(svg))
    .flatMap(segmentsOf)
    .filter(({ command }) => command === "A");
  for (const { x, y, numbers } of arcs) {
    const { rx, ry, sweep } = svgEllipse(x, y, ...numbers);
    const ratio = Math.max(rx / ry, ry / rx);
    if (!(Math.abs(sweep) > radians(30) && rx > 0.2) || (ratio > 1 && ratio < 1.1)) continue;
    const [, ...curves] = svgpath(`M${x} ${y}A${numbers.join(" ")}`)
      .unarc()
      .round(3).segments;
    const arc = recognizeArc(cubic([x, y, ...curves.flatMap(([, ...rest]) => rest)]), {
      grid: 0.001,
    });
    tally[ratio === 1 ? "circles" : "ellipses"]++;
    if (ratio > 1 && arc) tally.mistaken++;
    if (ratio === 1 && Math.abs(arc?.radius.x / rx - 1) < 0.05) tally.found++;
  }
  expect(Math.min(tally.circles, tally.ellipses)).toBeGreaterThan(40);
  expect(tally).toMatchObject({ found: tally.circles, mistaken: 0 });
});
