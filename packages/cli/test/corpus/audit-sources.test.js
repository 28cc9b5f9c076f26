import { sandbox } from "@bezarc/testing/command";
import { oddFont } from "@bezarc/testing/odd-fonts";
import { describe, expect, test } from "vitest";

const plist = (body) => `<?xml version="1.0"?><plist version="1.0"><dict>${body}</dict></plist>`;

/** A master whose one letter has a smooth node at (0, 0), with this handle and far handle after it. */
const ufo = (name, rise, drop) => ({
  [`${name}/metainfo.plist`]: plist("<key>formatVersion</key><integer>2</integer>"),
  [`${name}/glyphs/contents.plist`]: plist("<key>n</key><string>n.glif</string>"),
  [`${name}/glyphs/n.glif`]: `<glyph name="n" format="1"><unicode hex="006E"/><outline><contour>
    <point x="-200" y="-200" type="line"/><point x="-200" y="-100"/><point x="-100" y="0"/>
    <point x="0" y="0" type="curve" smooth="yes"/><point x="100" y="${rise}"/>
    <point x="200" y="${2 * rise - drop}"/><point x="200" y="-200" type="curve"/>
  </contour></outline></glyph>`,
});

const FAMILY = {
  ...ufo("Light.ufo", 5, 100),
  ...ufo("Bold.ufo", 0, 50),
  "Family.designspace": `<designspace format="4.0"><sources>
    <source filename="Light.ufo"/><source filename="Bold.ufo"/></sources></designspace>`,
};

describe("sources", () => {
  test("the tables and the proof name glyph, master, contour and node", () => {
    const { run, read } = sandbox(FAMILY);
    const { status, stdout } = run(
      "audit Family.designspace --html proof.html --max-kink 2.9 --max-jump 0.51",
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/n +U\+006E +50% +Bold.ufo +0 +\(0, 0\)/);
    expect(stdout).toMatch(/n +U\+006E +2.86° +Light.ufo +0 +\(0, 0\)/);
    expect(String(read("proof.html")).match(/<svg/g)).toHaveLength(2);
  });

  test.each([
    ["--max-kink 2.8", "n in Light.ufo, contour 0 at (0, 0): a kink of 2.86°"],
    ["--max-jump 0.49", "n in Bold.ufo, contour 0 at (0, 0): a jump of 50%"],
  ])("%s is exceeded, and the report is still whole", (flag, line) => {
    const { status, stdout, stderr } = sandbox(FAMILY).run(
      `audit Family.designspace --json ${flag}`,
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining(line)]);
    expect(JSON.parse(stdout)).toMatchObject({ glyphCount: 1, kinks: [{}], jumps: [{}] });
  });

  test("a broken glyph file is named, and the rest is audited", () => {
    const { run } = sandbox({ ...FAMILY, "Bold.ufo/glyphs/n.glif": "<glyph>\n<outline></glyph>" });
    expect(run("audit Family.designspace")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("1 kink in 1 glyph"),
      stderr: expect.stringMatching(/Bold.ufo.glyphs.n.glif: line 2/),
    });
  });
});

test.each([
  ["a.glyphs", 1, /no fontMaster/],
  ["a.otf --max-jump -1", 2, /--max-jump must be 0 or more/],
  ["a.otf --html ./a.otf", 2, /is an input/],
  ["Bold.ufo --html Bold.ufo/glyphs/n.glif", 2, /inside the source/],
  ["Bold.ufo --face 1", 2, /--face is for a font collection/],
])("`audit %s` is refused", (line, status, message) => {
  const { run } = sandbox({ ...FAMILY, "a.otf": oddFont("seac.otf"), "a.glyphs": "{}" });
  expect(run(`audit ${line}`)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
