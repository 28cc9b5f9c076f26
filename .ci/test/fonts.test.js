/** Outside opinions on fonts. These need the Debian packages that .ci/run installs. */
import { expect, test } from "vitest";
import { BIN, DOT, sandbox } from "../../packages/testing/src/command.js";
import { folderOf } from "../../packages/testing/src/corpus.js";
import { sh } from "./support.js";

const READ = `
import sys
from fontTools.ttLib import TTFont
font = TTFont(sys.argv[1], checkChecksums=2)
font.ensureDecompiled()
print(len(font.getBestCmap()))
`;

test.each(["otf", "ttf", "woff2"])(
  "ots-sanitize and fontTools accept bootstrap-icons as %s",
  (format) => {
    const { cwd } = sandbox({ "read.py": READ, "odd/é 😀.svg": DOT });
    for (const [folder, name, count] of [
      [folderOf("bootstrap-icons"), "icons", 2078],
      ["odd", "(é) 字", 1],
    ]) {
      sh(
        `node "${BIN}" font "${folder}" -o "${name}.${format}" && ots-sanitize "${name}.${format}"`,
        cwd,
      );
      expect(Number(sh(`/usr/bin/python3 read.py "${name}.${format}"`, cwd))).toBe(count);
    }
  },
);

test.each([
  ["fonts-inter", "Inter-Regular.otf", "cff", 46],
  ["fonts-comfortaa", "Comfortaa-Regular.ttf", "truetype", 46],
  ["fonts-font-awesome", "FontAwesome.otf", "cff", 0xf111],
  ["fonts-font-awesome", "fontawesome-webfont.woff", "truetype", 0xf111],
  ["fonts-font-awesome", "fontawesome-webfont.woff2", "truetype", 0xf111],
])("an audit of %s, %s, finds a round glyph's circle", (name, file, outline, round) => {
  const [path] = sh(`dpkg -L ${name} | grep '/${file}$'`).split("\n");
  const report = JSON.parse(sh(`node "${BIN}" audit "${path}" --json`));
  const glyphOf = (point) => report.glyphs.find(({ unicode }) => unicode === point);
  const { arcs } = glyphOf(round);
  expect(arcs.reduce((sum, { sweep }) => sum + Math.abs(sweep), 0)).toBeGreaterThan(1.5 * Math.PI);
  expect(report.outline).toBe(outline);
  expect(report.median.attainable).toBeLessThan(report.median.curvatureError);
  // Inter's O and 0 are ovals and its H has no curve.
  if (name === "fonts-inter")
    expect([..."O0H"].map((letter) => glyphOf(letter.codePointAt(0)))).toEqual(
      Array(3).fill(undefined),
    );
});
