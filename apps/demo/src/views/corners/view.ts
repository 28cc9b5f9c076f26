import { codeBlock, div, figure, h, onResize, split } from "../../ui/dom.js";
import { Message } from "../../ui/message.js";
import { copyButton, Settings, showValue } from "../../ui/settings.js";
import type { View } from "../../ui/view.js";
import { compare } from "./comparison.js";
import { cardCssOf, cssOf } from "./css.js";
import { roundRectangle, SAMPLE, SHAPES, type ShapeChoice } from "./shapes.js";

const DEFAULTS = {
  shape: "rectangle",
  radius: "40",
  smoothing: "0.6",
  preserve: "off",
  path: SAMPLE,
};

const HINTS = {
  rectangle: "Smoothing has a price: a tighter middle, and more of each side.",
  pill: "Each end is one turn of 180°, and its radius sets the height. figma-squircle sees two corners there, with no side between them to ease into.",
  star: "Sharp corners are rounded and eased in one step. They shrink where the sides are too short.",
  path: "Sharp corners get the radius, and arcs that meet a line are eased. Other curves keep their jumps.",
};

function mount(main: HTMLElement, signal: AbortSignal): void {
  const message = new Message();
  const settings = new Settings("corners", DEFAULTS, () => message.guard(draw));
  const [panels, chart, readout, code] = [div("trio"), div(""), div("readout"), codeBlock()];
  const [caption, hint] = [h("span"), h("p", { class: "hint" })];
  const status = h("p", { class: "hint", role: "status" });
  const radius = settings.slider("radius", "Radius", [0, 80, 1]);
  const paste = h("label", {}, "Path data", settings.area("path", "Path data"));
  const preserve = settings.toggle("preserve", "figma-squircle’s preserveSmoothing");
  let result: { d: string; css: string } | undefined;
  let drawChart = () => {};

  let roundAnyShape: typeof roundRectangle | undefined;

  async function draw(): Promise<void> {
    const shape = settings.get("shape") as ShapeChoice["shape"];
    const isRectangle = shape === "rectangle" || shape === "pill";
    const round = isRectangle ? roundRectangle : roundAnyShape;
    if (!round) {
      main.ariaBusy = "true";
      ({ roundAnyShape } = await import("./any-shape.js").finally(() => (main.ariaBusy = null)));
      return draw();
    }
    paste.hidden = shape !== "path";
    preserve.hidden = !isRectangle;
    hint.textContent = HINTS[shape];
    status.textContent = "";
    const smoothing = settings.number("smoothing") ?? 0;
    const rounded = round({
      shape,
      radius: settings.number("radius") ?? 0,
      smoothing,
      path: settings.get("path"),
      preserveSmoothing: settings.get("preserve") === "on",
    });
    const comparison = compare(rounded);
    const height = shape === "pill" ? rounded.box.height : undefined;
    const css = isRectangle
      ? cardCssOf(rounded.radius, smoothing, height)
      : cssOf(rounded.ours, rounded.box);
    result = { d: rounded.ours, css };
    showValue(radius, `${rounded.radius}`);
    panels.replaceChildren(...comparison.figures);
    readout.replaceChildren(comparison.table);
    caption.textContent = comparison.caption;
    code.textContent = rounded.code;
    drawChart = () => chart.replaceChildren(comparison.chart(chart.clientWidth));
    drawChart();
  }

  main.append(
    split(
      [panels, figure(chart, caption), code],
      [
        readout,
        settings.select("shape", "Shape", SHAPES),
        paste,
        message.element,
        radius,
        settings.slider("smoothing", "Smoothing", [0, 1, 0.01]),
        preserve,
        hint,
        div(
          "buttons",
          copyButton("Copy path data", () => result?.d, status),
          copyButton("Copy CSS", () => result?.css, status),
        ),
        status,
      ],
    ),
  );
  onResize(chart, () => drawChart(), signal);
  void message.guard(draw);
}

export const view: View = {
  title: "Corners without the jump",
  lede: "Where a line meets an arc, the curvature leaps from nothing to all of it. The combs show that as a cliff. Ours climbs a ramp instead, on any outline.",
  mount,
};
