import { execFileSync } from "node:child_process";
import { rmSync, symlinkSync } from "node:fs";
import { sandbox } from "@bezarc/testing/command";
import { describe, expect, test } from "vitest";
import { isFontSource, readSources } from "../src/index.ts";
import { designspace, dict, familyFiles, glif, layerList, letters, plist, ufo } from "./family.js";

function contoursOf(content) {
  const { path, write } = sandbox(ufo("a.ufo", { a: "" }));
  write("a.ufo/glyphs/a.glif", content);
  return readSources(path("a.ufo")).masters[0].glyph("a").contours;
}

/** A glyph of one contour, from points such as "0 0 line". */
function ring(points) {
  const elements = points.split(", ").map((point) => {
    const [x, y, type] = point.split(" ");
    return `<point x="${x}" y="${y}"${type ? ` type="${type}"` : ""}/>`;
  });
  return glif("a", "", { outline: `<contour>\n${elements.join("\n")}</contour>` });
}

test("a designspace gives each layer once, with its glyphs", () => {
  const files = familyFiles();
  files["Trial.designspace"] = designspace(
    ["Light.ufo", 300],
    [".\\Bold.ufo", 700],
    ["Light.ufo", 500, "middle"],
    ["./Light.ufo/", 400, "public.default"],
  );
  const { masters } = readSources(sandbox(files).path("Trial.designspace"));
  expect(masters).toMatchObject([
    { name: "Light.ufo", layer: undefined, sparse: false, unitsPerEm: 1000 },
    { name: "Bold.ufo", glyphNames: ["L", "V", "O", "D", "J", "Ldot", "space"] },
    { name: "Light.ufo, layer middle", layer: "middle", sparse: true, glyphNames: ["V"] },
  ]);
  expect(masters[0].glyph("L")).toMatchObject({ unicodes: [76], advance: 700 });
  expect(masters[0].glyph("Ldot")).toMatchObject({ components: ["L"], contours: [] });
  expect(masters[2].glyph("L")).toBeUndefined();
  expect(masters[2].glyph("constructor")).toBeUndefined();
});

test.each([
  ["handles first", "5 9, 0 5, 0 0 curve, 9 9 line", "0,0,9,9 9,9,5,9,0,5,0,0", true],
  ["a move", "0 0 move, 1.5 2 line, 4 4, 6 0 curve", "0,0,1.5,2 1.5,2,4,4,6,0", false],
  ["curves with no handle", "0 0 curve, 4 4 qcurve", "0,0,4,4 4,4,0,0", true],
  ["implied points", "0 0 line, 0 4, 5 4, 5 0 qcurve", "0,0,0,4,2.5,4 2.5,4,5,4,5,0 5,0,0,0", true],
  ["only handles", "0 0, 4 0, 4 4", "2,2,0,0,2,0 2,0,4,0,4,2 4,2,4,4,2,2", true],
])("a contour with %s", (_, points, segments, closed) => {
  const [contour] = contoursOf(ring(points));
  expect(contour.segments.join(" ")).toBe(segments);
  expect(contour.closed).toBe(closed);
});

test("each segment has the flag of the node that it starts at", () => {
  const [{ smooth }] = contoursOf(glif("a", "M0 0 L9 0* Q12 0 12 9 9 9 Z"));
  expect(smooth).toEqual([false, true, true, false]);
});

test("UFO 2 has one layer, and its anchors are no contours", () => {
  const anchor = '<contour><point x="1" y="2" type="move" name="top"/></contour>';
  const files = ufo("a.ufo", { L: glif("L", letters(50).L, { outline: anchor, format: 1 }) });
  files["a.ufo/metainfo.plist"] = plist(dict({ formatVersion: 2 }));
  delete files["a.ufo/layercontents.plist"];
  files["a.ufo/fontinfo.plist"] = plist("<dict><key>unitsPerEm</key><real>2048.0</real></dict>");
  const [master] = readSources(sandbox(files).path("a.ufo")).masters;
  expect([master.unitsPerEm, master.glyph("L").contours.length]).toEqual([2048, 1]);
});

