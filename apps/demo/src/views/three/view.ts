import { Mesh, MeshStandardMaterial, SphereGeometry } from "three";
import { codeBlock, div, figure, h, onThemeChange, split, themeColor } from "../../ui/dom.js";
import { path } from "../../ui/drawing.js";
import { Message } from "../../ui/message.js";
import { errorTable, literal } from "../../ui/numbers.js";
import { plot, plotX } from "../../ui/plot.js";
import { Settings } from "../../ui/settings.js";
import type { View } from "../../ui/view.js";
import { GAIN, plate, railGroup } from "./meshes.js";
import { accelerationAlong, classicRail, ourRail } from "./rails.js";
import { createStage } from "./stage.js";

const LAP_MILLISECONDS = 16_000;
const PLOT_LABEL = "Sideways acceleration in the bends at constant speed; a true arc gives 100%";

function mount(main: HTMLElement, signal: AbortSignal): void {
  const message = new Message();
  const ride = matchMedia("(prefers-reduced-motion: reduce)").matches ? "off" : "on";
  const settings = new Settings("three", { degree: "4", radius: "1.4", ride }, () =>
    message.guard(draw),
  );
  const canvas = h("canvas", {
    tabindex: 0,
    role: "img",
    "aria-label": "Two rails. Shift and the arrow keys orbit.",
  });
  const stage = createStage(canvas, signal);
  const [chart, readout, code, cursor] = [div(""), div("readout"), codeBlock(), path("guide", "")];
  let place = (_share: number) => {};
  let share = 0.02;

  function draw(): void {
    const radius = settings.number("radius") ?? 1;
    const options = { degree: settings.number("degree") as 3 | 4 };
    const rails = (["classic", "ours"] as const).map((name, i) => {
      const rail = name === "classic" ? classicRail(radius) : ourRail(radius, options);
      const values = accelerationAlong(rail, radius);
      const marker = new Mesh(
        new SphereGeometry(0.3),
        new MeshStandardMaterial({ color: themeColor(name) }),
      );
      const group = railGroup(rail, values, name).add(marker);
      group.position.x = 8 * i - 4;
      return { classes: name, rail, values, marker, group };
    });
    stage?.show(plate(options), ...rails.map(({ group }) => group));

    const width = Math.max(380, chart.clientWidth);
    const graph = plot({
      label: PLOT_LABEL,
      series: rails,
      level: 1,
      width,
      format: (v) => `${(100 * v).toFixed(1)}%`,
    });
    graph.append(cursor);
    chart.replaceChildren(graph);
    place = (at) => {
      for (const { rail, marker } of rails) rail.getPoint(at, marker.position);
      cursor.setAttribute("d", `M${plotX(at, width)} 0v150`);
      stage?.render();
    };
    place(share);
    readout.replaceChildren(errorTable(rails[0].rail, { bezarc: rails[1].rail }));
    code.textContent = `import { replaceArcs, roundedPolyline } from "@bezarc/three";

const rail = roundedPolyline({ points, radius: ${radius}, closed: true }, ${literal(options)});
const tube = new TubeGeometry(rail, 720, 0.17, 16, true);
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

  const caption = `Classic cubics on the left, ours on the right. Magenta marks curvature error, at full strength for 2%; the combs magnify it ${GAIN} times. Drag to orbit.`;
  const absent = h(
    "p",
    { class: "card message" },
    "This browser has no WebGL 2, so the scene cannot be shown. The plot and the numbers still work.",
  );
  main.append(
    split(
      [stage ? figure(canvas, caption) : absent, figure(chart, PLOT_LABEL), code],
      [
        readout,
        settings.select("degree", "Curves", { 3: "Cubics", 4: "Quartics" }),
        settings.slider("radius", "Radius of the bends", [0.5, 1.5, 0.1]),
        settings.toggle("ride", "Ride the rails"),
        h(
          "p",
          { class: "hint" },
          "On the straights the sideways acceleration is zero. The jump from there into a bend stays, whatever the curve.",
        ),
        message.element,
      ],
    ),
  );
  onThemeChange(() => message.guard(draw), signal);
  void message.guard(draw);
  requestAnimationFrame(frame);
}

export const view: View = {
  title: "A smoother ride",
  lede: "Whatever follows a path at constant speed feels its curvature as a sideways push. In a true arc the push is steady.",
  mount,
};
