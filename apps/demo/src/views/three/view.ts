import { Vector3 } from "three";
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
import { path } from "../../ui/drawing.js";
import { Message } from "../../ui/message.js";
import { errorTable, literal, table, tenths } from "../../ui/numbers.js";
import { plot, plotX } from "../../ui/plot.js";
import { Settings } from "../../ui/settings.js";
import type { View } from "../../ui/view.js";
import { classicGloss, ourGloss, SLAB, TEXT } from "./gloss.js";
import { bankedRide, PIPE, plate, railGroup } from "./meshes.js";
import { classicRail, ourRail, rideOn } from "./rails.js";
import { createStage } from "./stage.js";

const LAP_MILLISECONDS = 16_000;
const PLOT_LABEL =
  "Sideways acceleration over one lap at constant speed. A straight gives 0%, and a plain arc 100%.";
const GLOSS_SHOT = {
  from: new Vector3(-2.4, 1.9, 6),
  at: new Vector3(-0.3, -0.05, 0.5),
  degrees: { high: 58, wide: 69 },
};
const RAIL_SHOT = {
  from: new Vector3(0, 23, 22),
  at: new Vector3(0, -0.7, 0.5),
  degrees: { high: 26, wide: 42 },
};

const canvasFor = (subject: string) =>
  h("canvas", {
    tabindex: 0,
    role: "img",
    "aria-label": `${subject}. Shift and the arrow keys orbit.`,
  });

function mount(main: HTMLElement, signal: AbortSignal): void {
  const message = new Message();
  const ride = matchMedia("(prefers-reduced-motion: reduce)").matches ? "off" : "on";
  const settings = new Settings(
    "three",
    { degree: "4", radius: "1.2", smoothing: "0.6", bank: "0.8", ride },
    () => message.guard(draw),
  );
  const mirrors = ["three’s solids under stripes", "bezarc’s solids under stripes"].map(canvasFor);
  const canvas = canvasFor("Two rails");
  const gloss = createStage(mirrors, GLOSS_SHOT, signal);
  const stage = createStage([canvas], RAIL_SHOT, signal);
  const [chart, readout, code, cursor] = [div(""), div("readout"), codeBlock(), path("guide", "")];
  const pushes = div("pushes");
  let drawChart = () => {};
  let place = (_share: number) => {};
  let share = 0;

  function draw(): void {
    const radius = settings.number("radius") ?? 1;
    const smoothing = settings.number("smoothing") ?? 0;
    const bank = settings.number("bank") ?? 0;
    const options = { degree: settings.number("degree") as 3 | 4 };
    const rails = (["classic", "ours"] as const).map((name, i) => {
      const rail = name === "classic" ? classicRail(radius) : ourRail(radius, smoothing, options);
      const { deck, car, drive } = bankedRide(
        rail,
        { up: new Vector3(0, 1, 0), bank },
        themeColor(name),
      );
      const group = railGroup(rail, radius, themeColor(name)).add(deck, car);
      group.position.x = 10 * i - 5;
      return { classes: name, rail, drive, group, ...rideOn(rail, radius) };
    });
    stage?.show(0, [plate(options), ...rails.map(({ group }) => group)]);
    gloss?.show(1, ourGloss(smoothing, themeColor("ours")));
    gloss?.render();

    drawChart = () => {
      const width = chart.clientWidth;
      const graph = plot({ label: PLOT_LABEL, series: rails, level: 1, width, format: tenths });
      graph.append(cursor);
      chart.replaceChildren(graph);
      place = (at) => {
        for (const { start, drive } of rails) drive(start + at);
        cursor.setAttribute("d", `M${plotX(at, width)} 0v150`);
        stage?.render();
      };
      place(share);
    };
    drawChart();
    const rows = rails.map(({ jump, peak }, i) => [
      i ? "bezarc" : "classic",
      tenths(jump),
      tenths(peak),
    ]);
    pushes.replaceChildren(table(["Push", "jump", "peak"], rows, ["classic", "ours"]));
    readout.replaceChildren(errorTable(rails[0].rail, { bezarc: rails[1].rail }));
    code.textContent = `import { roundedBox, roundedExtrusion } from "bezarc/three";
import { framesAlong, roundedPolyline, sweepAlong, tubeAlong } from "bezarc/three";

const slab = roundedBox(${literal({ ...SLAB, smoothing })});
const text = roundedExtrusion(shapes, ${literal({ ...TEXT, smoothing })});

const rail = roundedPolyline({ points, radius: ${radius}, smoothing: ${smoothing}, closed: true }, ${literal(options)});
const tube = tubeAlong(rail, ${literal(PIPE)});
const deck = sweepAlong(rail, profile, { up, bank: ${bank} });
const car = framesAlong(rail, { up, bank: ${bank} }).at(u);
const sideways = speed ** 2 * rail.getCurvature(u);`;
  }

  let before = performance.now();
  const frame = (now: number) => {
    if (signal.aborted) return;
    if (settings.get("ride") === "on") {
      share = (share + Math.max(0, now - before) / LAP_MILLISECONDS) % 1;
      place(share);
    }
    before = now;
    requestAnimationFrame(frame);
  };

  const caption =
    "Classic arcs on the left, our corners on the right. The colour and the combs show the push, true to scale, and the deck banks by it. Drag to orbit.";
  const stripes = div(
    "pair",
    figure(
      mirrors[0],
      h("b", { class: "classic" }, "three"),
      " Stripes kink where each edge starts.",
    ),
    figure(mirrors[1], h("b", { class: "ours" }, "bezarc"), " They flow round it."),
  );
  const absent = h(
    "p",
    { class: "card message" },
    "This browser has no WebGL 2, so the scene cannot be shown. The plot and the numbers still work.",
  );
  main.append(
    split(
      [
        ...(stage && gloss ? [stripes, figure(canvas, caption)] : [absent]),
        figure(chart, PLOT_LABEL),
        code,
      ],
      [
        pushes,
        readout,
        settings.select("degree", "Curves", { 3: "Cubics", 4: "Quartics" }),
        settings.slider("radius", "Radius of the bends", [0.5, 1.4, 0.1]),
        settings.slider("smoothing", "Smoothing", [0, 1, 0.01]),
        settings.slider("bank", "Bank", [0, 2, 0.1]),
        settings.toggle("ride", "Ride the rails"),
        h(
          "p",
          { class: "hint" },
          "With no smoothing, even a perfect arc starts with a jolt. Smoothing trades it for a higher peak. Each rail’s errors are from its own ideal.",
        ),
        message.element,
      ],
    ),
  );
  onResize(chart, () => drawChart(), signal);
  const drawAll = () =>
    message.guard(() => {
      gloss?.show(0, classicGloss(themeColor("classic")));
      draw();
    });
  onThemeChange(drawAll, signal);
  void drawAll();
  requestAnimationFrame(frame);
}

export const view: View = {
  title: "A cleaner shine, a smoother ride",
  lede: "A reflection shows a surface’s curvature, and whatever follows a path feels it as a sideways push. A plain arc turns it on all at once. A smooth corner lets it grow.",
  mount,
};
