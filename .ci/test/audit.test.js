/** The audit and `refit` on fonts that others drew. These need the Debian packages of .ci/run. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { designspace, letters, ufo } from "../../packages/font-sources/test/family.js";
import { audit, refit } from "../../packages/opentype/dist/index.js";
import { contoursOf, jointsOf, parsed } from "../../packages/opentype/test/audit-support.js";
import { sandbox } from "../../packages/testing/src/command.js";
import { sh } from "./support.js";

const pathIn = (name, file) => sh(`dpkg -L ${name} | grep '/${file}$'`).split("\n")[0];
const INTER = ["fonts-inter", "Inter-Regular.otf"];

test.each([INTER, ["fonts-font-awesome", "FontAwesome.otf"]])(
  "in %s a refit settles, reaches what the audit promised, and harms no smooth node",
  (name, file) => {
    const font = parsed(readFileSync(pathIn(name, file)));
    const errorsOf = ({ glyphs }, key) =>
      Object.fromEntries(glyphs.map(({ index, arcs }) => [index, arcs.map((arc) => arc[key])]));
    const before = audit(font);
    const tally = { changes: 0, again: 0, kinked: 0, broken: 0 };
    for (let index = 0; index < font.glyphs.length; index++) {
      const { path } = font.glyphs.get(index);
      const old = contoursOf(path).flatMap(jointsOf);
      tally.changes += refit(path).length;
      tally.again += refit(path).length;
      for (const [i, { degrees, share }] of contoursOf(path).flatMap(jointsOf).entries()) {
        if (old[i].degrees > 10) continue;
        if (degrees > old[i].degrees + 1e-9) tally.kinked++;
        if (old[i].share < 0.05 && share > 0.05 + 1e-9) tally.broken++;
      }
    }
    expect(before.unreadable).toEqual([]);
    expect(tally.changes).toBeGreaterThan(400);
    expect(tally).toMatchObject({ again: 0, kinked: 0, broken: 0 });
    expect(errorsOf(audit(font), "curvatureError")).toEqual(errorsOf(before, "attainable"));
  },
);

const TO_TRUETYPE = `
import sys
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
font = TTFont(sys.argv[1])
em = font["head"].unitsPerEm
glyphs = {}
for name, glyph in font.getGlyphSet().items():
    pen = TTGlyphPen(None)
    glyph.draw(Cu2QuPen(pen, em / 1000, reverse_direction=True))
    glyphs[name] = pen.glyph()
built = FontBuilder(em, isTTF=True)
built.setupGlyphOrder(font.getGlyphOrder())
built.setupGlyf(glyphs)
built.setupHorizontalMetrics(font["hmtx"].metrics)
built.setupHorizontalHeader()
for tag in ["cmap", "name", "post"]:
    built.font[tag] = font[tag]
built.save("converted.ttf")
`;

test("converted to TrueType, a font has nearly the arcs and jumps of its cubics", () => {
  const { cwd, read } = sandbox({ "convert.py": TO_TRUETYPE });
  sh(`/usr/bin/python3 convert.py "${pathIn(...INTER)}"`, cwd);
  const [cubic, quadratic] = [readFileSync(pathIn(...INTER)), read("converted.ttf")].map((bytes) =>
    audit(parsed(bytes)),
  );
  const arcsOf = ({ glyphs }) =>
    glyphs.flatMap(({ index, arcs }) => arcs.map((arc) => ({ index, ...arc })));
  const alike = (a, b) =>
    a.index === b.index &&
    Math.hypot(a.center.x - b.center.x, a.center.y - b.center.y) < 0.1 * a.radius;
  const real = arcsOf(cubic);
  const found = arcsOf(quadratic).filter((arc) => real.some((other) => alike(arc, other)));
  expect(found.length / quadratic.arcCount).toBeGreaterThan(0.95);
  expect(found.length / cubic.arcCount).toBeGreaterThan(0.85);

  const keyOf = ({ index, point }) => `${index} ${point.x} ${point.y}`;
  const nodes = new Set(cubic.jumps.map(keyOf));
  const shared = quadratic.jumps.filter((jump) => nodes.has(keyOf(jump)));
  expect(shared.length / quadratic.jumps.length).toBeGreaterThan(0.95);
  expect(shared.length / cubic.jumps.length).toBeGreaterThan(0.5);
});

test.each([
  ["variable", "-m Trial.designspace -o variable-cff2"],
  ["static", "-u Light.ufo -o otf-cff2 --keep-overlaps"],
])("a %s CFF2 font from fontmake has the findings of the same outlines as CFF", (_, flags) => {
  const glyphs = (stem) => ({
    ...letters(stem),
    j: `M-200 0 L0 0* C100 5 200 100 200 ${200 + stem} Z`,
    // The kink is at the end of the last contour, which CFF2 does not close.
    k: `M0 0 L300 0 L300 ${stem} C200 ${stem} 5 60 0 30 Z`,
  });
  const { cwd, run } = sandbox({
    "Trial.designspace": designspace(["Light.ufo", 300], ["Bold.ufo", 700]),
    ...ufo("Light.ufo", glyphs(90)),
    ...ufo("Bold.ufo", glyphs(170)),
  });
  sh(`fontmake ${flags} --output-path two.otf`, cwd);
  sh("fontmake -u Light.ufo -o otf --keep-overlaps --output-path one.otf", cwd);
  expect(readFileSync(`${cwd}/two.otf`, "latin1")).toContain("CFF2");
  const [one, two] = ["one", "two"].map((name) =>
    JSON.parse(run(`audit ${name}.otf --json`).stdout),
  );
  expect(one.kinks.map(({ glyph }) => glyph)).toEqual(expect.arrayContaining(["j", "k"]));
  expect([one.jumps.length, one.arcCount].every((count) => count > 0)).toBe(true);
  const notes = flags.includes("variable") ? [expect.stringContaining("default instance")] : [];
  expect(two).toEqual({ ...one, notes });
});
