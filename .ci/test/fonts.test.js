/** Outside opinions on fonts. These need the Debian packages that .ci/run installs. */
import { expect, test } from "vitest";
import { BIN, DOT, sandbox } from "../../packages/testing/src/command.js";
import { folderOf } from "../../packages/testing/src/corpus.js";
import { root } from "../../scripts/pnpm.js";
import { sh } from "./support.js";

/** Prints the count of characters, once fontTools has read all and agrees with what is stored. */
const READ = `
import io, sys
from fontTools.pens.boundsPen import BoundsPen
from fontTools.ttLib import TTFont
font = TTFont(sys.argv[1], checkChecksums=2)
font.ensureDecompiled()
assert font.getGlyphOrder()[0] == ".notdef"

glyphs = font.getGlyphSet()
for name in glyphs:
    pen = BoundsPen(glyphs)
    glyphs[name].draw(pen)
    if pen.bounds:
        assert abs(font["hmtx"][name][1] - pen.bounds[0]) <= 1, name
        if "glyf" in font:
            box = [getattr(font["glyf"][name], key) for key in ("xMin", "yMin", "xMax", "yMax")]
            assert all(abs(a - b) <= 1 for a, b in zip(box, pen.bounds)), name
        assert -font["OS/2"].usWinDescent <= pen.bounds[1], name
        assert pen.bounds[3] <= font["OS/2"].usWinAscent, name

FIELDS = {
    "head": "xMin yMin xMax yMax",
    "hhea": "advanceWidthMax minLeftSideBearing minRightSideBearing xMaxExtent",
    "OS/2": "usFirstCharIndex usLastCharIndex xAvgCharWidth ulUnicodeRange1 ulUnicodeRange2 ulUnicodeRange3",
}
def metrics():
    return {key: getattr(font[tag], key) for tag in FIELDS for key in FIELDS[tag].split()}
stored = metrics()
font["OS/2"].recalcUnicodeRanges(font)
font["OS/2"].recalcAvgCharWidth(font)
font.flavor = None
# Saving works the other fields out again.
font.save(io.BytesIO())
assert stored == metrics(), (stored, metrics())
print(len(font.getBestCmap()))
`;

const WRITER_CASES = `${root}packages/iconfont/test/fixtures/writer`;

test.each([
  // One of its 2,078 icons has two tones.
  ["bootstrap-icons", folderOf("bootstrap-icons"), "icons", "", 2079],
  ["stairs and a bulge", WRITER_CASES, "icons", "", 2],
  ["odd names with ligatures", "odd", "(é) 字", "--ligatures", 4],
  ["a font that starts beyond 16 bits", "odd", "high", "", 1],
])("ots-sanitize and fontTools accept %s in every format", (_, folder, name, flags, count) => {
  const { cwd } = sandbox({
    "read.py": READ,
    "odd/é 😀.svg": DOT,
    "high.json": '{ "gone": 63743 }',
  });
  for (const [outline, plain] of [
    ["truetype", "ttf"],
    ["cff", "otf"],
  ]) {
    const files = [plain, "woff", "woff2"].map((format) => `"${name}.${format}"`);
    sh(
      `node "${BIN}" font "${folder}" -o ${files.join(" -o ")} --outline ${outline} ${flags}`,
      cwd,
    );
    for (const file of files) {
      expect(sh(`ots-sanitize ${file} 2>&1`, cwd)).toBe("File sanitized successfully!\n");
      expect(Number(sh(`/usr/bin/python3 read.py ${file}`, cwd))).toBe(count);
    }
  }
});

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
