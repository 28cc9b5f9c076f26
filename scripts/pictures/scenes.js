/**
 * Runs the product on a small drawing. A scene is a list of panels, each 100 units square, with the
 * markup `before` and `after` and the `reports` that were given.
 */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { readSources } from "../../packages/font-sources/dist/index.js";
import { designspace, ufo } from "../../packages/font-sources/test/family.js";
import { filletCorners, roundDocument } from "../../packages/svg/dist/index.js";

export const path = (d, attributes = "") => `<path d="${d}"${attributes && ` ${attributes}`}/>`;

export function ofPathData(d, options, attributes) {
  const reports = [];
  const result = filletCorners(d, { ...options, onCorner: (report) => reports.push(report) });
  return [{ before: path(d), after: path(result, attributes), reports }];
}

/** `outlines` stands for the body where that would not show what was drawn. */
export function ofDocument(
  body,
  options,
  outlines = body.replace(/ (fill|stroke\S*)="[^"]*"/g, ""),
) {
  const reports = [];
  const onCorner = (report) => reports.push(report);
  const result = roundDocument(`<svg>${body}</svg>`, { ...options, precision: 3, onCorner });
  return [{ before: outlines, after: result.replace(/<\/?svg>/g, ""), reports }];
}

/** With y up, as a font has it. */
function dataOf({ contours }, scale) {
  const placed = (numbers) =>
    numbers.map((value, i) => Number((i % 2 ? 100 - scale * value : scale * value).toFixed(2)));
  const subpaths = contours.map(({ segments }) => {
    const commands = segments.map((each) => "  LQC"[each.length / 2] + placed(each.slice(2)));
    return `M${placed(segments[0].slice(0, 2))}${commands.join("")}Z`;
  });
  return subpaths.join("");
}

/** A line for each font unit, where they are large enough to see. */
function gridOf(scale) {
  if (scale < 5) return "";
  const places = Array.from({ length: Math.round(100 / scale) + 1 }, (_, i) =>
    (i * scale).toFixed(1),
  );
  return path(places.map((at) => `M0 ${at}H100M${at} 0V100`).join(""), 'opacity="0.2"');
}

/** A panel for each master of one glyph, which shows `size` font units. `edit` takes the sources and a listener. */
export function ofMasters(glyphs, size, edit) {
  const folder = mkdtempSync(join(tmpdir(), "bezarc-"));
  const write = (file, content) => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  };
  const masters = glyphs.map((_, i) => [`${i}.ufo`, 300 + 400 * i]);
  const files = Object.assign(
    { "a.designspace": designspace(...masters) },
    ...masters.map(([name], i) => ufo(name, { a: glyphs[i] })),
  );
  const scale = 100 / size;
  const read = () => readSources(join(folder, "a.designspace"));
  const drawings = () => read().masters.map((master) => dataOf(master.glyph("a"), scale));
  try {
    for (const [name, content] of Object.entries(files)) write(join(folder, name), content);
    const before = drawings();
    const heard = [];
    const result = edit(read(), (report) => heard.push(report));
    for (const [file, content] of result.files) write(file, content);
    return drawings().map((after, i) => ({
      before: path(before[i]) + gridOf(scale),
      after: path(after),
      reports: (heard.length > 0 ? heard : result.left)
        .filter(({ master }) => master === masters[i][0])
        .map(({ point, reason }) => ({
          point: { x: scale * point.x, y: 100 - scale * point.y },
          reason,
        })),
    }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
