import type { Errors } from "@bezarc/core";
import { paperArcs } from "@bezarc/paper";
import paperCore from "paper/dist/paper-core.js";
import {
  codeBlock,
  div,
  figure,
  h,
  onResize,
  onThemeChange,
  split,
  themeColor,
} from "../../ui/dom.js";
import { download } from "../../ui/files.js";
import { Message } from "../../ui/message.js";
import { errorTable, worst } from "../../ui/numbers.js";
import { button, Settings } from "../../ui/settings.js";
import type { View } from "../../ui/view.js";
import { GAIN, showPath } from "./combs.js";
import { Editor, HEIGHT, WIDTH } from "./editor.js";
import { Handles } from "./handles.js";
import { Kept } from "./kept.js";
import { addRoundingEffect, codeOf, outlineThrough, starAround } from "./outline.js";
import {
  type Built,
  build,
  KINDS,
  type Kind,
  parse,
  SAMPLE,
  type Shape,
  serialise,
} from "./shapes.js";

const SIDES = ["classic", "ours"] as const;

function mount(main: HTMLElement, signal: AbortSignal): void {
  const message = new Message();
  const settings = new Settings(
    "paper",
    {
      tool: "circle",
      combs: "magnified",
      smoothing: "0.6",
      radius: "16",
      only: "off",
      shapes: SAMPLE,
    },
    () => message.guard(draw),
  );
  const canvas = h("canvas", {
    tabindex: 0,
    role: "application",
    "aria-label":
      "Drawing. Space picks the next point, the arrow keys move it, Enter selects it for rounding, and Delete removes its shape.",
  });
  const save = () => settings.set("shapes", serialise(editor.shapes));
  const editor = new Editor(canvas, () => settings.get("tool") as Kind, save);
  const scope = new paperCore.PaperScope();
  scope.setup(canvas);
  const arcs = paperArcs(scope);
  addRoundingEffect(scope, arcs);
  const [readout, code] = [div("readout"), codeBlock()];
  let results: paper.Path[] = [];

  const keptArcs = new Kept<Built & { errors: Errors[][] }>(scope);
  const keptOutlines = new Kept<paper.Path>(scope);
  const handles = new Handles();

  function draw(): void {
    const smoothing = settings.number("smoothing") ?? 0;
    const radius = settings.number("radius") ?? 0;
    const rounding = { radius, smoothing, selectedOnly: settings.get("only") === "on" };
    const [combs, color] = [settings.get("combs"), themeColor("ours")];
    const isOutline = ({ kind }: Shape) => kind === "outline";
    const built = keptArcs.show(
      editor.shapes
        .filter((shape) => !isOutline(shape))
        .map((shape) => ({ shape, smoothing, combs, color })),
      ({ shape }) => {
        const each = build(shape, scope, arcs, smoothing);
        const errors = SIDES.map((side) =>
          showPath(scope, combs, each[side], side, each.easedRadius),
        );
        return { ...each, errors };
      },
    );
    const outlines = keptOutlines.show(
      editor.shapes.filter(isOutline).map(({ points }) => {
        const selected = points.map((point) => editor.marked.has(point));
        return { points, selected, rounding, color };
      }),
      ({ points, selected }) =>
        outlineThrough(scope, points, selected, rounding).set({
          strokeColor: color,
          strokeWidth: 2,
        }),
    );
    const [classic, bezarc] = SIDES.map((_, i) => worst(built.flatMap(({ errors }) => errors[i])));
    handles.show(editor);
    results = [...built.flatMap((each) => each.ours ?? each.classic ?? []), ...outlines];
    refit.disabled = !editor.shapes.some(({ kind }) => kind === "stock");
    const table = errorTable(classic, { bezarc });
    // A new table has the whole panel laid out again, which takes a tenth of a frame.
    if (!table.isEqualNode(readout.firstChild)) readout.replaceChildren(table);
    code.textContent = [
      'import { paperArcs } from "bezarc/paper";',
      "",
      "const arcs = paperArcs(paper);",
      ...built.map((each) => each.code),
      ...(outlines.length > 0 ? [codeOf(rounding)] : []),
    ].join("\n");
  }

  const refit = button("Refit Paper’s circles", () => {
    for (const shape of editor.shapes) if (shape.kind === "stock") shape.kind = "refitted";
    save();
  });
  const clear = button("Clear", () => {
    editor.shapes = [];
    save();
  });
  const exportSvg = button("Export as SVG", () => {
    const children = results.map((path) =>
      (path.getEffectOutput() ?? path).clone({ insert: false }),
    );
    const group = new scope.Group({ children, insert: false, strokeColor: "#000" }).exportSVG({
      asString: true,
    });
    download(
      "drawing.svg",
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}">${group}</svg>\n`,
    );
  });

  const frame = div("layers", canvas, handles.element);
  main.append(
    split(
      [
        figure(
          frame,
          "Drag a point to move it, or empty space to draw. Shift-click selects a corner of an outline. By keyboard: Space picks a point, the arrows move it, Enter selects it, Delete removes its shape.",
        ),
        code,
      ],
      [
        readout,
        settings.select("tool", "Draw", KINDS),
        settings.slider("smoothing", "Smoothing of rectangles and outlines", [0, 1, 0.01]),
        settings.slider("radius", "Radius of outlines", [0, 60, 0.5]),
        settings.toggle("only", "Round only the selected corners"),
        settings.select("combs", "Combs", {
          magnified: `Error magnified ${GAIN} times`,
          true: "True curvature",
          none: "None",
        }),
        h("p", { class: "hint" }, "A smoothed rectangle’s combs are always true to scale."),
        div(
          "buttons",
          button("Add shape", () => editor.add()),
          button("Add 200 corners", () =>
            editor.add({
              kind: "outline",
              points: starAround([WIDTH / 2, HEIGHT / 2], 200, [230, 224]),
            }),
          ),
          clear,
          refit,
          exportSvg,
        ),
        message.element,
      ],
    ),
  );
  const resize = () => {
    const zoom = frame.clientWidth / WIDTH;
    if (zoom === 0) return;
    scope.view.viewSize = new scope.Size(WIDTH * zoom, HEIGHT * zoom);
    canvas.style.height = `${HEIGHT * zoom}px`;
    canvas.style.width = "100%";
    scope.view.matrix = new scope.Matrix().scale(zoom);
  };
  resize();
  onResize(frame, resize, signal);
  onThemeChange(() => message.guard(draw), signal);
  signal.addEventListener("abort", () => scope.project.remove());
  void message.guard(() => {
    editor.shapes = parse(settings.get("shapes"));
    draw();
  });
}

export const view: View = {
  title: "One changed call",
  lede: "Each shape is drawn twice from the same arguments: by Paper’s constructor in orange, and by ours in blue. Refit mends the shapes that Paper made itself.",
  mount,
};
