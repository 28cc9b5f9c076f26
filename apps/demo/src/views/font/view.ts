import type { Format } from "@bezarc/iconfont";
import { codeBlock, div, h } from "../../ui/dom.js";
import { Message } from "../../ui/message.js";
import { Settings } from "../../ui/settings.js";
import type { View } from "../../ui/view.js";
import { createAuditor } from "./auditor.js";
import { createBuilder } from "./builder.js";
import { compareOutlines } from "./glyphs.js";
import { createRounder, TEXT_SETTINGS } from "./rounder.js";
import { GLYPHS } from "./samples.js";

function mount(main: HTMLElement, signal: AbortSignal): void {
  const message = new Message();
  const settings = new Settings(
    "font",
    { ...TEXT_SETTINGS, glyph: "o", radius: "50", format: "otf" },
    () => message.guard(draw),
  );
  const [panels, readout, code] = [div("row"), div("readout"), codeBlock()];
  const rounder = createRounder(settings, signal);
  const auditor = createAuditor(signal);
  const formatControl = settings.select("format", "Format", {
    otf: "OTF",
    ttf: "TTF",
    woff: "WOFF",
    woff2: "WOFF2",
  });
  const builder = createBuilder(
    formatControl,
    () => settings.get("format") as Format,
    auditor.suggest,
  );
  formatControl.addEventListener("input", () => builder.rebuild());

  function draw(): void {
    rounder.update();
    const radius = settings.number("radius") ?? 0;
    const d = GLYPHS[settings.get("glyph")](radius, Math.round(0.28 * radius));
    const { figures, table } = compareOutlines(d, radius);
    panels.replaceChildren(...figures);
    readout.replaceChildren(table);
    code.textContent = `import { buildIconFont } from "bezarc/iconfont";
import { audit, auditProof, filletCorners, GlyphPen, parseFont } from "bezarc/opentype";

// The radius is in font units, here for an em of 1000.
filletCorners(glyph.path, { radius: ${settings.get("corner")}, smoothing: ${settings.get("smoothing")} });

const pen = new GlyphPen({ outline: "cff" }); // or "truetype"
pen.arc(0, 0, ${radius}, 0, Math.PI);
const path = pen.toPath();

const { font } = await buildIconFont(icons, { format: "${settings.get("format")}" });
const parsed = parseFont(buffer);
const html = auditProof(parsed, audit(parsed));`;
  }

  const controls = [
    readout,
    div(
      "stack",
      settings.select("glyph", "Glyph", { o: "o", n: "n", D: "D" }),
      settings.slider("radius", "Radius, in font units", [20, 80, 1]),
    ),
    h(
      "p",
      { class: "hint" },
      "The cubics’ combs magnify the curvature error 6 times, and TrueType’s is true to scale. Errors are measured after rounding. At some radii the classic handle lands on the best grid point by luck.",
    ),
    message.element,
  ];
  main.append(
    rounder.element,
    h("h2", {}, "Arcs on the unit grid"),
    h(
      "p",
      { class: "lede" },
      "Font coordinates are whole numbers, and rounding a handle can undo its optimum. So the handles are searched for on the grid itself.",
    ),
    div("stack", panels, div("row card", ...controls), code),
    ...builder.elements,
    ...auditor.elements,
  );
  void message.guard(draw);
  builder.rebuild();
}

export const view: View = {
  title: "Round a typeface",
  lede: "Type some text, and round its corners: in a small font of our own, or in one that you drop.",
  mount,
};
