import { writeFileSync } from "node:fs";
import { sandbox } from "@bezarc/testing/command";
import { jointsOf, pairsOf } from "@bezarc/testing/corners";
import { inkDifference, sharpCornersOf } from "@bezarc/testing/ink";
import { describe, expect, test } from "vitest";
import { readSources, roundSources } from "../src/index.ts";
import { designspace, glif, plist, ufo } from "./family.js";

const SMOOTH = { radius: 30, smoothing: 0.6 };
const box = (x, y, w, h) => `M${x} ${y} L${x + w} ${y} L${x + w} ${y + h} L${x} ${y + h} Z`;
const dataOf = (contours) =>
  contours
    .map(
      (segments) =>
        `M${segments[0].slice(0, 2)}${segments.map((each) => "  LQC"[each.length / 2] + each.slice(2)).join("")}Z`,
    )
    .join("");

/** Rounds in place. `at` gives a glyph's contours at a share of the way between the first two masters. */
function rounded(files, options = SMOOTH) {
  const place = sandbox(files);
  const input = place.path(Object.keys(files)[0].split("/")[0]);
  const edit = roundSources(readSources(input), options);
  for (const [file, content] of edit.files) writeFileSync(file, content);
  const drawings = (name) => readSources(input).masters.map((master) => master.glyph(name));
  const at = (share, name = "a") => {
    const [first, second = first] = drawings(name).map(({ contours }) =>
      contours.map(({ segments }) => segments),
    );
    expect(second.map((own) => own.map(({ length }) => length))).toEqual(
      first.map((own) => own.map(({ length }) => length)),
    );
    return first.map((own, i) =>
      own.map((curve, k) => curve.map((value, j) => value + share * (second[i][k][j] - value))),
    );
  };
  return { edit, at, drawings, text: (name) => String(place.read(name)) };
}

const pair = (thin, bold) => ({
  "a.designspace": designspace(["Trial-Thin.ufo", 300], ["Trial-Black.ufo", 700]),
  ...ufo("Trial-Thin.ufo", { a: thin }),
  ...ufo("Trial-Black.ufo", { a: bold }),
});
const worstKink = (contours) =>
  Math.max(
    ...contours.flatMap((own) =>
      jointsOf(
        own.map(pairsOf).filter((curve) => new Set(curve.map(String)).size > 1),
        true,
      ).map(({ kink }) => (180 / Math.PI) * kink),
    ),
  );

describe("overlaps", () => {
  test.each([
    [
      "bars that cross",
      box(0, 330, 600, 40) + box(280, 0, 40, 700),
      box(0, 250, 600, 200) + box(200, 0, 200, 700),
    ],
    [
      "a bar that is flush with its stem",
      box(0, 0, 40, 700) + box(0, 0, 500, 40),
      box(0, 0, 180, 700) + box(20, 0, 500, 150),
    ],
    [
      "a crossing that moves to another segment",
      `${box(0, 0, 60, 700)}M30 200 L200 200* C330 200 400 270 400 400 L30 400 Z`,
      `${box(0, 0, 230, 700)}M30 150 L200 150* C400 150 500 250 500 450 L30 450 Z`,
    ],
  ])("are united in all masters alike: %s", (_, thin, bold) => {
    const { edit, at } = rounded(pair(thin, bold));
    expect([edit.left, edit.kinks, at(0).length]).toEqual([[], [], 1]);
    for (const share of [0, 0.5, 1])
      expect(sharpCornersOf(dataOf(at(share)), "nonzero")).toEqual([]);
  });

  const TEE = box(0, 600, 600, 100) + box(250, 0, 100, 610);

  test.each([
    ["on request", ufo("a.ufo", { a: TEE }), { keepOverlaps: true }],
    [
      "where the masters' inks differ",
      pair(TEE, box(0, 600, 600, 100) + box(200, 0, 200, 500)),
      {},
    ],
  ])("are kept %s, with no notch, and their corners reported", (_, files, options) => {
    const { edit, at } = rounded(files, { ...SMOOTH, ...options });
    const sharp = [
      [250, 600],
      [350, 600],
    ];
    expect(
      sharpCornersOf(dataOf(at(0)), "nonzero")
        .map((xy) => xy.map(Math.round))
        .sort(),
    ).toEqual(sharp);
    const reported = edit.left.filter(({ master }) => !master.includes("Black"));
    expect(reported.map(({ point, reason }) => [point.x, point.y, reason]).sort()).toEqual(
      sharp.map((xy) => [...xy, "the overlap is kept"]),
    );
  });

  test("an open corner is resolved where the build would", () => {
    const filters =
      "<dict><key>com.github.googlei18n.ufo2ft.filters</key><array><dict><key>name</key><string>eraseOpenCorners</string></dict></array></dict>";
    const files = {
      ...ufo("a.ufo", { a: "M0 0 L500 0 L500 540 L540 500 L0 500 Z" }),
      "a.ufo/lib.plist": plist(filters),
    };
    const expected = rounded(ufo("a.ufo", { a: box(0, 0, 500, 500) })).at(0);
    expect(inkDifference([dataOf(rounded(files).at(0))], [dataOf(expected)])).toBe(0);
  });
});

