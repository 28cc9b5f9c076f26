import { readFileSync, symlinkSync } from "node:fs";
import { sandbox } from "@bezarc/testing/command";
import { forAll } from "@bezarc/testing/helpers";
import { MARKUP, mutated, NUMBERS, runs } from "@bezarc/testing/mutate";
import { expect, test } from "vitest";
import { harmonizeSources, readSources, roundSources, writeCopy } from "../src/index.ts";
import { FORMS, GLYPHS_FILES } from "./glyphs-family.js";

const THREE = GLYPHS_FILES["Three.glyphs"];
const open = (text) => readSources(sandbox({ "a.glyphs": text }).path("a.glyphs"));
const textOf = ({ files }) => String(files[0][1]);

test.each(FORMS)("%s is rounded in every layer that a build draws", (name) => {
  const { path } = sandbox(GLYPHS_FILES);
  const edit = roundSources(readSources(path(name)), { radius: 20 });
  expect([edit.left, edit.incompatible]).toEqual([[], []]);
  writeCopy(edit, path("out"));
  const after = readSources(path(`out/${name}`));
  expect(after.masters.map((master) => master.name)).toEqual(["Light", "Bold", "{500}"]);
  const counts = (glyph) =>
    after
      .layerSets(glyph)
      .map((set) => set.map(({ drawing }) => drawing.contours[0].segments.length));
  expect([counts("l"), counts("T")]).toEqual([[[8, 8, 8]], [[16, 16]]]);
  expect(counts("V").map(([light, bold]) => light === bold && light > 5)).toEqual([true, true]);
  expect(after.masters[0].glyph("Ibar")).toMatchObject({
    components: ["dot"],
    anchors: [{ name: "top", x: 140, y: 700 }],
  });

  const text = edit.files.map(([, content]) => String(content)).join("");
  expect(text.match(/alignment = -1;/g)).toHaveLength(2);
  expect(text).toMatch(/333.333.(l|LINE)/);
  // The stem hint still measures from 0 to 700.
  const { points } = after.masters[0].glyph("I").contours[0];
  const nodes = /origin = \D+0, ?(\d+)\D+0, ?(\d+)/.exec(text).slice(1);
  expect(nodes.map((node) => points[(Number(node) + 1) % points.length].y)).toEqual([0, 700]);
});

test.each(FORMS.slice(0, 2))("harmonising %s changes only node lines, and no line end", (name) => {
  const before = `\ufeff${GLYPHS_FILES[name].replaceAll("\n", "\r\n")}`;
  const [olds, news] = [before, textOf(harmonizeSources(open(before)))].map((t) => t.split("\r\n"));
  const changed = news.filter((line, i) => line !== olds[i]);
  expect([news.length, changed.length > 0]).toEqual([olds.length, true]);
  for (const line of changed) expect(line).toMatch(/^(\(\d+,\d+,cs\)|"\d+ \d+ CURVE SMOOTH"),?$/);
});

test("a corner component keeps its node and its part, and a node its data", () => {
  const before = readFileSync(new URL("corner-component.glyphs", import.meta.url), "utf8");
  const text = textOf(roundSources(open(before), { radius: 20 }));
  const [, index] = /origin = \(0,(\d+)\)/.exec(text);
  expect(text.match(/^\(\d+,\d+,.*\)/gm)[index]).toBe("(200,0,l)");
  expect(text).toContain(",{name = tip;note = keep;})");
  expect(text.endsWith(before.slice(before.indexOf("width = 500")))).toBe(true);
});

test("the font's grid is the default", () => {
  const settings = "settings = {gridLength = 10; gridSubDivision = 2;};\nunitsPerEm";
  const edit = roundSources(open(THREE.replace("unitsPerEm", settings)), {
    radius: 23,
    glyphs: ["l"],
  });
  const handles = [...textOf(edit).matchAll(/\((\d+),(\d+),o\)/g)].flatMap(([, ...xy]) => xy);
  expect(new Set(handles.map((value) => value % 5))).toEqual(new Set([0]));
});

test.each([
  [/line 3: .* not format 4/, THREE.replace("formatVersion = 3", "formatVersion = 4")],
  [/line 2: Expected ";"/, "{a = 1\nb = 2;}"],
  [/line 1: A string begins here/, '{a = "1;\n}'],
  [/limit of 256/, "(".repeat(300)],
  [/line \d+: A node needs/, THREE.replace("(160,0,l)", "(160,0,z)")],
])("a broken file is refused with %s", (message, text) => {
  expect(() => harmonizeSources(open(text))).toThrow(message);
});

test("a link cannot lead out of a package", () => {
  const { path } = sandbox(GLYPHS_FILES);
  symlinkSync(path("Two.glyphs"), path("Trial.glyphspackage/glyphs/x.glyph"));
  expect(() => readSources(path("Trial.glyphspackage"))).toThrow(/outside the package/);
});

test("a damaged file is read, or refused in words that name it", () => {
  const { path, write } = sandbox();
  const outcomes = new Set();
  const check = ({ text }) => {
    write("a.glyphs", text);
    try {
      const { files } = harmonizeSources(readSources(path("a.glyphs")));
      for (const [, content] of files) expect(String(content)).not.toContain("NaN");
      outcomes.add("read");
    } catch (error) {
      expect(error, error.stack).not.toBeInstanceOf(TypeError);
      expect(error.message).toContain("a.glyphs: ");
      outcomes.add("refused");
    }
  };
  const texts = [THREE, GLYPHS_FILES["Two.glyphs"]];
  forAll({ text: mutated(texts, [...NUMBERS, ...MARKUP, ")", "}", ";", "/*"]) }, check, runs(100));
  expect(outcomes.size).toBe(2);
});
