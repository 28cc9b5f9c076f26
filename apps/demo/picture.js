/** Makes the pictures in docs/ from the built demo's own drawings: `node apps/demo/picture.js`. */
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { serve } from "@bezarc/testing/browser";
import UPNG from "upng-js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const STYLE = `
body { max-width: none; padding: 24px 32px 28px; font: 26px / 1.3 Inter, system-ui, sans-serif }
h2 { margin: 0 0 14px; font-size: 32px }
h2 span { margin-left: 12px; font-size: 24px; font-weight: 400; color: var(--soft) }
section { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 20px }
section + h2 { margin-top: 28px }
figcaption { margin-top: 10px; font-size: inherit; text-align: center }
figcaption b { margin-right: 6px }
figure img { height: auto; max-height: none }
svg .envelope, svg .curve { stroke-width: 3 }
svg .ink, svg .guide { stroke-width: 2 }
svg .teeth { stroke-width: 1.2 }`;

/** The top right corner of the rectangle, and the arc with its comb. */
const CORNER = "92 -40 156 112";
const ARC = "10 84 740 270";

const heading = (title, note) => `<h2>${title} <span>${note}</span></h2>`;
const row = (figures) => `<section>${figures.join("")}</section>`;

async function cornersIn(page) {
  await page.waitForSelector(".plot");
  const figures = await page.$$eval(
    ".trio figure",
    (all, viewBox) =>
      all.map((figure) => {
        figure.querySelector("svg").setAttribute("viewBox", viewBox);
        return figure.outerHTML;
      }),
    CORNER,
  );
  const plot = await page.$eval(".plot", (svg) => `<figure>${svg.outerHTML}</figure>`);
  return { figures, plot };
}

/** The view draws both combs on one arc. Here each gets its own. */
async function arcsIn(page) {
  const html = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((node) => node.outerHTML);
  const guide = await html("[aria-label='The arc'] .guide");
  const figureOf = async (side, name) => `<figure>
    <svg viewBox="${ARC}">${guide}${await html(`g.${side}`)}</svg>
    <figcaption><b class="${side}">${name}</b>
    is off by ${await page.textContent(`.readout .${side} td`)}</figcaption></figure>`;
  return [await figureOf("classic", "The classic cubic"), await figureOf("ours", "bezarc")];
}

/** The view's two mirrors, at twice the size that the picture needs, which smooths their stripes. */
async function solidsIn(page) {
  await page.waitForSelector(".plot");
  await page.addStyleTag({ content: ".pair { position: fixed; inset: 0 0 auto; z-index: 1 }" });
  const captions = await page.$$eval(".pair figcaption", (all) =>
    all.map((each) => each.outerHTML),
  );
  const figures = [];
  for (const [i, caption] of captions.entries()) {
    const png = await page.locator(".pair canvas").nth(i).screenshot();
    figures.push(
      `<figure><img src="data:image/png;base64,${png.toString("base64")}">${caption}</figure>`,
    );
  }
  return figures;
}

/** 256 colours look the same, in a third of the bytes. */
function withPalette(png) {
  const image = UPNG.decode(png);
  return Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 256));
}

const site = await serve(here("."));
try {
  const { page } = await site.open("#corners");
  const { figures, plot } = await cornersIn(page);
  const arcs = await arcsIn(
    (await site.open("#arc?from=115,345&through=380,235.2334&to=645,345")).page,
  );
  const sharp = {
    viewport: { width: 1440, height: 900 },
    deviceScaleFactor: 2,
    reducedMotion: "reduce",
  };
  const solids = await solidsIn((await site.open("#three", sharp)).page);
  const corners = heading("Corners", "Curvature combs, true to one scale") + row(figures);
  const pictures = {
    demo:
      corners +
      heading("Arcs", "Curvature error, magnified 20 times. A true circle is dashed") +
      row(arcs),
    corners:
      corners + heading("Curvature along the rectangle", "Radius 40, smoothing 0.6") + row([plot]),
    solids: heading("Solids", "Mirrors under zebra stripes, with the same radii") + row(solids),
  };
  await page.addStyleTag({ content: STYLE });
  await page.setViewportSize({ width: 1440, height: 400 });
  for (const [name, html] of Object.entries(pictures)) {
    await page.locator("body").evaluate((body, content) => body.setHTMLUnsafe(content), html);
    const png = await page.screenshot({ fullPage: true });
    writeFileSync(here(`../../docs/${name}.png`), withPalette(png));
  }
} finally {
  await site.close();
}