describe("a component", () => {
  const composite = (name, ...parts) =>
    glif(name, "", { outline: parts.map((part) => `    <component ${part}/>\n`).join("") });
  const files = ufo("a.ufo", {
    stem: box(0, 0, 100, 500),
    tail: box(40, -150, 60, 155),
    joined: composite("joined", 'base="stem"', 'base="tail"', 'base="tail" yOffset="750"'),
    wide: composite("wide", 'base="stem" xScale="-3" yScale="0.4"'),
    apart: composite("apart", 'base="stem" xScale="-1"', 'base="tail" yOffset="750"'),
  });

  test("is drawn out only where it touches another or is stretched", () => {
    const { drawings, at } = rounded(files);
    expect(["joined", "wide", "apart"].map((name) => drawings(name)[0].components)).toEqual([
      ["tail"],
      [],
      ["stem", "tail"],
    ]);
    expect([at(0, "joined").length, sharpCornersOf(dataOf(at(0, "joined")), "nonzero")]).toEqual([
      1,
      [],
    ]);
    expect(
      inkDifference(
        [dataOf(at(0, "wide"))],
        [dataOf(rounded(ufo("a.ufo", { a: box(-300, 0, 300, 200) })).at(0))],
      ),
    ).toBeLessThan(1e-3);
  });

  test("stays with the overlaps, and keeps the corners that would notch its composite", () => {
    const { drawings, at } = rounded(files, { ...SMOOTH, keepOverlaps: true });
    expect(drawings("joined")[0].components).toHaveLength(3);
    expect(
      sharpCornersOf(dataOf(at(0, "stem")), "nonzero").map((xy) => xy.map(Math.round)),
    ).toEqual([[100, 0]]);
  });

  test("is named when its composite is asked for alone", () => {
    expect(rounded(files, { ...SMOOTH, glyphs: ["apart"] }).edit.warnings).toEqual([
      "apart is made of components: name stem, tail too",
    ]);
  });
});