test.each([
  ["0 0 line, 1 x line", /a\.glif: line 8: y must be a finite number, not "x"/],
  ["0 0 line, 1e999 0 line", /line 8: x must be a finite number/],
  ["0 0 line, 1e12 0 line", /line 8: x must be within the limit/],
  ["0 0 line, 1 1 spiro", /line 8: .* "spiro"/],
  ["0 0 line, 1 1 move", /line 8: Only a contour's first point/],
  ["0 0 line, 1 1, 2 2 line", /line 9: A line cannot follow 1/],
  ["0 0 line, 1 1, 2 1, 3 1, 4 0 curve", /line 11: A curve cannot follow 3/],
])("the points %s are refused", (points, message) => {
  expect(() => contoursOf(ring(points))).toThrow(message);
});

test.each([
  ["points", () => ring(Array(65_536).fill("0 0").join(", ")), /limit of 65,535 points/],
  ["nesting", () => glif("a", "", { after: "<a>".repeat(300) }), /limit of 256/],
  ["bytes", () => Buffer.alloc(33 * 2 ** 20, 32), /limit of 32 MiB/],
  ["entities", () => '<!DOCTYPE glyph [<!ENTITY e "1">]><glyph format="&e;"/>', /undefined entity/],
])("a glyph beyond the limit on %s is refused", (_, content, message) => {
  expect(() => contoursOf(content())).toThrow(message);
});

test.each([
  ["a.glyphs", /no such file/, {}],
  ["a.glyphspackage", /no such file/, {}],
  ["a.ufoz", /Unzip/, {}],
  ["b.ufo", /b\.ufo: There is no such folder/, {}],
  ["a.ufo", /not UFO 1/, { "a.ufo/metainfo.plist": plist(dict({ formatVersion: 1 })) }],
  ["a.ufo", /must be XML/, { "a.ufo/glyphs/contents.plist": "bplist00" }],
  ["a.designspace", /line 5: .* b\.ufo is missing/, { "a.designspace": designspace(["b.ufo", 1]) }],
  ["a.designspace", /has no layer "x"/, { "a.designspace": designspace(["a.ufo", 1, "x"]) }],
  ["a.designspace", /no <source>/, { "a.designspace": designspace() }],
])("%s is refused with %s", (name, message, files) => {
  const { path } = sandbox({ ...ufo("a.ufo", {}), ...files });
  expect(isFontSource(path(name))).toBe(true);
  expect(() => readSources(path(name))).toThrow(message);
});

describe("nothing outside the UFO is read", () => {
  const files = () => ({
    ...ufo("a.ufo", { L: letters(50).L }, { extra: {} }),
    ...ufo("other.ufo", { L: letters(60).L }),
    "a.designspace": designspace(["a.ufo", 300], ["a.ufo", 700, "extra"]),
  });
  const readAll = (path) =>
    readSources(path("a.designspace")).masters.map((each) => each.glyph("L"));

  test.each(["../../other.ufo/glyphs/L_.glif", "..\\L_.glif", "..", "ABSOLUTE"])(
    "through the name %s",
    (given) => {
      const { path, write } = sandbox(files());
      const name = given.replace("ABSOLUTE", path("other.ufo/glyphs/L_.glif"));
      write("a.ufo/glyphs/contents.plist", plist(dict({ L: name })));
      expect(() => readAll(path)).toThrow(/contents\.plist: line 3: .* outside the UFO/);
      write("a.ufo/layercontents.plist", layerList([["extra", name]]));
      expect(() => readAll(path)).toThrow(/layercontents\.plist: line 3: .* outside the UFO/);
    },
  );

  test.each(["glyphs/L_.glif", "glyphs", "fontinfo.plist"])("through a link at %s", (name) => {
    const { path } = sandbox(files());
    rmSync(path(`a.ufo/${name}`), { recursive: true });
    symlinkSync(path(`other.ufo/${name}`), path(`a.ufo/${name}`));
    expect(() => readAll(path)).toThrow(/A link leads outside the UFO/);
  });

  test("and a pipe is not waited for", () => {
    const { path } = sandbox(files());
    rmSync(path("a.ufo/glyphs/L_.glif"));
    execFileSync("mkfifo", [path("a.ufo/glyphs/L_.glif")]);
    expect(() => readAll(path)).toThrow(/not a file/);
  });
});
