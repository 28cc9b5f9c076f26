import { type Errors, findArcs } from "@bezarc/core";
import { paperArcs } from "@bezarc/paper";
import paperCore from "paper/dist/paper-core.js";
import { magnifiedComb } from "../../ui/comb.js";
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
import { Editor, HEIGHT, WIDTH } from "./editor.js";
import { build, KINDS, type Kind, parse, SAMPLE, serialise } from "./shapes.js";

const GAIN = 20;
const TOOTH = 40;

function mount(main: HTMLElement, signal: AbortSignal): void {
  const message = new Message();
  const settings = new Settings(
    "paper",
    { tool: "circle", combs: "magnified", shapes: SAMPLE },
    () => message.guard(draw),
  );
  const canvas = h("canvas", {
    tabindex: 0,
    role: "application",
    "aria-label":
      "Drawing. Space picks the next point, the arrow keys move it, and Delete removes its shape.",
  });
  const save = () => settings.set("shapes", serialise(editor.shapes));
  const editor = new Editor(canvas, () => settings.get("tool") as Kind, save);
  const scope = new paperCore.PaperScope();
  scope.setup(canvas);
  const arcs = paperArcs(scope);
  const [readout, code] = [div("readout"), codeBlock()];
  let results: paper.Path[] = [];

  /** Styles a path, draws its comb, and gives its errors. */
  function show(path: paper.Path | undefined, name: string): Errors[] {
    if (!path) return [];
    const strokeColor = themeColor(name);
    path.set({ strokeColor, strokeWidth: 2 }).bringToFront();
    if (settings.get("combs") === "true") arcs.comb({ item: path, scale: 2500, strokeColor });
    return path.curves.flatMap(({ values }) => {
      const curves = { degree: 3, points: values };
      const found = findArcs(curves);
      for (const { arc } of settings.get("combs") === "magnified" ? found : []) {
        const teeth = magnifiedComb(curves, arc, TOOTH, GAIN, 20);
        new scope.Path({ segments: teeth.map(({ tip }) => tip), strokeColor, strokeWidth: 1.3 });
        for (const { root, tip } of teeth)
          new scope.Path({ segments: [root, tip], strokeColor, strokeWidth: 0.3 });
      }
      return found;
    });
  }

  function draw(): void {
    scope.project.clear();
    const built = editor.shapes.map((shape) => build(shape, scope, arcs));
    const classic = worst(built.flatMap((each) => show(each.classic, "classic")));
    const bezarc = worst(built.flatMap((each) => show(each.ours, "ours")));
    for (const center of editor.points) {
      const fillColor = themeColor(center === editor.selected ? "text" : "card");
      arcs.circle({
        center,
        radius: 6,
        fillColor,
        strokeColor: themeColor("text"),
        strokeWidth: 1.5,
      });
    }
    results = built.flatMap((each) => each.ours ?? each.classic ?? []);
    refit.disabled = !editor.shapes.some(({ kind }) => kind === "stock");
    readout.replaceChildren(errorTable(classic, { bezarc }));
    code.textContent = [
      'import { paperArcs } from "@bezarc/paper";',
      "",
      "const arcs = paperArcs(paper);",
      ...built.map((each) => each.code),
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
    const children = results.map((path) => path.clone({ insert: false }));
    const group = new scope.Group({ children, insert: false, strokeColor: "#000" }).exportSVG({
      asString: true,
    });
    download(
      "drawing.svg",
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}">${group}</svg>\n`,
    );
  });

  const frame = div("", canvas);
  main.append(
    split(
      [
        figure(
          frame,
          "Drag a point to move it, or empty space to draw. By keyboard: Space picks a point, the arrows move it, Delete removes its shape.",
        ),
        code,
      ],
      [
        readout,
        settings.select("tool", "Draw", KINDS),
        settings.select("combs", "Combs", {
          magnified: `Error magnified ${GAIN} times`,
          true: "True curvature",
          none: "None",
        }),
        div(
          "buttons",
          button("Add shape", () => editor.add()),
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