describe("between masters", () => {
  test.each([
    ["a slash", "M0 0 L30 0 L400 700 L370 700 Z", "M0 0 L220 0 L420 700 L200 700 Z"],
    ["a flat that closes up", "M0 0 L400 0 L201 700 L200 700 Z", "M0 0 L600 0 L390 700 L210 700 Z"],
  ])("%s has no lump, and a slight kink is reported", (_, thin, bold) => {
    const { at, edit } = rounded(pair(thin, bold));
    const worst = Math.max(...[0.25, 0.5, 0.75].map((share) => worstKink(at(share))));
    expect([worst < 10, edit.kinks.length > 0]).toEqual([true, worst > 5]);
  });

  const worstOf = (at) =>
    Math.max(...[0.1, 0.25, 0.5, 0.75, 0.9].map((share) => worstKink(at(share))));

  test("a terminal that turns has no kink", () => {
    const { at, edit } = rounded(
      pair(
        "M0 0 L300 0* C400 0 450 60 470 150 L430 160 C410 80 380 40 300 40* L0 40 Z",
        "M0 0 L300 0* C420 0 500 40 560 110 L450 230 C410 190 370 170 300 170* L0 170 Z",
      ),
    );
    expect(worstOf(at)).toBeLessThan(5);
    expect(edit.kinks).toEqual([]);
  });

  test.each(["cff", "truetype"])(
    "a bold corner keeps its radius on a leg that turns, in %s",
    (outline) => {
      const files = pair("M0 0 L20 0 L620 700 L600 700 Z", "M0 0 L300 0 L500 700 L200 700 Z");
      const { at, edit } = rounded(files, { ...SMOOTH, outline });
      expect(worstOf(at)).toBeLessThan(5);
      expect(
        edit.reduced.filter(({ master, radius }) => /Black/.test(master) && radius < 30),
      ).toEqual([]);
      const alone = rounded(ufo("a.ufo", { a: "M0 0 L300 0 L500 700 L200 700 Z" }));
      expect(inkDifference([dataOf(at(1))], [dataOf(alone.at(0))])).toBeLessThan(5e-3);
    },
  );

  test("a kink that nothing mends is reported at its true size", () => {
    const { at, edit } = rounded(
      pair("M0 0 L60 0 L60 7 L0 7 Z", "M0 0 L150 150 L40 260 L-110 110 Z"),
    );
    expect(worstOf(at)).toBeGreaterThan(5);
    expect((180 / Math.PI) * Math.max(...edit.kinks.map(({ size }) => size))).toBeCloseTo(
      worstOf(at),
      3,
    );
  });

  test("each has its own radius, by name or from a function", () => {
    const files = pair(box(0, 0, 200, 500), box(0, 0, 300, 500));
    const starts = ({ at }) => [0, 1].map((share) => at(share)[0][0][0]);
    expect(starts(rounded(files, { radius: { Thin: 12, black: 60 } }))).toEqual([12, 60]);
    expect(
      starts(rounded(files, { radius: ({ glyph, master }) => glyph.length * master.length })),
    ).toEqual([14, 15]);
    expect(() => rounded(files, { radius: { Heavy: 1 } })).toThrow(
      /radius names Heavy, which is no master/,
    );
  });

  test("a radius of 0 gives matching points on the sharp corners", () => {
    const square = box(0, 0, 300, 300);
    const { at, drawings } = rounded(pair(square, square), {
      radius: { Thin: 0, Black: 60 },
      smoothing: 0.6,
    });
    expect(new Set(at(0).flat(2))).toEqual(new Set([0, 300]));
    expect([worstKink(at(0.5)) < 3, drawings("a")[0].contours[0].smooth.includes(true)]).toEqual([
      true,
      false,
    ]);
  });

  test("a place in user units goes through the axis's map, between its points too", () => {
    const files = {
      ...pair(box(0, 0, 200, 500), box(0, 0, 300, 500)),
      ...ufo("Trial-Book.ufo", { a: box(0, 0, 250, 500) }),
    };
    files["a.designspace"] = designspace(
      ["Trial-Thin.ufo", 20],
      ["Trial-Black.ufo", 120],
      ["Trial-Book.ufo", 0],
    )
      .replace('xvalue="0"', 'uservalue="400"')
      .replace(
        'maximum="700"/>',
        'maximum="700"><map input="300" output="20"/><map input="700" output="120"/></axis>',
      );
    const { masters } = readSources(sandbox(files).path("a.designspace"));
    expect(masters.map(({ position }) => position)).toEqual([[0], [1], [0.25]]);
  });

  test("sources are grouped by their discrete axes", () => {
    const files = pair(box(0, 0, 200, 500), "M0 0 L300 0 L150 500 Z");
    files["a.designspace"] = files["a.designspace"].replace(
      'minimum="300" default="300" maximum="700"',
      'values="300 700" default="300"',
    );
    expect(rounded(files).edit).toMatchObject({ incompatible: [], treated: 7 });
  });

  test("a source that two values of a discrete axis share binds those listed after it", () => {
    const files = pair(box(0, 0, 200, 500), "M0 0 L300 0 L150 500 Z");
    files["a.designspace"] = designspace(
      ["Trial-Thin.ufo", 300],
      ["Trial-Thin.ufo", 700],
      ["Trial-Black.ufo", 700],
    ).replace('minimum="300" default="300" maximum="700"', 'values="300 700" default="300"');
    expect(rounded(files).edit).toMatchObject({ incompatible: [{ glyph: "a" }], treated: 0 });
  });

  test("a contour may start on a handle in one of them", () => {
    const given = glif("a", "M0 0 L300 0 C300 200 200 300 0 0 Z");
    const { edit, at } = rounded(
      pair(given, given.replace(/(<contour>\n)(.*\n.*\n)(.*\n.*\n)/, "$1$3$2")),
    );
    expect([edit.incompatible, at(1)]).toEqual([[], at(0)]);
  });
});

