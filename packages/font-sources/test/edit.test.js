import { readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { sandbox } from "@bezarc/testing/command";
import { jointsOf, pairsOf } from "@bezarc/testing/corners";
import { describe, expect, test } from "vitest";
import { harmonizeSources, readSources, roundSources, writeCopy } from "../src/index.ts";
import { designspace, familyFiles, glif, letters, ufo } from "./family.js";

const SMOOTH = { radius: 30, smoothing: 0.6 };

/** Applies an edit in place, in a folder of some files. */
function edited(files, operation, options, input = Object.keys(files)[0].split("/")[0]) {
  const box = sandbox(files);
  const run = () => {
    const edit = operation(readSources(box.path(input)), options);
    for (const [file, content] of edit.files) writeFileSync(file, content);
    return edit;
  };
  const edit = run();
  const glyphs = (name) =>
    readSources(box.path(input)).masters.flatMap((each) => each.glyph(name) ?? []);
  return { ...box, edit, run, glyphs, text: (name) => String(box.read(name)) };
}

const pair = (light, bold) => ({
  "a.designspace": designspace(["a.ufo", 300], ["b.ufo", 700]),
  ...ufo("a.ufo", { a: light }),
  ...ufo("b.ufo", { a: bold }),
});
const single = (d, operation, options) => {
  const { text, ...rest } = edited(ufo("a.ufo", { a: d }), operation, options);
  return { ...rest, text: text("a.ufo/glyphs/a.glif") };
};
const typesIn = (text) =>
  text
    .match(/<point[^>]*|<contour/g)
    .map((tag) => /type="(.)/.exec(tag)?.[1] ?? tag[1])
    .join("");
const box = (width, height = 500) => `M0 0 L${width} 0 L${width} ${height} L0 ${height} Z`;
const changedIn = (files, { read }) =>
  Object.keys(files).filter((name) => String(read(name)) !== files[name]);

describe("rounding", () => {
  test("a corner becomes smooth points on the grid, and its name stays", () => {
    const { text } = single("M0 0 L0 100#tip L100 100", roundSources, { radius: 20 });
    expect(text).toBe(glif("a", "M0 0 L0 80* C0 91 9 100 20 100*#tip L100 100"));
  });

  test("a family stays compatible, and only its masters' outlines change", () => {
    const files = familyFiles();
    const result = edited(files, roundSources, SMOOTH);
    expect(result.edit).toMatchObject({ glyphs: ["L", "V", "D", "J"], incompatible: [] });
    const layers = ["Light.ufo/glyphs", "Bold.ufo/glyphs"];
    const expected = layers.flatMap((layer) => [..."LVDJ"].map((name) => `${layer}/${name}_.glif`));
    const sparse = "Light.ufo/glyphs.middle/V_.glif";
    expect(changedIn(files, result).sort()).toEqual([...expected, sparse].sort());
    for (const name of [...expected, sparse]) {
      expect(typesIn(result.text(name))).toBe(
        typesIn(result.text(`Bold.ufo/glyphs/${name.slice(-7)}`)),
      );
      expect(result.text(name)).not.toMatch(/\d\.\d+"[ /](?!enc)|type="(line|curve)"\/>/);
    }
    expect(typesIn(result.text("Bold.ufo/glyphs/L_.glif"))).toBe(`c${"clppcppcpp".repeat(6)}`);
    expect(result.run().files).toEqual([]);
  });

  test("an old arc is eased before a new corner takes its line", () => {
    const { glyphs } = single(
      "M0 0 L400 0* C510 0 600 90 600 200* L600 260 L0 260 Z",
      roundSources,
      { radius: 60, smoothing: 0.6 },
    );
    const joints = jointsOf(glyphs("a")[0].contours[0].segments.map(pairsOf), true);
    expect(60 * Math.max(...joints.map(({ jump }) => jump))).toBeLessThan(0.25);
  });

  test("overlapping contours become the outline of their ink, and keep their names", () => {
    const { text } = single(
      "M0 0 L100 0#foot L100 500 L0 500 Z M0 400 L400 400#arm L400 500 L0 500 Z",
      roundSources,
      { radius: 20 },
    );
    expect([text.match(/<contour>/g).length, text.match(/name="(foot|arm)"/g).length]).toEqual([
      1, 2,
    ]);
    expect(typesIn(text)).toBe(`c${"clpp".repeat(6)}`);
  });

  test("only the named glyphs change, and an unknown name is refused", () => {
    const { edit } = edited(familyFiles(), roundSources, { radius: 10, glyphs: ["V"] });
    expect([edit.glyphs, edit.files.length, edit.treated]).toEqual([["V"], 3, 7]);
    expect(() => roundSources(edit.sources, { glyphs: ["V", "W"] })).toThrow(/no glyph named W/);
  });

  test("a node that is straight in one master gets the points of the others' corner", () => {
    const shape = (y) => `M0 0 L400 0 L400 300 L200 ${y} L0 300 Z`;
    const { edit, glyphs, text } = edited(pair(shape(450), shape(300)), roundSources, {
      radius: 20,
    });
    expect([edit.left, edit.treated]).toEqual([[], 5]);
    expect(typesIn(text("a.ufo/glyphs/a.glif"))).toBe(typesIn(text("b.ufo/glyphs/a.glif")));
    const top = glyphs("a")[1].contours[0].segments.filter(
      ([x, y]) => y === 300 && x > 20 && x < 380,
    );
    expect(new Set(top.flatMap((curve) => curve.filter((_, i) => i % 2)))).toEqual(new Set([300]));
  });

  test("a corner is one real curve in every master, where a hairline has no room for more", () => {
    const { edit, text, glyphs } = edited(pair(box(10), box(200)), roundSources, SMOOTH);
    expect(typesIn(text("a.ufo/glyphs/a.glif"))).toBe(typesIn(text("b.ufo/glyphs/a.glif")));
    for (const { contours } of glyphs("a")) {
      const curves = contours[0].segments.filter(({ length }) => length === 8);
      expect(curves.map((curve) => curve[0] !== curve[6])).toEqual([true, true, true, true]);
    }
    const reasons = edit.reduced.map(({ master, reason }) => `${master}: ${reason}`);
    expect(new Set(reasons)).toEqual(
      new Set([
        "a.ufo: there is no room for it",
        "b.ufo: the grid is too coarse for its transitions",
      ]),
    );
  });

  test("an arc is eased only if it is one in every master", () => {
    const corner = (handles) => `M0 0 L300 0* C${handles} 400 100* L400 400 L0 400 Z`;
    const { edit } = edited(pair(corner("355 0 400 45"), corner("390 0 400 70")), roundSources);
    expect(edit).toMatchObject({ files: [], left: [{ master: "b.ufo", point: { x: 300, y: 0 } }] });
  });

  test("a glyph that was incompatible is reported and left", () => {
    const { edit } = edited(pair(box(100), letters(50).L), roundSources, SMOOTH);
    const reason = "4 points in contour 0 in a.ufo, but 6 in b.ufo";
    expect(edit).toMatchObject({ files: [], incompatible: [{ glyph: "a", reason }] });
  });

  test("so is a composite whose masters scale a component differently", () => {
    const scaled = (scale) => glif("a", "", { outline: `<component base="b" ${scale}/>` });
    const reasons = (a, b) => edited(pair(scaled(a), scaled(b)), roundSources).edit.incompatible;
    expect(reasons('xScale="1.0" xOffset="5"', "")).toEqual([]);
    expect(reasons('xScale="2"', "")).toMatchObject([
      { reason: expect.stringMatching(/^b is scaled by 2 0 0 1/) },
    ]);
  });

  test("a tangent stays level with an old node that is off the grid", () => {
    const { glyphs } = single("M0 10.3 L300.4 10.3 L300.4 400", roundSources, SMOOTH);
    const [line, transition, , last, upright] = glyphs("a")[0].contours[0].segments;
    expect([line[3], transition[3], transition[5]]).toEqual([10.3, 10.3, 10.3]);
    expect([last[2], last[4], upright[0]]).toEqual([300.4, 300.4, 300.4]);
  });

  test("a kink at a node that is marked smooth is no corner", () => {
    const d = "M0 0 C50 0 100 0 150 0* C200 5 250 50 300 100";
    expect(single(d, roundSources, { radius: 200 }).edit.files).toEqual([]);
    expect(single(d.replace("*", ""), roundSources, { radius: 200 }).edit.treated).toBe(1);
  });

  test("TrueType sources get quadratics, in glyphs of lines too", () => {
    const files = ufo("a.ufo", { a: box(200), b: "M0 0 L300 0 Q300 150 150 300 0 300 Z" });
    const { text } = edited(files, roundSources, SMOOTH);
    for (const name of "ab")
      expect(typesIn(text(`a.ufo/glyphs/${name}.glif`))).toMatch(/^c[lpq]+$/);
  });

  test("stale hints are named, those of composites too", () => {
    const lib = (key) => `<lib><dict><key>${key}</key><dict/></dict></lib>`;
    const after = lib("public.postscript.hints");
    const files = ufo("a.ufo", {
      a: glif("a", box(100), { after }),
      b: glif("b", "", {
        outline: '<component base="a"/>',
        after: lib("public.truetype.instructions"),
      }),
      c: glif("c", letters(90).O, { after }),
      d: glif("d", box(100), { after: lib("public.markColor") }),
    });
    const { warnings } = edited(files, roundSources, { radius: 20 }).edit;
    expect(warnings).toEqual([expect.stringMatching(/^a\.ufo: the stored hints of a, b go stale/)]);
  });
});

describe("harmonising", () => {
  test("only the coordinates of nodes change, and a second run changes nothing", () => {
    const files = familyFiles();
    const result = edited(files, harmonizeSources);
    expect(result.edit.glyphs).toEqual(["O", "J"]);
    const blanked = (text) => text.replace(/x="\d+" y="\d+" type="curve" smooth/g, "");
    for (const name of changedIn(files, result))
      expect(blanked(result.text(name))).toBe(blanked(files[name]));
    expect(result.run().files).toEqual([]);
  });

  test("an inflection in one master keeps the node in all", () => {
    const wave = (y) => `M0 100 C20 40 60 0 100 0* C200 0 250 ${y} 300 ${2 * y}`;
    const { edit } = edited(pair(wave(20), wave(-20)), harmonizeSources);
    expect(edit).toMatchObject({
      files: [],
      left: [{ master: "b.ufo", reason: "it is an inflection" }],
    });
  });
});

describe("a file keeps its form", () => {
  const extras = {
    outline: '    <component base="b" xOffset="1.50"/>\n',
    after: '  <anchor name="é" x="01" y="2"/>\n  <note>a &amp; b</note>\n',
  };
  const clean = glif(
    "a",
    `${letters(90).L} ${letters(90).O.replace(/([MC ])(\d+)( \d+)/g, (_, a, x, y) => a + (Number(x) + 700) + y)}`,
    extras,
  );
  const result = () => single(clean, roundSources, SMOOTH).text;
  const latin = (text) => text.replace("UTF-8", "ISO-8859-1");
  const sorted = (text) =>
    text.replace(/<point (.*)\/>/g, (_, all) => `<point ${all.split(" ").sort().join(" ")}/>`);

  test("outside the contours that change", () => {
    const rest = (text) => text.replace(/<contour>.*?<\/contour>/s, "");
    expect(result()).not.toBe(clean);
    expect(rest(result())).toBe(rest(clean));
  });

  test.each([
    ["a BOM", (text) => `\ufeff${text}`],
    ["CRLF and tabs", (text) => text.replaceAll("\n", "\r\n").replaceAll("  ", "\t")],
    ["one line", (text) => text.replace(/\n */g, "")],
    ["single quotes", (text) => text.replaceAll('"', "'")],
    ["spaces in tags", (text) => text.replaceAll("/>", " />").replace(/(?<=<point.*)=/g, " = ")],
    ["end tags", (text) => text.replace(/(<point.*)\/>/g, "$1></point>")],
    ["sorted attributes", sorted],
    ["y before x", (text) => text.replace(/(x="\S+") (y="[^"]+")/g, "$2 $1")],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text.replace("UTF-8", "UTF-16")}`, "utf16le")],
    ["Latin-1", (text) => Buffer.from(latin(text), "latin1")],
  ])("with %s", (_, form) => {
    const { path, write } = sandbox(ufo("a.ufo", { a: "" }));
    write("a.ufo/glyphs/a.glif", form(clean));
    const [[, content]] = roundSources(readSources(path("a.ufo")), SMOOTH).files;
    expect(Buffer.from(content).toString("latin1")).toBe(
      Buffer.from(form(result())).toString("latin1"),
    );
  });

  test("with comments, identifiers and the names of points that go", () => {
    const d = "M0 0 L300 0*#in C355 0#one 400 45#two 400 100*#out L400 400 L0 400 Z";
    const given = glif("a", d).replace('"two"/>', '"two" identifier="k"/><!-- why -->');
    const { text, edit } = single(given, roundSources, { smoothing: 1 });
    expect(edit.treated).toBe(1);
    expect(text.match(/name="\w\w+"|identifier="k"|<!-- why -->/g).join(" ")).toBe(
      'name="in" name="one" name="two" identifier="k" <!-- why --> name="out"',
    );
  });

  test("with a contour that starts with handles", () => {
    const given = glif("a", "M0 0 L300 0 C300 200 200 300 0 0 Z").replace(
      /(<contour>\n)(.*\n.*\n)(.*\n.*\n)/,
      "$1$3$2",
    );
    expect(typesIn(given)).toBe("cppcl");
    expect(typesIn(single(given, roundSources, { radius: 20 }).text)).toMatch(/^cppcl/);
  });
});

describe("a copy", () => {
  const copied = (files, input, output) => {
    const place = sandbox(files);
    const edit = roundSources(readSources(place.path(input)), SMOOTH);
    return { ...place, edit, copy: (to = output) => writeCopy(edit, place.path(to)) };
  };

  test("of a designspace has every file, and leaves the sources alone", () => {
    const files = { ...familyFiles(), "Bold.ufo/data/deep/x.bin": "\0x" };
    const place = copied(files, "Trial.designspace", "out/new");
    place.write("out/new/Bold.ufo/metainfo.plist", "old");
    place.write("out/new/Bold.ufo/kerning.plist", "old");
    expect(place.copy()).toEqual([]);
    expect(changedIn(files, place)).toEqual([]);
    expect(place.list("out/new")).toEqual(place.list().filter((name) => !name.startsWith("out")));
    const changes = new Map(place.edit.files);
    for (const name in files) {
      expect(String(place.read(`out/new/${name}`))).toBe(
        String(changes.get(place.path(name)) ?? files[name]),
      );
    }
  });

  test("brings in the sources that lie above the document", () => {
    const document = (a, b) => designspace([a, 300], [b, 700]);
    const files = {
      "up/doc/a.designspace": document("../m/a.ufo", "../../m/a.ufo"),
      ...ufo("up/m/a.ufo", { a: box(100) }),
      ...ufo("m/a.ufo", { a: box(200) }),
    };
    const place = copied(files, "up/doc/a.designspace", "out");
    place.copy();
    expect(String(place.read("out/a.designspace"))).toBe(document("m/a.ufo", "2/m/a.ufo"));
    const { masters } = readSources(place.path("out/a.designspace"));
    expect(masters.map((each) => each.glyph("a").contours[0].segments.length)).toEqual([16, 16]);
  });

  test.each([
    ["b.ufo", "b.ufo"],
    ["b", "b"],
    ["b/", "b/a.ufo"],
    ["full", "full/a.ufo"],
  ])("of a UFO to %s is %s", (output, folder) => {
    const place = copied({ ...ufo("a.ufo", { a: box(100) }), "full/note": "" }, "a.ufo", output);
    place.copy();
    expect(place.list(folder)).toEqual(place.list("a.ufo"));
  });

  test.each([
    [".", /overlaps the input/],
    ["Bold.ufo/inside", /overlaps the input/],
    ["link", /overlaps the input/],
    ["taken", /something other than a UFO/],
  ])("to %s is refused, and nothing is written", (output, message) => {
    const place = copied(
      { ...familyFiles(), "taken/Bold.ufo/note": "" },
      "Trial.designspace",
      output,
    );
    symlinkSync("Light.ufo", place.path("link"));
    const before = place.list();
    expect(place.copy).toThrow(message);
    expect(place.list()).toEqual(before);
  });

  test("that fails halfway leaves nothing", () => {
    const files = { ...pair(box(100), box(200)), ...ufo("m/b.ufo", { a: box(200) }), "out/m": "" };
    files["a.designspace"] = designspace(["a.ufo", 300], ["m/b.ufo", 700]);
    const place = copied(files, "a.designspace", "out");
    expect(place.copy).toThrow(/out.m.b\.ufo/);
    expect(place.list("out")).toEqual(["m"]);
  });

  test("follows no link, and warns of those that lead out", () => {
    const place = copied(
      { ...ufo("a.ufo", { a: box(100) }), "shared.fea": "" },
      "a.ufo",
      "out/b.ufo",
    );
    symlinkSync("../shared.fea", place.path("a.ufo/features.fea"));
    symlinkSync("glyphs/a.glif", place.path("a.ufo/alias"));
    expect(place.copy()).toEqual([expect.stringMatching(/features\.fea is a link out of the UFO/)]);
    expect(statSync(place.path("out/b.ufo/features.fea")).ino).toBe(
      statSync(place.path("shared.fea")).ino,
    );
    expect(readFileSync(place.path("out/b.ufo/alias"))).toEqual(
      Buffer.from(place.edit.files[0][1]),
    );
  });
});
