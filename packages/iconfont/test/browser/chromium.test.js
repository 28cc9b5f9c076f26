import { mkdirSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { serve } from "@bezarc/testing/browser";
import { sandbox, svg } from "@bezarc/testing/command";
import { render } from "@bezarc/testing/render";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { buildIconFont } from "../../dist/index.js";
import { fixture } from "../drawing.js";
import { bar, dot, FORMATS, twoTone } from "../samples.js";

async function open(root, address) {
  const site = await serve(root);
  onTestFinished(site.close);
  return site.open(address);
}

/** A page with some markup in black on white, 120 px high, beside the files of a font. */
async function show(icons, options, body) {
  const { fonts, css, html } = await buildIconFont(icons, options);
  const { cwd } = sandbox({
    ...Object.fromEntries(fonts.map(({ fileName, bytes }) => [`dist/${fileName}`, bytes])),
    "dist/icons.css": css,
    "dist/icons.html": html,
    "dist/index.html": `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <link rel="stylesheet" href="icons.css">
      <style>p { font: 120px/1 serif; width: 120px; height: 120px; margin: 0; display: flex }</style>
      ${body.map((markup) => `<p>${markup}</p>`).join("")}`,
  });
  const { page, problems } = await open(cwd, "index.html");
  await page.evaluate(() => document.fonts.load("1px icons", "\ue000"));
  const pictures = [];
  for (const each of await page.locator("p").all()) {
    pictures.push((await each.screenshot()).toString("base64"));
  }
  expect(problems).toEqual([]);
  return { page, pictures };
}

/** How dark a picture is at some points, from 0 to 1. */
const darkness = (page, picture, points) =>
  page.evaluate(
    async ([data, at]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      return at.map(([x, y]) => 1 - context.getImageData(x, y, 1, 1).data[0] / 255);
    },
    [picture, points],
  );

/** The left of the page as rows of darkness, from 0 to 255. */
async function rowsOf(page, width) {
  const height = await page.evaluate(() => document.body.scrollHeight + 20);
  const picture = await page.screenshot({ fullPage: true, clip: { x: 0, y: 0, width, height } });
  const text = await page.evaluate(async (data) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const row = (_, y) =>
      context.getImageData(0, y, image.width, 1).data.filter((_, i) => i % 4 === 1);
    return Array.from({ length: image.height }, row).join(";");
  }, picture.toString("base64"));
  return text.split(";").map((row) => row.split(",").map((green) => 255 - green));
}

test.each([
  ["woff2", "truetype"],
  ["woff2", "cff"],
  ["woff", "truetype"],
])("names turn into their icons in %s with %s outlines", async (format, outline) => {
  const names = ["x", "star", "star-half", "2 words", "café"];
  const icons = names.map((name, i) => ({ name, svg: svg(`<path d="M2 2h${3 + 4 * i}v9H2z"/>`) }));
  // Enough long names to need several subtables, and offsets beyond 16 bits.
  const crowd = Array.from({ length: 2000 }, (_, i) => bar(`star-${"long-".repeat(6)}${i}`));
  const codePoints = Object.fromEntries(names.map((name, i) => [name, 0xe000 + i]));
  const spoiler = "letter-spacing: 9px; text-transform: uppercase; font-variant-ligatures: none";
  const typed = (text) =>
    `<span style="display: flex; ${spoiler}"><i class="icons">${text}</i></span>`;
  const texts = [...names, "alias", crowd[7].name];
  const { pictures } = await show(
    [...icons, ...crowd, bar("bar")],
    { format, outline, ligatures: true, codePoints: { ...codePoints, alias: 0xe001, bar: 0xe005 } },
    [...texts, ...[0, 1, 2, 3, 4, 1, 5].map((i) => String.fromCodePoint(0xe000 + i))].map(typed),
  );
  expect(pictures.slice(0, 7)).toEqual(pictures.slice(7));
  expect(new Set(pictures).size).toBe(6);
});

test("the stylesheet stacks the two tones of an icon, whatever the text around it does", async () => {
  const icon = '<i class="icons icons-two"></i>';
  const { page, pictures } = await show([twoTone("two"), dot("one")], { format: "woff2" }, [
    icon,
    `<span style="letter-spacing: 30px; word-break: break-all; display: flex">${icon}</span>`,
    '<i class="icons icons-two" style="white-space: nowrap">label</i>',
    '<i class="icons icons-two" hidden></i>',
  ]);
  // The bar, the dot above and beside it, and the paper.
  const points = [60, 30, 10].map((y) => [60, y]).concat([[25, 60]]);
  for (const picture of pictures.slice(0, 2)) {
    const tones = await darkness(page, picture, points);
    expect(tones).toEqual([1, expect.closeTo(0.25, 1), 0, expect.closeTo(0.25, 1)]);
  }
  const [widths, hidden] = await page.evaluate(() => {
    const [plain, , labelled, last] = document.querySelectorAll("i");
    return [[plain.offsetWidth, labelled.scrollWidth], last.offsetWidth];
  });
  expect(widths[0]).toBe(120);
  expect(widths[1]).toBeGreaterThan(240);
  expect(hidden).toBe(0);
});

