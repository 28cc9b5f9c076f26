/** The pictures in docs/pictures, by name, as SVG text. Every shape in them is the product's own output. */
import { REASONS } from "../../packages/core/dist/internal.js";
import { filletCorners, outlineStroke } from "../../packages/svg/dist/index.js";
import { SCENES } from "./reasons.js";
import { path } from "./scenes.js";

const STYLE = `
.ink { fill: #a9c4f5 }
.black { fill: #1c2333 }
.drawn path { fill: none; stroke: #1c2333; stroke-width: 0.8 }
.mark { fill: none; stroke: #d9480f; stroke-width: 1.2 }
text { font-size: 9px; font-family: Inter, Helvetica, Arial, sans-serif; fill: #5a6275; text-anchor: middle }`;

/** Panels of 100 units side by side, on a card that reads on dark pages too. */
function sheet(panels, zoom = 1, height = 124) {
  const width = 124 * panels.length;
  const placed = panels.map(
    (panel, i) => `<g transform="translate(${12 + 124 * i} 12)">${panel}</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${zoom * width}" height="${zoom * height}">
<style>${STYLE}</style>
<rect width="${width}" height="${height}" rx="4" fill="#fff"/>
${placed.join("\n")}
</svg>
`;
}

const layer = (name, markup) => `<g class="${name}">${markup}</g>`;

/** A ring for each report, but one for those that lie together. */
function ringsOf(reports) {
  const points = reports.map(({ point }) => point);
  return points
    .filter(({ x, y }, i) => points.slice(0, i).every((p) => Math.hypot(p.x - x, p.y - y) > 6))
    .map(({ x, y }) => `<circle class="mark" cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="10"/>`)
    .join("");
}

/** @throws if the product does not give that reason. */
function pictureOf(name, reason) {
  const panels = SCENES[name]();
  const marks = panels.map(({ reports }) => reports.filter((report) => report.reason === reason));
  if (marks.flat().length === 0) throw new Error(`No report of the scene ${name} says "${reason}"`);
  const drawn = panels.map(
    ({ before, after }, i) => layer("ink", after) + layer("drawn", before) + ringsOf(marks[i]),
  );
  return sheet(drawn);
}

/** Two legs and a bar, which overlap as in a font's sources. */
const LETTER = "M2 100L38 0H58L22 100ZM78 100L42 0H62L98 100ZM22 62H78V79H22Z";
const HOUSE = "M8 46L50 8L92 46V94H62V62H38V94H8Z";

function letterAndIcon() {
  const corners = { smoothing: 0.6, precision: 2 };
  const letter = filletCorners(LETTER, { ...corners, radius: 6, innerRadius: 2, fill: "nonzero" });
  const stroked = (d) => outlineStroke(d, { width: 8, unite: true, precision: 2 });
  const panels = [
    ["Overlapping strokes", layer("ink", path(LETTER)) + layer("drawn", path(LETTER))],
    ["Rounded as one letter", layer("black", path(letter))],
    ["A stroked icon", layer("ink", path(stroked(HOUSE))) + layer("drawn", path(HOUSE))],
    [
      "Rounded and outlined",
      layer("black", path(stroked(filletCorners(HOUSE, { radius: 9, smoothing: 0.6 })))),
    ],
  ];
  const captioned = panels.map(([caption, art]) => `${art}<text x="50" y="114">${caption}</text>`);
  return sheet(captioned, 1.5, 134);
}

function strokes() {
  const pen = { width: 14, cap: "round", precision: 2 };
  const panels = [{}, { unite: true }, { dash: [14, 22], join: "round", unite: true }].map(
    (options) => {
      const outline = path(
        outlineStroke("M10 85L45 20C60 0 95 10 90 40S40 70 10 45", { ...pen, ...options }),
      );
      return layer("ink", outline) + layer("drawn", outline);
    },
  );
  return sheet(panels, 1.5);
}

export const PICTURES = {
  stroke: strokes,
  "letter-and-icon": letterAndIcon,
  ...Object.fromEntries(
    Object.entries(REASONS).map(([name, reason]) => [name, () => pictureOf(name, reason)]),
  ),
};

export const fileOf = (name) =>
  new URL(
    `../../docs/pictures/${name.replace(/[A-Z]/g, "-$&").toLowerCase()}.svg`,
    import.meta.url,
  );
