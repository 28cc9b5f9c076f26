/** From each icon's path data to the path data of its united strokes, beside Skia. */
import { createRequire } from "node:module";
import { outlineStroke } from "@bezarc/svg";
import { iconsOf } from "@bezarc/testing/corpus";
import type { CanvasKit, Path } from "canvaskit-wasm";
import { race, ratio, report, sink, whole } from "./race.js";
import { pathsOf } from "./shapes.js";

function bySkia(kit: CanvasKit, paths: string[]): string {
  const stroke = { width: 2, cap: kit.StrokeCap.Round, join: kit.StrokeJoin.Round };
  const made = paths.map((d) => kit.Path.MakeFromSVGString(d));
  const outlines = made.flatMap((path) => path?.makeStroked(stroke) ?? []);
  // An icon of one path is united with nothing, which removes its own overlaps.
  if (outlines.length < 2) outlines.push(new kit.Path());
  const united = outlines.reduce((all: Path, outline) => {
    made.push(kit.Path.MakeFromOp(all, outline, kit.PathOp.Union));
    return made.at(-1) ?? all;
  });
  const d = united.toSVGString();
  for (const path of [...made, ...outlines]) path?.delete();
  return d;
}

export async function compareUnitedStrokes(): Promise<void> {
  const kit: CanvasKit = await createRequire(import.meta.url)("canvaskit-wasm")();
  const icons = iconsOf("lucide-static").map(({ svg }) => pathsOf(svg));
  // A first m counts from the origin, which it would not after another subpath.
  const joined = icons.map((paths) => paths.map((d) => `M0 0${d}`).join(""));
  const stroke = { width: 2, cap: "round", join: "round", unite: true } as const;
  const tools: [string, (i: number) => string][] = [
    ["canvaskit-wasm", (i) => bySkia(kit, icons[i])],
    ["`outlineStroke` with `unite`", (i) => outlineStroke(joined[i], stroke)],
  ];
  const runners = tools.map(([, draw]) => () => {
    for (let i = 0; i < icons.length; i++) sink[i & 63] = draw(i);
  });
  const times = race(runners, 3);
  const rows = tools.map(([name, draw], t) => {
    const curves = icons.reduce((sum, _, i) => sum + (draw(i).match(/[CQ]/g)?.length ?? 0), 0);
    return [
      name,
      whole((1000 * times[t]) / icons.length),
      ratio(times[0] / times[t]),
      (curves / icons.length).toFixed(1),
    ];
  });
  report("United strokes, to path data", [
    ["Work", "µs an icon", "Speed", "Curves an icon"],
    ...rows,
  ]);
}
