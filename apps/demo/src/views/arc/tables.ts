import { solve } from "@bezarc/core";
import { div, h } from "../../ui/dom.js";
import { table } from "../../ui/numbers.js";

function paperTable(degree: 3 | 4, caption: string): HTMLElement {
  const rows = [2, 3, 4, 6, 8, 12].map((n) => {
    const cells = (["curvature", "distance"] as const).flatMap((minimize) => {
      const { points, curvatureError, distanceError } = solve((2 * Math.PI) / n, {
        degree,
        minimize,
      });
      // For the quartic half circle, the paper's d is the middle control point instead.
      const d =
        degree === 4 && n === 2 ? points[4] : (points[2] - points[0]) / Math.sin(Math.PI / n) ** 2;
      return [
        d.toFixed(6),
        ...[curvatureError, distanceError].map((error) =>
          error.toExponential(degree === 4 ? 4 : 2),
        ),
      ];
    });
    return [`π/${n}`, ...cells];
  });
  const element = table(["φ", "d*", "curvature", "distance", "dʳ", "curvature", "distance"], rows);
  element.prepend(h("caption", {}, caption));
  return h("div", { class: "card scroll", tabindex: 0 }, element);
}

export const paperTables = (): HTMLElement[] => [
  h("h2", {}, "The paper’s tables, computed live"),
  h(
    "p",
    { class: "lede" },
    "One piece of sweep 2φ on the unit circle. d* minimises the curvature error, and dʳ the distance. Below the half circle, the quartic’s d* follows the paper’s theorem, which is about 5% better than its printed table.",
  ),
  div("stack", paperTable(3, "Cubic G1"), paperTable(4, "Quartic G2")),
];
