/** The pictures in docs/pictures, by name, as SVG text. Every shape in them is the product's own output. */
import { REASONS } from "../../packages/core/dist/internal.js";
import { GUIDES } from "./guides.js";
import { SCENES } from "./reasons.js";
import { layer, sheet } from "./sheet.js";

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

export const PICTURES = {
  ...GUIDES,
  ...Object.fromEntries(
    Object.entries(REASONS).map(([name, reason]) => [name, () => pictureOf(name, reason)]),
  ),
};

export const fileOf = (name) =>
  new URL(
    `../../docs/pictures/${name.replace(/[A-Z]/g, "-$&").toLowerCase()}.svg`,
    import.meta.url,
  );