describe("a glyph's lib", () => {
  const withLib = (d, entries) => glif("a", d, { after: `<lib><dict>${entries}</dict></lib>\n` });

  test("keeps the order of its shapes true, though it names no point", () => {
    const order = "<key>com.schriftgestaltung.Glyphs.shapeOrder</key><string>PP</string>";
    const a = withLib(box(0, 100, 300, 100) + box(100, 0, 100, 300), order);
    expect(rounded(ufo("a.ufo", { a })).text("a.ufo/glyphs/a.glif")).toContain(
      "<string>P</string>",
    );
  });

  test("maps colour layers, which are rounded too", () => {
    const mapping =
      "<key>com.github.googlei18n.ufo2ft.colorLayerMapping</key><array><array><string>red</string><integer>0</integer></array></array>";
    const square = { a: box(0, 0, 300, 300) };
    const { edit } = rounded(
      ufo("a.ufo", { a: withLib(square.a, mapping) }, { red: square, sketch: square }),
    );
    expect(edit.files.map(([file]) => /glyphs[.\w]*/.exec(file.split("a.ufo")[1])[0])).toEqual([
      "glyphs",
      "glyphs.red",
    ]);
  });

  test("keeps its corner component on a node that stays, and its nodes' data", () => {
    const hint =
      "<key>com.schriftgestaltung.hints</key><array><dict><key>origin</key><array><integer>0</integer><integer>1</integer></array><key>type</key><string>Corner</string></dict></array>";
    const data = "<key>com.schriftgestaltung.Glyphs.nodeUserData.0.2</key><dict/>";
    const { text, drawings, edit } = rounded(
      ufo("a.ufo", { a: withLib(box(0, 0, 300, 500), hint + data) }),
      { radius: 20 },
    );
    const written = text("a.ufo/glyphs/a.glif");
    const pointAt = (pattern) =>
      drawings("a")[0].contours[0].points[Number(pattern.exec(written)[1]) + 1];
    expect(pointAt(/<integer>(\d+)<\/integer><\/array>/)).toMatchObject({ x: 300, y: 500 });
    expect(pointAt(/nodeUserData\.0\.(\d+)/)).toMatchObject({ x: 0, y: 480 });
    expect(edit.left).toMatchObject([{ point: { x: 300, y: 500 }, reason: "its point must stay" }]);
  });

  test("keeps both nodes of a cap component, as a Glyphs source does", () => {
    const hint =
      "<key>com.schriftgestaltung.hints</key><array><dict><key>origin</key><array><integer>0</integer><integer>2</integer></array><key>type</key><string>Cap</string></dict></array>";
    const { edit } = rounded(ufo("a.ufo", { a: withLib(box(0, 0, 300, 500), hint) }));
    expect(edit.left.map(({ point }) => point)).toEqual([
      { x: 0, y: 0 },
      { x: 0, y: 500 },
    ]);
  });
});

test.each([
  ["hold one another", () => "g0"],
  ["double at each of 30 steps", (i) => `g${i + 1}`],
])("components that %s stay, and the glyph's own corners are rounded", (_, baseOf) => {
  const glyphs = Array.from({ length: 30 }, (_, i) => {
    const outline = `<component base="${baseOf(i)}"/>`.repeat(2);
    return [`g${i}`, glif(`g${i}`, i === 0 ? box(0, 0, 300, 500) : "", { outline })];
  });
  const files = ufo("a.ufo", { ...Object.fromEntries(glyphs), g30: "" });
  const { edit, drawings } = rounded(files, { radius: 20, glyphs: ["g0"] });
  expect([edit.treated, drawings("g0")[0].components.length]).toEqual([4, 2]);
});
