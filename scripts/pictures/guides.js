/** The pictures that the guides start with. */
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformContour } from "../../packages/core/dist/adapter.js";
import { curvatureComb } from "../../packages/core/dist/index.js";
import { flippedData } from "../../packages/core/dist/internal.js";
import { readSources, roundSources, writeCopy } from "../../packages/font-sources/dist/index.js";
import { buildIconFont } from "../../packages/iconfont/dist/index.js";
import { audit, auditProof, parseFont } from "../../packages/opentype/dist/index.js";
import { readContours as readGlyph } from "../../packages/opentype/dist/read-contours.js";
import {
  filletCorners,
  outlineStroke,
  roundDocument,
  roundRectPath,
  smoothJoints,
} from "../../packages/svg/dist/index.js";
import { readContours } from "../../packages/svg/dist/read-contours.js";
import { root } from "../pnpm.js";
import { path } from "./scenes.js";
import { captioned, layer, sheet } from "./sheet.js";

const EXAMPLES = `${root}docs/examples/`;
const inside = (svg) => /<svg.*?>(.*?)<\/svg>/s.exec(svg)[1];
const outlined = (d) => layer("ink", path(d)) + layer("drawn", path(d));

/** Two legs and a bar, which overlap as in a font's sources. */
const LETTER = "M2 100L38 0H58L22 100ZM78 100L42 0H62L98 100ZM22 62H78V79H22Z";
const HOUSE = "M8 46L50 8L92 46V94H62V62H38V94H8Z";

function letterAndIcon() {
  const corners = { smoothing: 0.6, precision: 2 };
  const letter = filletCorners(LETTER, { ...corners, radius: 6, innerRadius: 2, fill: "nonzero" });
  const stroked = (d) => outlineStroke(d, { width: 8, unite: true, precision: 2 });
  const panels = [
    ["Overlapping strokes", outlined(LETTER)],
    ["Rounded as one letter", layer("black", path(letter))],
    ["A stroked icon", layer("ink", path(stroked(HOUSE))) + layer("drawn", path(HOUSE))],
    [
      "Rounded and outlined",
      layer("black", path(stroked(filletCorners(HOUSE, { radius: 9, smoothing: 0.6 })))),
    ],
  ];
  return captioned(panels);
}

function stroke() {
  const curl = "M10 85L45 20C60 0 95 10 90 40S40 70 10 45";
  const pen = { width: 14, cap: "round", precision: 2 };
  const kinds = [{}, { unite: true }, { dash: [14, 22], join: "round", unite: true }];
  const panels = kinds.map((options) => outlined(outlineStroke(curl, { ...pen, ...options })));
  return sheet(panels, 1.5);
}

function artwork() {
  const bar = (x, y, height, fill) =>
    `<rect x="${x}" y="${y}" width="32" height="${height}" fill="${fill}"/>`;
  const chart = `${bar(12, 55, 40, "#36c")}${bar(12, 25, 30, "#a9c4f5")}${bar(56, 35, 60, "#36c")}${bar(56, 10, 25, "#a9c4f5")}<path d="M2 95H98" stroke="#1c2333"/>`;
  const house = `<path d="${HOUSE}" fill="#a9c4f5"/><path d="${HOUSE}" fill="none" stroke="#1c2333" stroke-width="3"/>`;
  const rounded = (art) =>
    inside(roundDocument(`<svg>${art}</svg>`, { radius: 7, smoothing: 0.6, precision: 2 }));
  return captioned([
    ["Stacked bars", chart],
    ["Round only on top", rounded(chart)],
    ["A fill and a stroke", house],
    ["Rounded together", rounded(house)],
  ]);
}

function cards() {
  const card = (smoothing) => {
    const box = (inset) => {
      const size = { x: inset, y: 10 + inset, width: 100 - 2 * inset, height: 80 - 2 * inset };
      return path(roundRectPath({ ...size, radius: 28 - inset, smoothing }, { precision: 2 }));
    };
    return layer("drawn", box(0)) + layer("ink", box(8));
  };
  return captioned([
    ["Plain corners", card(0)],
    ["Smoothing 0.6", card(0.6)],
  ]);
}

function joints() {
  const combed = (d) => {
    const teeth = readContours(d)[0]
      .segments.filter(({ length }) => length === 8)
      .flatMap((points) => {
        const chord = Math.hypot(points[6] - points[0], points[7] - points[1]);
        return curvatureComb({ degree: 3, points }, Math.ceil(chord / 1.5));
      });
    const lines = teeth.map(({ point: { x, y }, normal, curvature }) => {
      const tip = [x + 400 * curvature * normal.x, y + 400 * curvature * normal.y];
      return `M${[x, y, ...tip].map((value) => value.toFixed(1)).join(" ")}`;
    });
    return `<path d="${lines.join("")}" stroke="#36c" stroke-width="0.4"/>${layer("drawn", path(d))}`;
  };
  const bend = "M0 20H25C41.6 20 55 33.4 55 50C55 72 73 90 95 90";
  return captioned([
    ["The curvature jumps", combed(bend)],
    ["Blended", combed(smoothJoints(bend, { tolerance: 0.2 }))],
  ]);
}

function masters() {
  const folder = mkdtempSync(join(tmpdir(), "bezarc-"));
  const [before, after] = [`${EXAMPLES}Trial.glyphs`, join(folder, "Round.glyphs")];
  const options = { radius: { Light: 20, Bold: 40 }, smoothing: 0.6 };
  writeCopy(roundSources(readSources(before), options), after);
  const panels = [before, after].flatMap((file) =>
    readSources(file)
      .masters.filter(({ sparse }) => !sparse)
      .map(({ name, glyph }) => {
        const d = glyph("T").contours.map(flippedData).join("");
        const art = `<path class="${file === before ? "ink" : "black"}" transform="translate(10 100) scale(.14)" d="${d}"/>`;
        return [file === before ? name : `${name}, rounded`, art];
      }),
  );
  rmSync(folder, { recursive: true });
  return captioned(panels);
}

function proof() {
  const family = readSources(`${EXAMPLES}family/Trial.designspace`);
  const page = auditProof(family, audit(family), { top: 1 });
  const style = page.match(
    /^(path, circle|\.(outline|comb|tips|nodes|kink)|circle|text|:root) .*$/gm,
  );
  return /<svg.*?<\/svg>/s
    .exec(page)[0]
    .replace(
      /<svg(.*?)>/,
      `<svg xmlns="http://www.w3.org/2000/svg" width="320" height="320" style="background: #fff; color: #000"$1><style>${style.join("\n")}</style>`,
    )
    .concat("\n");
}

const ICONS = ["cloud", "moon"].map((name) => ({
  name,
  svg: readFileSync(`${EXAMPLES}icons/${name}.svg`, "utf8"),
}));
const { font, codePoints } = await buildIconFont(ICONS);

const EM_TO_PANEL = [1 / 12, 0, 0, 1 / 12, 0, -87.5];

const glyphs = () =>
  captioned(
    ICONS.flatMap(({ name, svg }) => {
      const { path: outline } = parseFont(font).charToGlyph(String.fromCodePoint(codePoints[name]));
      const contours = readGlyph(outline).map((each) => transformContour(each, EM_TO_PANEL));
      return [
        [`${name}.svg`, svg.trim().replace("<svg", '<svg width="100" height="100"')],
        ["Its glyph", outlined(contours.map(flippedData).join(""))],
      ];
    }),
  );

export const GUIDES = { artwork, cards, glyphs, joints, letterAndIcon, masters, proof, stroke };
