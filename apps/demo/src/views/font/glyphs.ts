/** One letter on the unit grid, three ways. */

import { type Arc, type Beziers, classicCubics, measure } from "@bezarc/core";
import { type GlyphOptions, GlyphPen } from "@bezarc/opentype";
import { unarc } from "@bezarc/svg";
import { magnifiedComb } from "../../ui/comb.js";
import { figure, s } from "../../ui/dom.js";
import { comb, controlPolygon, curve, path } from "../../ui/drawing.js";
import { errorTable, worst } from "../../ui/numbers.js";
import { numbersOf } from "./commands.js";

function classicOnGrid(arc: Arc): Beziers {
  return { degree: 3, points: classicCubics(arc).points.map(Math.round) };
}

function fitted(arc: Arc, outline: GlyphOptions["outline"]): Beziers {
  const pen = new GlyphPen({ outline });
  pen.addArc(arc);
  const points = pen.toPath().commands.flatMap(numbersOf);
  return { degree: outline === "cff" ? 3 : 2, points };
}

function grid(reach: number): string {
  const lines = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach);
  return lines.map((at) => `M${at} ${-reach}V${reach}M${-reach} ${at}H${reach}`).join("");
}

export function compareOutlines(d: string, radius: number) {
  const arcs: Arc[] = [];
  unarc(d, { onArc: ({ arc }) => arcs.push(arc) });
  const reach = Math.round(1.55 * radius);
  const panel = (classes: string, caption: string, gain: number, fit: (arc: Arc) => Beziers) => {
    const fits = arcs.map((arc) => ({ arc, curves: fit(arc) }));
    const marks = fits.flatMap(({ arc, curves }) => {
      // The counter's comb points inward, clear of the stem.
      const length = (arc.radius.x < radius ? -0.22 : 0.3) * radius;
      return [
        comb(magnifiedComb(curves, arc, length, gain)),
        curve(curves),
        controlPolygon(curves),
      ];
    });
    const drawing = s(
      "svg",
      {
        viewBox: `${-reach} ${-reach} ${2 * reach} ${2 * reach}`,
        role: "img",
        "aria-label": caption,
      },
      s(
        "g",
        { class: classes, transform: "scale(1 -1)" },
        path("grid", grid(reach)),
        path("ink", d),
        ...marks,
      ),
    );
    const errors = worst(fits.map(({ arc, curves }) => measure(curves, arc)));
    return { errors, figure: figure(drawing, caption) };
  };
  const panels = [
    panel("classic", "Classic handles, rounded", 6, classicOnGrid),
    panel("ours", "CFF: handles searched on the grid", 6, (arc) => fitted(arc, "cff")),
    panel("ours", "TrueType: within one unit", 1, (arc) => fitted(arc, "truetype")),
  ];
  return {
    figures: panels.map((each) => each.figure),
    table: errorTable(panels[0].errors, { CFF: panels[1].errors, TrueType: panels[2].errors }),
  };
}
