import {
  approximate,
  arcThrough,
  classicCubics,
  errorProfile,
  measure,
  type Options,
  type Point,
} from "@bezarc/core";
import { gainFor, magnifiedComb } from "../../ui/comb.js";
import { codeBlock, div, figure, h, s, split } from "../../ui/dom.js";
import { comb, controlPolygon, curve, trueEnvelope } from "../../ui/drawing.js";
import { Message } from "../../ui/message.js";
import { errorTable, literal, percent, short } from "../../ui/numbers.js";
import { plot } from "../../ui/plot.js";
import { Settings } from "../../ui/settings.js";
import type { View } from "../../ui/view.js";
import { detune } from "./detune.js";
import { handle } from "./handles.js";
import { paperTables } from "./tables.js";

const FAMILIES = {
  "2-0": "Quadratic G0",
  "2-1": "Quadratic G1 (fixed)",
  "3-1": "Cubic G1",
  "3-2": "Cubic G2 (fixed)",
  "4-2": "Quartic G2",
};
const POINTS = ["from", "through", "to"] as const;
const DEFAULTS = {
  from: "115,345",
  through: "380,235",
  to: "645,345",
  family: "3-1",
  minimize: "curvature",
  tolerance: "",
  curvatureTolerance: "",
  offset: "0",
};
const TOOTH = 140;
const TOOTH_GAP = 8;
const MOST_DRAWN = 256;

function mount(main: HTMLElement): void {
  const message = new Message();
  const settings = new Settings("arc", DEFAULTS, () => message.guard(draw));
  const drawing = s("g");
  const stage = s(
    "svg",
    { viewBox: "0 0 760 380", role: "group", "aria-label": "The arc" },
    drawing,
  );
  const handles = POINTS.map((name) =>
    handle(stage, name, ({ x, y }) => settings.set(name, `${x},${y}`)),
  );
  stage.append(...handles);
  const [caption, plots, readout, code] = [h("span"), div("row"), div("readout"), codeBlock()];
  const offset = settings.slider("offset", "Move the parameter off its optimum", [-1, 1, 0.02]);

  function draw(): void {
    const points = POINTS.map((name, i): Point => {
      const [x, y] = settings.get(name).split(",").map(Number);
      if (Number.isFinite(x + y)) {
        handles[i].setAttribute("cx", `${x}`);
        handles[i].setAttribute("cy", `${y}`);
      }
      return { x, y };
    });
    const arc = arcThrough(points[0], points[1], points[2]);
    const [degree, continuity] = settings.get("family").split("-").map(Number);
    const tolerances = {
      tolerance: settings.number("tolerance"),
      curvatureTolerance: settings.number("curvatureTolerance"),
    };
    const options = {
      degree,
      continuity,
      minimize: settings.get("minimize"),
      ...tolerances,
    } as Options;
    const spline = approximate(arc, options);
    if (spline.pieces > MOST_DRAWN)
      throw new RangeError(`That takes ${spline.pieces} pieces, too many to draw.`);

    const free = continuity === degree - 2 && arc.kind === "circular";
    (offset.querySelector("input") as HTMLInputElement).disabled = !free;
    const step = free ? (settings.number("offset") ?? 0) * spline.curvatureError : 0;
    const ours = step === 0 ? spline : detune(spline, arc.sweep, step);
    const classic = classicCubics(arc);
    const gain = gainFor(Math.max(classic.curvatureError, spline.curvatureError));
    const both = [
      ["classic", classic],
      ["ours", ours],
    ] as const;

    drawing.replaceChildren(
      trueEnvelope(spline, arc, TOOTH),
      ...both.map(([name, curves]) =>
        s(
          "g",
          { class: name },
          comb(magnifiedComb(curves, arc, TOOTH, gain, TOOTH_GAP)),
          curve(curves),
        ),
      ),
      s("g", { class: "ours" }, controlPolygon(ours)),
    );
    const degrees = short(Math.abs((arc.sweep * 180) / Math.PI));
    caption.textContent = `${degrees}° of radius ${short(arc.radius.x)}, in ${spline.pieces} ${spline.pieces === 1 ? "piece" : "pieces"}. The combs magnify the curvature error ${gain} times; a true circle’s comb would fill the dashed outline.`;

    const profiles = both.map(([classes, curves]) => ({
      classes,
      profile: errorProfile(curves, arc, 64),
    }));
    const plotOf = (
      key: "curvatureError" | "distanceError",
      label: string,
      format: (value: number) => string,
    ) =>
      figure(
        plot({
          label,
          format,
          series: profiles.map(({ classes, profile }) => ({
            classes,
            points: profile.map((errors, i) => ({ x: i / (profile.length - 1), y: errors[key] })),
          })),
        }),
        label,
      );
    plots.replaceChildren(
      plotOf("curvatureError", "Curvature error along the curve, 1 − κ·r", percent),
      plotOf("distanceError", "Distance outside the arc along the curve", short),
    );
    readout.replaceChildren(
      errorTable(classic, { bezarc: step === 0 ? spline : measure(ours, arc) }),
    );
    code.textContent = `import { approximate, arcThrough } from "bezarc";

const arc = arcThrough(${points.map(literal).join(", ")});
const spline = approximate(arc, ${literal(options)});
// spline.points, spline.curvatureError, spline.distanceError`;
  }

  main.append(
    split(
      [figure(stage, caption), plots, code],
      [
        readout,
        settings.select("family", "Family", FAMILIES),
        settings.select("minimize", "Minimise", {
          curvature: "curvature error",
          distance: "distance",
        }),
        settings.field("tolerance", "Distance tolerance", "none"),
        settings.field("curvatureTolerance", "Curvature tolerance (0.01 is 1%)", "none"),
        offset,
        message.element,
      ],
    ),
    ...paperTables(),
  );
  void message.guard(draw);
}

export const view: View = {
  title: "Two curves, one outline",
  lede: "The classic cubic and ours lie almost on top of each other. Their curvatures do not. Drag the three points.",
  mount,
};