const DISPLAYS =
  "inline inline-block block flow-root flex inline-flex grid inline-grid table inline-table table-cell list-item contents -webkit-box";
const LAYOUTS = [
  "",
  "width: 60px; text-align: center; justify-content: center; justify-items: center",
  "width: 60px; height: 40px; text-align: right; align-items: end; justify-items: end; line-height: 40px",
  "width: 10px; word-break: break-all; flex-wrap: wrap; letter-spacing: 5px; text-indent: 4px",
  "width: 60px; flex-direction: column; gap: 8px",
  "--rtl: 1",
];

test.each([24, 36])(
  "two tones %i units wide stay stacked under any display and width",
  async (width) => {
    // A solid bar in a faint frame, which shows any shift.
    const svg = `<svg viewBox="0 0 ${width} 24"><path opacity=".4" d="M4 4h16v16H4z"/><path d="M8 8h8v8H8z"/></svg>`;
    const styles = DISPLAYS.split(" ").flatMap((display) =>
      LAYOUTS.map((layout) => `display: ${display}; ${layout}`),
    );
    const { page } = await show([{ name: "two", svg }], { format: "woff2" }, []);
    const cell = (style) =>
      `<div dir="${style.includes("rtl") ? "rtl" : "ltr"}" style="height: 80px; padding: 10px 40px; box-sizing: border-box"><i class="icons icons-two" style="${style}"></i></div>`;
    await page.evaluate((html) => {
      document.body.style.cssText =
        "margin: 0; font: 24px/1.5 serif; width: 160px; will-change: transform";
      document.body.innerHTML = html;
    }, styles.map(cell).join(""));
    const rows = await rowsOf(page, 160);
    const insets = styles.map((style, i) => {
      const own = rows.slice(80 * i, 80 * i + 80);
      const start = (least) => {
        const y = own.findIndex((row) => row.some((tone) => tone > least));
        return [own[y + 2].findIndex((tone) => tone > least), y];
      };
      const [faint, solid] = [start(50), start(200)];
      return [style, solid[0] - faint[0], solid[1] - faint[1]];
    });
    expect(insets).toEqual(styles.map((style) => [style, 4, 4]));
  },
);

test.each(["otf", "ttf"])(
  "icons on a pixel grid have no grey pixel at their size in %s",
  async (format) => {
    const { page } = await show([dot("dot")], {}, []);
    for (const size of [12, 14, 16, 18, 20, 24]) {
      const svg = fixture("browser-icons/bars20").replace("0 0 20 20", `0 0 ${size} ${size}`);
      const { font } = await buildIconFont([{ name: "bars", svg }], { format });
      await page.evaluate(
        async ([bytes, size]) => {
          document.fonts.add(await new FontFace(`f${size}`, bytes).load());
          document.body.innerHTML = `<div style="font: ${size}px/1.5 f${size}">\ue000</div>`;
        },
        [font, size],
      );
      const tones = (await rowsOf(page, 60)).flat();
      // FreeType rounds a CFF edge down to 1/64 px, and a pixel may be no whole number of units.
      const slack = format === "ttf" && 1200 % size === 0 ? 0 : 5;
      expect([size, tones.filter((tone) => tone > slack && tone < 255 - slack)]).toEqual([
        size,
        [],
      ]);
      const ink = render(svg, size).pixels.filter((alpha, i) => i % 4 === 3 && alpha > 128);
      expect(tones.filter((tone) => tone > 128)).toHaveLength(ink.length);
    }
  },
);

test("odd names are text in the preview, and each shows its icon", async () => {
  const names = ['</style><img src=x onerror="x">', "a b", "a-b", "1\\", "}*{color:red}", "字😀"];
  const { page } = await show(names.map(dot), { format: "ttf", prefix: "9 <i>" }, []);
  await page.goto(new URL("icons.html", page.url()).href);
  const shown = await page.$$eval("li", (items) =>
    items.map(({ childNodes: [icon, name] }) => [
      name.data,
      getComputedStyle(icon, "::before").content,
      getComputedStyle(icon, "::before").fontFamily,
    ]),
  );
  expect(shown).toEqual(
    names.toSorted().map((name, i) => [name, `"${String.fromCodePoint(0xe000 + i)}"`, "icons"]),
  );
});

test("a page that Vite built with no polyfill writes the bytes that Node does", async () => {
  const args = [[dot("dot"), bar("bar")], { formats: FORMATS, ligatures: true, hash: true }];
  const { cwd, path } = sandbox({
    "index.html": '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>',
    "main.js": 'import { buildIconFont } from "@bezarc/iconfont"; window.build = buildIconFont;',
  });
  mkdirSync(path("node_modules/@bezarc"), { recursive: true });
  symlinkSync(
    fileURLToPath(new URL("../..", import.meta.url)),
    path("node_modules/@bezarc/iconfont"),
  );
  await build({ root: cwd, logLevel: "error" });
  const { page, problems } = await open(cwd, "");
  const built = await page.evaluate((list) => window.build(...list), args);
  expect(built).toEqual(await buildIconFont(...args));
  expect([problems, await page.evaluate(() => typeof Buffer)]).toEqual([[], "undefined"]);
});
