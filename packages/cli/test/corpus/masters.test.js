/** The audit between masters, and the proof of `corners`. */
import { sandbox } from "@bezarc/testing/command";
import { describe, expect, test } from "vitest";
import { designspace, familyFiles, glif, letters, ufo } from "../../../font-sources/test/family.js";

/** Smooth in both, with arms of 3 to 1 along x and of 1 to 3 along y: halfway they are (150, 50) and (50, 150). */
const FLAT = "M-900 -900 C-800 -500 -300 0 0 0* C100 0 900 500 900 900 L900 -900 Z";
const STEEP = "M-900 -900 C-800 -500 0 -100 0 0* C0 300 800 500 900 900 L900 -900 Z";
const KINK = ((Math.atan(3) - Math.atan(1 / 3)) * 180) / Math.PI;

const pair = (light, bold) => ({
  "F.designspace": designspace(["Light.ufo", 300], ["Bold.ufo", 700]),
  ...ufo("Light.ufo", light),
  ...ufo("Bold.ufo", bold),
});

/** Masters named by their place, as in "01", on the axes x and y. */
function plane(masters, y = 'minimum="0" maximum="9"') {
  const sources = Object.keys(masters).map(
    (name) =>
      `<source filename="${name}.ufo"><location><dimension name="x" xvalue="${name[0]}"/><dimension name="y" xvalue="${name[1]}"/></location></source>`,
  );
  const axes = `<axis tag="xxxx" name="x" minimum="0" default="0" maximum="9"/><axis tag="yyyy" name="y" default="0" ${y}/>`;
  return Object.assign(
    {
      "F.designspace": `<designspace format="5.0"><axes>${axes}</axes><sources>${sources.join("")}</sources></designspace>`,
    },
    ...Object.entries(masters).map(([name, s]) => ufo(`${name}.ufo`, { s })),
  );
}

const reportOn = async (files) =>
  JSON.parse((await sandbox(files).call("audit F.designspace --json")).stdout);
const pairsIn = async (files) =>
  (await reportOn(files)).instanceKinks.map(({ masters }) => `${masters.sort()}`).sort();

describe("audit", () => {
  test("gives a kink between masters at its worst, in text, JSON and the proof, and counts it", async () => {
    const { call, read } = sandbox(pair({ s: FLAT }, { s: STEEP }));
    const { kinks, instanceKinks, mismatches } = JSON.parse(
      (await call("audit F.designspace --json")).stdout,
    );
    expect([kinks, mismatches]).toEqual([[], []]);
    expect(instanceKinks).toMatchObject([
      {
        glyph: "s",
        contour: 0,
        point: { x: 0, y: 0 },
        degrees: expect.closeTo(KINK, 3),
        location: { weight: expect.closeTo(500, 0) },
      },
    ]);
    const { status, stdout, stderr } = await call(
      "audit F.designspace --max-kink 53 --html p.html",
    );
    expect(stdout).toMatch(/s +U\+0073 +53.1° +weight 500 +Light.ufo to Bold.ufo +0 +\(0, 0\)/);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("s between Light.ufo and Bold.ufo, at weight 500"),
    ]);
    expect(String(read("p.html"))).toMatch(
      /between Light.ufo and Bold.ufo.*C-800 500 -150 50 0 0.*Kink of 53.1° \(weight 500\)/,
    );
    expect((await call("audit F.designspace --max-kink 54")).status).toBe(0);
  });

  test("follows every axis, also past a master that lies beside it", async () => {
    const files = plane({ "00": FLAT, 90: STEEP, "09": STEEP, 99: STEEP, 51: STEEP });
    expect(await pairsIn(files)).toEqual(["00.ufo,09.ufo", "00.ufo,51.ufo", "00.ufo,90.ufo"]);
  });

  test("compares nothing across a discrete axis", async () => {
    const files = plane({ "00": FLAT, 90: FLAT, "01": STEEP, 91: letters(90).L }, 'values="0 1"');
    expect(await reportOn(files)).toMatchObject({
      instanceKinks: [],
      mismatches: [{ kind: "structure", masters: expect.arrayContaining(["01.ufo", "91.ufo"]) }],
    });
  });

  test("a sparse layer parts the masters of only the glyphs that it has", async () => {
    const { instanceKinks } = await reportOn({
      ...pair({}, { s: STEEP, t: STEEP }),
      ...ufo("Light.ufo", { s: FLAT, t: FLAT }, { mid: { s: FLAT } }),
      "F.designspace": designspace(
        ["Light.ufo", 300],
        ["Bold.ufo", 700],
        ["Light.ufo", 600, "mid"],
      ),
    });
    const weights = instanceKinks.map(({ glyph, location }) => [
      glyph,
      Math.round(location.weight),
    ]);
    expect(Object.fromEntries(weights)).toEqual({ s: 650, t: 500 });
  });

  test("names start points, orders and directions that do not match, and no others", async () => {
    const [stem, dot] = ["M0 0 L90 0 L90 500 L0 500 Z", "M0 600 L90 600 L90 700 L0 700 Z"];
    const files = pair(
      { ...letters(20), start: stem, order: stem + dot, direction: stem },
      {
        ...letters(200),
        start: "M200 0 L200 500 L0 500 L0 0 Z",
        order: dot + stem,
        direction: "M0 0 L0 500 L90 500 L90 0 Z",
      },
    );
    expect((await reportOn(files)).mismatches.map(({ glyph, kind }) => [glyph, kind])).toEqual(
      ["start", "order", "order", "direction"].map((kind) => [kind, kind]),
    );
    const { call, read } = sandbox(files);
    const { stdout } = await call("audit F.designspace --html p.html");
    for (const text of [stdout, String(read("p.html"))]) {
      expect(text).toContain(
        "contour 0 in Bold.ufo starts at (200, 0), and must start at (0, 0) to match Light.ufo",
      );
      expect(text).toContain("contour 0 in Bold.ufo is contour 1 in Light.ufo");
    }
  });
});

