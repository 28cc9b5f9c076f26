import { Mesh, MeshStandardMaterial, SphereGeometry } from "three";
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
import { PIPE, plate, railGroup } from "./meshes.js";
import { classicRail, ourRail, rideOn } from "./rails.js";
import { createStage } from "./stage.js";

const LAP_MILLISECONDS = 16_000;
const PLOT_LABEL =
  "Sideways acceleration over one lap at constant speed. A straight gives 0%, and a plain arc 100%.";

function mount(main: HTMLElement, signal: AbortSignal): void {
  const message = new Message();
  const ride = matchMedia("(prefers-reduced-motion: reduce)").matches ? "off" : "on";
  const settings = new Settings(
    "three",
    { degree: "4", radius: "1.2", smoothing: "0.6", ride },
    () => message.guard(draw),
  );
  const canvas = h("canvas", {
    tabindex: 0,
    role: "img",
    "aria-label": "Two rails. Shift and the arrow keys orbit.",
  });
  const stage = createStage(canvas, signal);
  const [chart, readout, code, cursor] = [div(""), div("readout"), codeBlock(), path("guide", "")];
  const pushes = div("pushes");
  let drawChart = () => {};
  let place = (_share: number) => {};
  let share = 0;

  function draw(): void {
    const radius = settings.number("radius") ?? 1;
    const smoothing = settings.number("smoothing") ?? 0;
    const options = { degree: settings.number("degree") as 3 | 4 };
    const rails = (["classic", "ours"] as const).map((name, i) => {
      const rail = name === "classic" ? classicRail(radius) : ourRail(radius, smoothing, options);
      const marker = new Mesh(
        new SphereGeometry(0.3),
        new MeshStandardMaterial({ color: themeColor(name) }),
      );
      const group = railGroup(rail, radius, themeColor(name)).add(marker);
      group.position.x = 8 * i - 4;
      return { classes: name, rail, marker, group, ...rideOn(rail, radius) };
    });
    stage?.show(plate(options), ...rails.map(({ group }) => group));

    drawChart = () => {
      const width = chart.clientWidth;
      const graph = plot({ label: PLOT_LABEL, series: rails, level: 1, width, format: tenths });
      graph.append(cursor);
      chart.replaceChildren(graph);
      place = (at) => {
        for (const { rail, start, marker } of rails)
          rail.getPoint((start + at) % 1, marker.position);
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
    code.textContent = `import { replaceArcs, roundedPolyline, tubeAlong } from "@bezarc/three";

const rail = roundedPolyline({ points, radius: ${radius}, smoothing: ${smoothing}, closed: true }, ${literal(options)});
const tube = tubeAlong(rail, ${literal(PIPE)});
const sideways = speed ** 2 * rail.getCurvature(t);
const plate = new ExtrudeGeometry(replaceArcs(shape, ${literal(options)}), { depth: 0.15 });`;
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
    "Classic arcs on the left, our corners on the right. The colour and the combs show the push, true to scale. Drag to orbit.";
  const absent = h(
    "p",
    { class: "card message" },
    "This browser has no WebGL 2, so the scene cannot be shown. The plot and the numbers still work.",
  );
  main.append(
    split(
      [stage ? figure(canvas, caption) : absent, figure(chart, PLOT_LABEL), code],
      [
        pushes,
        readout,
        settings.select("degree", "Curves", { 3: "Cubics", 4: "Quartics" }),
        settings.slider("radius", "Radius of the bends", [0.5, 1.4, 0.1]),
        settings.slider("smoothing", "Smoothing", [0, 1, 0.01]),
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
  onThemeChange(() => message.guard(draw), signal);
  void message.guard(draw);
  requestAnimationFrame(frame);
}

export const view: View = {
  title: "A smoother ride",
  lede: "Whatever follows a path at constant speed feels its curvature as a sideways push. A plain arc turns it on all at once. A smooth corner lets it grow.",
  mount,
};
