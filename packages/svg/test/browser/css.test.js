/** The recipes of docs/css.md, as Chromium paints them. */
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "@bezarc/testing/browser";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { roundRectPath, roundRectShape } from "../../src/index.ts";

const guide = readFileSync(new URL("../../../../docs/css.md", import.meta.url), "utf8");
const sheets = [];
for (const [, code] of guide.matchAll(/```js\n(.*?)```/gs)) {
  const run = new Function("writeFileSync", "roundRectShape", code.replace(/^import .*/gm, ""));
  run((_, css) => sheets.push(css), roundRectShape);
}
const [CARD, NESTED] = sheets;
const MARGIN = 40;
const SCALE = 4;

const folder = mkdtempSync(join(tmpdir(), "bezarc-css-"));
let site;
let page;
beforeAll(async () => {
  mkdirSync(join(folder, "dist"));
  writeFileSync(join(folder, "dist/index.html"), '<!doctype html><link rel="icon" href="data:,">');
  site = await serve(folder);
  ({ page } = await site.open("", {
    viewport: { width: 520, height: 340 },
    deviceScaleFactor: SCALE,
  }));
});
afterAll(async () => {
  await site.close();
  rmSync(folder, { recursive: true });
});

/** Paints a card, and gives the colours at points along some path data, a distance to its left. */
async function painted(css, [width, height], inside = "") {
  await page.setContent(`<!doctype html><style>
    .card { position: fixed; inset: ${MARGIN}px; box-sizing: border-box; width: ${width}px; height: ${height}px; background: #fc6 }
    .photo { height: 100%; background: #f00 } ${css}</style><div class="card">${inside}</div>`);
  const png = (await page.screenshot()).toString("base64");
  await page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    window.context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    window.context.drawImage(image, 0, 0);
  }, png);
  const colorsAlong = (d, outward) =>
    page.evaluate(
      ([d, outward, margin, scale]) => {
        const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
        path.setAttribute("d", d);
        const colors = new Set();
        for (let at = 0; at < path.getTotalLength() - 1; at += 2) {
          const [a, b] = [at, at + 0.1].map((length) => path.getPointAtLength(length));
          const point = [a.x + 10 * outward * (b.y - a.y), a.y - 10 * outward * (b.x - a.x)];
          const [x, y] = point.map((value) => Math.floor((value + margin) * scale));
          colors.add(window.context.getImageData(x, y, 1, 1).data.slice(0, 3).join());
        }
        return [...colors];
      },
      [d, outward, MARGIN, SCALE],
    );
  return async (...place) => [...new Set((await colorsAlong(...place)).map(withoutFringe))];
}

/** A pixel that is a third of a CSS pixel from an edge may have a trace of the other side. */
function withoutFringe(color) {
  const values = color.split(",");
  const isNear = (pure) => pure.split(",").every((value, i) => Math.abs(value - values[i]) <= 24);
  return [BORDER, BACKGROUND, PHOTO].find(isNear) ?? color;
}

const [BORDER, BACKGROUND, PHOTO, WHITE] = ["0,51,102", "255,204,102", "255,0,0", "255,255,255"];
const isShadow = (color) => /^(\d+),\1,\1$/.test(color) && color !== WHITE;

describe.each([[[200, 120]], [[437, 251]]])("at %j", (size) => {
  const outline = (inset, radius, smoothing = 0.6, [width, height] = size) =>
    roundRectPath({
      x: inset,
      y: inset,
      width: width - 2 * inset,
      height: height - 2 * inset,
      radius,
      smoothing,
    });

  test.each([
    ["along the smooth outline", CARD, 0.6],
    [
      "along the plain one where border-shape is unknown",
      CARD.replace("border-shape", "unknown"),
      0,
    ],
  ])("a card has its border and its shadow %s", async (_, css, smoothing) => {
    const along = await painted(css, size);
    const middle = outline(1, 31, smoothing);
    for (const outward of [-0.7, 0.7]) expect(await along(middle, outward)).toEqual([BORDER]);
    expect(await along(middle, -1.3)).toEqual([BACKGROUND]);
    expect((await along(middle, 2)).filter((color) => !isShadow(color))).toEqual([]);
  });

  test("nested corners keep an even gap", async () => {
    const along = await painted(CARD + NESTED, size, '<div class="photo"></div>');
    expect(await along(outline(12, 20), -0.3)).toEqual([PHOTO]);
    for (const outward of [0.3, 9.5])
      expect(await along(outline(12, 20), outward)).toEqual([BACKGROUND]);
    expect(await along(outline(12, 20), 10.5)).toEqual([BORDER]);
  });

  test.each([[{ radius: [40, 0, 12, 24] }], [{ radius: 999, height: 48 }]])(
    "%j clips to its outline",
    async (corners) => {
      const box = [size[0], corners.height ?? size[1]];
      const along = await painted(
        `.card { clip-path: ${roundRectShape({ ...corners, smoothing: 0.6 })} }`,
        box,
      );
      const radius = [corners.radius].flat().map((each) => Math.max(each, 1));
      const d = outline(0, radius, 0.6, box);
      expect(await along(d, -0.4)).toEqual([BACKGROUND]);
      expect(await along(d, 0.8)).toEqual([WHITE]);
    },
  );
});
