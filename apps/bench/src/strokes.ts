/** Outlining and merging lucide's strokes, on an em of 1,200. */
import type { Matrix } from "@bezarc/core";
import { ContourRecorder, strokeContours } from "@bezarc/core/adapter";
import { bordersOf, loopsOf, trace } from "@bezarc/core/internal";
import { drawPathData } from "@bezarc/svg";
import { iconsOf } from "@bezarc/testing/corpus";
import { drawIcon } from "../../../packages/iconfont/dist/glyph.js";
import { LATTICE } from "../../../packages/iconfont/dist/metrics.js";
import { loadPathKit, strokeAtOnce, uniteStrokes } from "./pathkit.js";
import { race, ratio, report, sink, whole } from "./race.js";
import { pathsOf } from "./shapes.js";

const WIDTH = 2;
const SCALE = 50;
const TO_EM: Matrix = [SCALE, 0, 0, SCALE, 0, 0];

function outlineAndMerge(paths: string[]): unknown {
  const recorder = new ContourRecorder();
  for (const d of paths) drawPathData(d, recorder, TO_EM);
  const stroke = { width: WIDTH * SCALE, cap: "round", join: "round" } as const;
  const outlines = strokeContours(recorder.contours, stroke).map(({ segments }) => segments);
  const borders = bordersOf([outlines], LATTICE, ({ turns }) => turns[0] !== 0);
  return loopsOf(borders, (inside) => inside).map((loop) => trace(loop, LATTICE, false, true));
}

export async function compareStrokes(): Promise<void> {
  const kit = await loadPathKit();
  const icons = iconsOf("lucide-static");
  const paths = icons.map(({ svg }) => pathsOf(svg));
  const tools: [string, (i: number) => unknown][] = [
    ["pathkit: united, to path data", (i) => uniteStrokes(kit, paths[i], WIDTH, SCALE)],
    ["pathkit: simplified once, to conics", (i) => strokeAtOnce(kit, paths[i], WIDTH, SCALE)],
    ["bezarc: merged, to arcs", (i) => outlineAndMerge(paths[i])],
    [
      "bezarc: from the document to TrueType",
      (i) => drawIcon(icons[i].svg, { outline: "truetype" }),
    ],
  ];
  const runners = tools.map(([, draw]) => () => {
    for (let i = 0; i < icons.length; i++) sink[i & 63] = draw(i);
  });
  const times = race(runners, 5);
  const rows = tools.map(([name], i) => [
    name,
    whole((1000 * times[i]) / icons.length),
    ratio(times[0] / times[i]),
    ratio(times[1] / times[i]),
  ]);
  const heading = ["Work", "µs an icon", "Beside the first", "Beside the second"];
  report(`The strokes of ${whole(icons.length)} icons`, [heading, ...rows]);
}
