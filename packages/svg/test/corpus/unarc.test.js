import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import { radians } from "@bezarc/testing/helpers";
import { compare, segmentsOf } from "@bezarc/testing/path-data";
import { difference, render } from "@bezarc/testing/render";
import svgpath from "svgpath";
import { describe, expect, test } from "vitest";
import { unarc, unarcDocument } from "../../src/index.ts";

const cubicsIn = (d) => segmentsOf(d).filter(({ command }) => command === "C").length;

describe.each(["bootstrap-icons", "simple-icons"])("%s", (set) => {
  const icons = iconsOf(set);

  test("every arc above 1° is within 1.25%, in no more cubics than svgpath makes", () => {
    let worst = 0;
    let spare = 0;
    for (const d of icons.flatMap(({ svg }) => pathDataIn(svg))) {
      const converted = unarc(d);
      const { arcs, drift } = compare(d, converted);
      expect(drift).toBeLessThan(1e-11);
      for (const { sweep, errors } of arcs) {
        if (Math.abs(sweep) > radians(1)) worst = Math.max(worst, errors.curvature);
      }
      spare += cubicsIn(svgpath(d).unarc().toString()) - cubicsIn(converted);
    }
    expect(worst).toBeGreaterThan(0.01);
    expect(worst).toBeLessThanOrEqual(0.0125);
    expect(spare).toBeGreaterThanOrEqual(0);
  });

  test("every icon renders as before", () => {
    const changed = icons.filter(({ svg }) => {
      const converted = unarcDocument(svg, { shapes: true, onWarning: expect.unreachable });
      expect(pathDataIn(converted).join()).not.toMatch(/a/i);
      return difference(render(svg, 96), render(converted, 96)) > 0.002;
    });
    expect(changed.map(({ name }) => name)).toEqual([]);
  });
});
