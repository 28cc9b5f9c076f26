/** Outside opinions on edited sources. These need the Debian packages that .ci/run installs. */
import { expect, test } from "vitest";
import { familyFiles } from "../../packages/font-sources/test/family.js";
import { FORMS, GLYPHS_FILES } from "../../packages/font-sources/test/glyphs-family.js";
import { BIN, sandbox } from "../../packages/testing/src/command.js";
import { sh } from "./support.js";

/** For each glyph of each master, by ufoLib2's strict reading: its points' types, and its area. */
const READ = `
import json, sys, ufoLib2
from fontTools.designspaceLib import DesignSpaceDocument
from fontTools.pens.areaPen import AreaPen
glyphs = {}
for source in DesignSpaceDocument.fromfile(sys.argv[1]).sources:
    font = ufoLib2.Font.open(source.path, validate=True)
    for glyph in font.layers[source.layerName or font.layers.defaultLayer.name]:
        pen = AreaPen(font)
        glyph.draw(pen)
        types = " ".join("".join((p.type or "o")[0] for p in contour) for contour in glyph)
        glyphs.setdefault(glyph.name, []).append({"types": types, "area": pen.value})
print(json.dumps(glyphs))
`;

const TO_QUADRATICS = `
import ufoLib2
from fontTools.cu2qu.ufo import glyphs_to_quadratic
fonts = [ufoLib2.Font.open(name, lazy=False) for name in ("Light.ufo", "Bold.ufo")]
layers = [fonts[0], fonts[1], fonts[0].layers["middle"]]
for name in fonts[0].keys():
    glyphs_to_quadratic([layer[name] for layer in layers if name in layer], max_err=1)
for font in fonts:
    font.save()
`;

const VARYING = `
import sys
from fontTools.ttLib import TTFont
print(*sorted(name for name, deltas in TTFont(sys.argv[1])["gvar"].variations.items() if deltas))
`;

test.each(["cubic", "quadratic"])("a %s family that is rounded and harmonised builds", (kind) => {
  const scripts = { "read.py": READ, "convert.py": TO_QUADRATICS, "varying.py": VARYING };
  const { cwd } = sandbox({ ...familyFiles(), ...scripts });
  if (kind === "quadratic") sh("/usr/bin/python3 convert.py", cwd);
  sh(`node "${BIN}" corners Trial.designspace --radius 30 --smoothing 0.6 -o out`, cwd);
  sh(`node "${BIN}" harmonize out/Trial.designspace --in-place`, cwd);

  const [before, after] = ["", "out/"].map((folder) =>
    JSON.parse(sh(`/usr/bin/python3 read.py ${folder}Trial.designspace`, cwd)),
  );
  for (const name of "LVDJ")
    expect(after[name][0].types.length).toBeGreaterThan(before[name][0].types.length + 12);
  for (const name of "LVODJ") {
    expect(new Set(after[name].map(({ types }) => types)).size).toBe(1);
    for (const [i, { area }] of after[name].entries()) {
      expect(Math.abs(area / before[name][i].area - 1)).toBeLessThan(0.04);
    }
  }

  sh(
    "fontmake -m out/Trial.designspace -o variable --output-path a.ttf && ots-sanitize a.ttf",
    cwd,
  );
  // A glyph that is incompatible is left out of the variations, with only a warning.
  expect(sh("/usr/bin/python3 varying.py a.ttf", cwd)).toMatch(/D J L (Ldot )?O V/);
});

/** Debian's glyphsLib reads no package, so this joins one into a file. */
const JOIN = `
import glob, sys
info = open(sys.argv[1] + "/fontinfo.plist").read().rstrip()
glyphs = ",".join(open(name).read() for name in sorted(glob.glob(sys.argv[1] + "/glyphs/*")))
print(info[:-1] + "glyphs = (" + glyphs + ");}")
`;

test.each(FORMS)("%s, rounded and harmonised, builds with its substitution rule", (name) => {
  const { cwd } = sandbox({ ...GLYPHS_FILES, "join.py": JOIN, "varying.py": VARYING });
  sh(`node "${BIN}" corners ${name} --radius 20 --smoothing 0.6 -o out`, cwd);
  sh(`node "${BIN}" harmonize out/${name} --in-place && node "${BIN}" audit out/${name}`, cwd);
  sh(
    `${name.endsWith("package") ? "/usr/bin/python3 join.py" : "cat"} out/${name} > a.glyphs`,
    cwd,
  );
  sh("fontmake -g a.glyphs -o variable --output-path a.ttf && ots-sanitize a.ttf", cwd);
  expect(sh("/usr/bin/python3 varying.py a.ttf", cwd)).toMatch(/I Ibar O T V V\S+ bar .*l/);
  expect(sh("/usr/bin/python3 -m fontTools.ttx -t GSUB -o - a.ttf", cwd)).toContain('in="V"');
});