describe("corners --html", () => {
  const articlesIn = (html) => String(html).match(/<article.*<\/article>/g);
  const pathsIn = (article, side) =>
    Array.from(
      article.matchAll(new RegExp(`<svg class="${side}"[^>]*><path d="([^"]*)`, "g")),
      ([, d]) => d,
    );

  test("draws before and after, at and between the masters, and changes no result", async () => {
    const { call, read, list } = sandbox(familyFiles());
    await call("corners Trial.designspace --radius 20 -o plain");
    expect((await call("corners Trial.designspace --radius 20 -o out --html p.html")).status).toBe(
      0,
    );
    expect(list("out")).toEqual(list("plain"));
    expect(read("out/Bold.ufo/glyphs/L_.glif")).toEqual(read("plain/Bold.ufo/glyphs/L_.glif"));

    const [L, V] = ["L", "V"].map((name) =>
      articlesIn(read("p.html")).find((each) => each.includes(`<h3>${name}<`)),
    );
    // Stems of 90 and 170 stand at 50.
    expect(pathsIn(L, "before").map((d) => /L(\d+) -700/.exec(d)[1])).toEqual([
      "140",
      "180",
      "220",
    ]);
    expect(pathsIn(L, "after").map((d) => d.split("C").length - 1)).toEqual([6, 6, 6]);
    expect(pathsIn(L, "after")[1]).toContain("180 -680");
    expect(Array.from(V.matchAll(/<figcaption>([^<]*)/g), ([, label]) => label)).toEqual([
      "Light.ufo",
      "weight 400",
      "Light.ufo, layer middle",
      "weight 600",
      "Bold.ufo",
    ]);
  });

  test("what was left comes first and is marked, and components are drawn", async () => {
    const { L, V } = letters(90);
    const spike = "M0 0 L400 0 L600 0 L400 0 L400 400 L0 400 Z";
    const mixed = glif("mixed", L, { outline: '<component base="L" xOffset="1000"/>' });
    const { call, read } = sandbox(pair({ L, mixed, odd: L, spike }, { L, mixed, odd: V, spike }));
    const { stderr } = await call(
      "corners F.designspace --radius 20 --keep-overlaps --in-place --html p.html",
    );
    const articles = articlesIn(read("p.html"));
    expect(articles.map((each) => /<h3>(\w+)/.exec(each)[1])).toEqual([
      "odd",
      "spike",
      "L",
      "mixed",
    ]);
    expect(articles[0]).toContain("Incompatible before");
    const [, x, y, reason] = /left: spike .* at (\d+), (\d+): (.*)/.exec(stderr);
    expect(articles[1]).toContain(reason);
    expect(articles[1]).toContain(`<circle class="left" cx="${x}" cy="${-y + 0}"`);
    expect(pathsIn(articles[3], "after")[0].split("C")).toHaveLength(13);
  });

  test.each([
    ["a.svg -o b.svg --html p.html", /--html is for font sources/],
    ["F.designspace --in-place --html F.designspace", /is an input/],
    ["F.designspace --in-place --html Bold.ufo/p.html", /inside the source/],
    ["F.designspace --in-place --html .", /is a folder/],
    ["F.designspace -o out --html out/F.designspace", /both the proof and a result/],
  ])("`corners %s` is refused before anything is written", async (line, message) => {
    const { call, list } = sandbox({ ...pair({ s: FLAT }, { s: FLAT }), "a.svg": "<svg/>" });
    const before = list();
    expect(await call(`corners ${line} --radius 9`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(list()).toEqual(before);
  });
});
