/** The three outlines side by side, and their curvatures as a plot and as a table. */
import { LONGEST_TOOTH, relative, trueComb } from "../../ui/comb.js";
import { div, figure, h, s } from "../../ui/dom.js";
import { comb, path } from "../../ui/drawing.js";
import { short, table, tenths } from "../../ui/numbers.js";
import { plot } from "../../ui/plot.js";
import { readOutline, sizeOf, typicalRadius } from "./outline.js";
import { profileOf } from "./profile.js";
import type { Rounded } from "./shapes.js";

const SIDES = [
  { key: "plain", classes: "classic", name: "Plain arc" },
  { key: "figma", classes: "figma", name: "figma-squircle" },
  { key: "ours", classes: "ours", name: "bezarc" },
] as const;

/** The room around the shape, as a share of its size. */
const ROOM = 0.2;
/** The combs keep their scale while no tooth is over this many times the usual one. */
const HEADROOM = 1.5;

export function compare(rounded: Rounded) {
  const { x, y, width, height } = rounded.box;
  const size = sizeOf(rounded.box);
  const drawn = SIDES.flatMap((side) => {
    const d = rounded[side.key];
    return d === undefined ? [] : [{ ...side, d, outline: readOutline(d, size) }];
  });
  const [plain, ours] = [drawn[0].outline, drawn[drawn.length - 1].outline];
  const radius = typicalRadius(plain) ?? size;
  const peak = Math.max(...drawn.map(({ outline }) => outline.peak)) * radius;
  const tooth = (0.95 * ROOM * size) / Math.min(Math.max(peak, HEADROOM), LONGEST_TOOTH);

  // A flat shape gets a frame that is not, so that the page keeps still.
  const [across, down] = [size * (1 + 2 * ROOM), Math.max(height, 0.8 * size) + 2 * ROOM * size];
  const viewBox = `${x + (width - across) / 2} ${y + (height - down) / 2} ${across} ${down}`;
  const figures = SIDES.map(({ key, classes, name }) => {
    const title = h("b", { class: classes }, name);
    const side = drawn.find((each) => each.key === key);
    if (!side)
      return figure(
        div("absent", "figma-squircle draws only rectangles."),
        title,
        " has no such shape",
      );
    const { runs, jump } = side.outline;
    const drawing = s(
      "svg",
      { class: classes, viewBox, role: "img", "aria-label": `${name}, with a curvature comb` },
      ...runs.map((run) => comb(trueComb(run, radius, tooth))),
      path("ink", side.d),
    );
    return figure(drawing, title, ` jumps by ${tenths(jump * radius)}`);
  });

  const series = drawn.map(({ classes, outline }) => ({
    classes,
    points: profileOf(outline, plain).map(({ x, y }) => ({ x, y: relative(y, radius) })),
  }));
  const label = "Curvature along the outline";
  const chart = (width: number) =>
    plot({ label, series, level: 1, width, height: 190, format: tenths });

  const rows = drawn.map(({ name, outline: { jump, peak } }) => [
    name,
    tenths(jump * radius),
    tenths(peak * radius),
  ]);
  const notes = [
    `${label}. 100% is that of a circle of radius ${short(radius)}, and the combs share one scale.`,
    peak > LONGEST_TOOTH && `Both are cut off at ${tenths(LONGEST_TOOTH)}.`,
    ours.sharpCorners > 0 &&
      `Sharp corners, which have no curvature to show: ${ours.sharpCorners}.`,
  ];
  return {
    figures,
    chart,
    caption: notes.filter(Boolean).join(" "),
    table: table(
      ["Curvature", "jump", "peak"],
      rows,
      drawn.map(({ classes }) => classes),
    ),
  };
}
