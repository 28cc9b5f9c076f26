import { describe, expect, test } from "vitest";
import { DISC, differs, draw, fixture, icon } from "./drawing.js";

const KITE = '<path d="M12 2L20 10L12 22L4 10Z"/>';
const BAR = '<path d="M7 11H17V13H7Z"/>';
const PAGE = '<rect width="24" height="24"/>';
const BIG_DISC = '<circle cx="12" cy="12" r="10"/>';
const HOLED = '<path fill-rule="evenodd" d="M4 12a8 8 0 0 0 16 0A8 8 0 0 0 4 12M7 11H17V13H7Z"/>';
const RAMP =
  '<linearGradient id="ramp"><stop/><stop offset="1" stop-color="red"/></linearGradient>';
const BACKGROUND = "a shape is taken for the background and left out";

const painted = (shape, fill, more = "") => shape.replace(/\/>$/, ` fill="${fill}" ${more}/>`);
const masked = (content, body, more = "") =>
  `<mask id="m" ${more}>${content}</mask><g mask="url(#m)">${body}</g>`;

/** `solid` and `faint` are the right glyphs as plain black shapes. */
function expectInk(svg, { solid, faint, opacity, causes = [] }, outline) {
  const { glyph, notes } = draw(svg, outline);
  expect(notes.map(({ cause }) => cause)).toEqual(causes);
  expect(differs(icon(solid), glyph, outline)).toBeLessThan(0.002);
  expect(glyph.faint?.opacity).toBe(opacity);
  if (faint)
    expect(differs(icon(faint), { ...glyph, ...glyph.faint }, outline)).toBeLessThan(0.002);
}

describe.each(["cff", "truetype"])("editors' exports in %s", (outline) => {
  const holed =
    '<path fill-rule="evenodd" d="M2 12a10 10 0 0 0 20 0A10 10 0 0 0 2 12M7 11H17V13H7Z"/>';
  const asDrawn = (name) => ({ solid: fixture(`editor-icons/${name}`) });
  test.each(
    Object.entries({
      "figma-faint-hit-area": { solid: KITE },
      "figma-e5-background": { solid: KITE, causes: [BACKGROUND] },
      "figma-p3": { solid: KITE },
      "inkscape-solid-swatch": { solid: KITE },
      "illustrator-stray-point": { solid: KITE },
      "inkscape-empty-text": { solid: KITE },
      "figma-bounding-mask": { solid: KITE },
      "figma-luminance-mask": { solid: KITE },
      "figma-stroke": {
        solid:
          '<path d="M3.25 12a1 1 0 0 0 17.5 0a1 1 0 0 0-17.5 0m1.5 0a1 1 0 0 1 14.5 0a1 1 0 0 1-14.5 0"/>',
      },
      "figma-inside-stroke": {
        solid:
          '<path d="M4 5h16a1 1 0 0 1 1 1v12a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1V6a1 1 0 0 1 1-1M5 7v10h14V7z"/>',
      },
      "white-knockout": { solid: holed },
      duotone: { solid: BAR, faint: holed, opacity: 0.2 },
      stairs: asDrawn("stairs"),
      bulge: asDrawn("bulge"),
      "zero-handles": asDrawn("zero-handles"),
    }),
  )("%s", (name, right) => expectInk(fixture(`editor-icons/${name}`), right, outline));

  test("overflow-visible", () => {
    const { glyph, notes } = draw(fixture("editor-icons/overflow-visible"), outline);
    const xs = glyph.contours[0].filter((_, i) => i % 3 === 0);
    const ys = glyph.contours[0].filter((_, i) => i % 3 === 1);
    const box = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    expect([notes, glyph.advance, box]).toEqual([[], 1200, [-100, 1300, -250, 1150]]);
  });
});

test.each([
  painted(PAGE, "red", 'opacity=".02"'),
  painted(PAGE, "#0000ff03"),
  `${RAMP}${painted(PAGE, "url(#ramp)", 'fill-opacity="1%"')}`,
  '<linearGradient id="g"><stop stop-opacity="0"/><stop stop-color="red" stop-opacity="0"/></linearGradient><rect width="24" height="24" fill="url(#g)"/>',
  painted(PAGE, "url(#gone)"),
  '<path fill="url(other.svg#g)" stroke="red" d="M3 3"/>',
  '<text> <tspan/></text><image width="9" height="9"/><foreignObject width="9" height="9"/>',
  '<text y="9" fill="none">A</text><text y="9" opacity=".01">A</text><text y="9" visibility="hidden">A</text>',
  '<text y="60" font-size="4">Made by me</text><text x="30" y="9">A</text>',
  '<image x="-30" width="24" height="24" href="a.png"/>',
  '<g filter="url(#f)"/><g mask="url(#gone)"><path/></g>',
  '<filter id="f"/><circle cx="50" r="9" filter="url(#f)"/>',
  `${RAMP}<circle cx="50" r="9" fill="url(#ramp)"/><circle cx="-50" r="9" fill="gold"/>`,
  `${RAMP}${painted(BAR, "url(#ramp)")}${painted(BAR, "white")}${painted(BAR, "red", 'opacity=".3"')}`,
  '<image x="9" y="9" width="4" height="4" href="a.png"/><text x="9" y="12" font-size="2">A</text>',
  masked("", PAGE),
])("%s, under a disc, cannot be seen", (body) => expectInk(icon(body + DISC), { solid: DISC }));

test("a dark shape that is wholly covered does not make a white icon paper", () => {
  expectInk(icon(BAR + painted(DISC, "#fff")), { solid: DISC });
});

test.each([
  ["white", DISC + painted(BAR, "#fff")],
  ["grey", DISC + painted(BAR, "#ccc")],
  ["yellow on blue", painted(DISC, "navy") + painted(BAR, "gold")],
  ["white on orange", painted(DISC, "orange") + painted(BAR, "white")],
  ["a white stroke", `${DISC}<path d="M7 12h10" stroke="#fff" stroke-width="2"/>`],
  ["a modern colour", DISC + painted(BAR, "oklch(99% 0.01 90)")],
  ["black in a mask", masked(painted(PAGE, "#fff") + BAR, DISC)],
  ["an alpha mask", masked(HOLED, PAGE, 'mask-type="alpha"')],
  [
    "a mask in box units",
    masked(
      '<path fill="#fff" d="M0 0h1v1H0zM.1875 .4375v.125h.625v-.125z"/>',
      DISC,
      'maskContentUnits="objectBoundingBox"',
    ),
  ],
  [
    "a clip in box units",
    `<clipPath id="c" clipPathUnits="objectBoundingBox"><path d="M0 0h1v1H0zM.1875 .4375v.125h.625v-.125z"/></clipPath><g clip-path="url(#c)">${DISC}</g>`,
  ],
])("%s makes a hole", (_, body) => expectInk(icon(body), { solid: HOLED }));

test("ink is worked out in painting order", () => {
  const dot = '<circle cx="12" cy="12" r="2"/>';
  expectInk(icon(DISC + painted(BAR, "#fff") + dot), { solid: HOLED + dot });
  const outlined = '<circle cx="12" cy="12" r="6" fill="#fff" stroke="#000" stroke-width="4"';
  const ring = (r, width) =>
    `<circle cx="12" cy="12" r="${r}" fill="none" stroke="#000" stroke-width="${width}"/>`;
  expect(differs(icon(ring(6, 4)), draw(icon(`${outlined}/>`)).glyph)).toBeLessThan(0.002);
  expectInk(icon(`${outlined} paint-order="stroke"/>`), { solid: ring(7, 2) });
});

test("a dark tile under a light shape has a hole", () => {
  expectInk(icon(PAGE + painted(BAR, "#fff")), {
    solid: '<path d="M0 0h24v24H0zM7 11v2h10v-2z"/>',
  });
});

test.each([
  [painted(PAGE, "#FFF") + DISC, DISC],
  [painted(PAGE, "#f5f5f5", 'rx="4"') + DISC, DISC],
  [painted(PAGE, "#000", 'opacity=".1"') + DISC, DISC],
  [painted(PAGE, "#1e1e1e") + DISC, DISC],
  [painted(PAGE, "#e5e5e5") + painted(DISC, "#fff"), DISC],
  [painted(PAGE, "#ddd") + DISC + painted(BAR, "#ddd"), HOLED],
  [`<rect x="-99" y="-99" width="999" height="999" fill="#eee"/>${DISC}`, DISC],
  [painted(BIG_DISC, "#fff") + DISC, DISC],
])("the backdrop of %s is left out", (body, solid) =>
  expectInk(icon(body), { solid, causes: [BACKGROUND] }),
);

test.each([
  [painted(DISC, "currentColor", 'fill-opacity=".3"') + BAR, 0.3],
  [BAR + painted(DISC, "#000", 'style="opacity:var(--faint, .4)"'), 0.4],
  [painted(DISC, "#ccc") + BAR, 0.2],
  [painted(DISC, "red") + BAR, 0.7],
  [`<g opacity=".5">${DISC}<circle cx="12" cy="12" r="5"/></g>${BAR}`, 0.5],
  [masked(painted(DISC, "#555") + painted(BAR, "#fff"), PAGE), 0.333],
  [masked(painted(BAR, "#fff") + painted(DISC, "#fff", 'opacity=".3"'), PAGE), 0.3],
  [masked(painted(DISC, "#fff") + painted(HOLED, "#000", 'opacity=".6"'), PAGE), 0.4],
  [
    masked(
      `<g opacity=".5">${DISC}<circle cx="12" cy="12" r="5"/></g>${BAR}`,
      PAGE,
      'mask-type="alpha"',
    ),
    0.5,
  ],
])("%s has two tones", (body, opacity) =>
  expectInk(icon(body), { solid: BAR, faint: HOLED, opacity }),
);

test.each([
  [`<g opacity=".5">${DISC}${BAR}</g>`, "partial opacity is drawn solid"],
  [DISC + painted(BAR, "navy"), "several colours are drawn as one"],
  [
    '<path fill="gold" d="M12 4a8 8 0 0 1 0 16z"/><path d="M12 4a8 8 0 0 0 0 16z"/>',
    "several colours are drawn as one",
  ],
  [
    `<style>@media (prefers-color-scheme:dark){circle{fill:none}}</style>${DISC}`,
    "CSS for another state or medium",
  ],
  [`${DISC}<path d="M0 0 L"/>`, "broken path data"],
  [`<g clip-path="url(#gone)">${DISC}</g>`, "a reference to nothing"],
])("%s is drawn, with a warning", (body, cause) =>
  expectInk(icon(body), { solid: DISC, causes: [cause] }),
);

test("translucent shapes that darken where they overlap get a warning, unless they fade as one", () => {
  expect(draw(fixture("browser-icons/opacity-overlap")).notes).toMatchObject([
    { message: expect.stringMatching(/overlap.*tone.*lost/) },
  ]);
  const ringed = (how) => icon(painted(DISC, "#000", `stroke="#000" ${how}`) + BAR);
  expect(draw(ringed('fill-opacity=".4" stroke-opacity=".4"')).notes).toHaveLength(1);
  expect(draw(ringed('opacity=".4"')).notes).toEqual([]);
});

test("ink that the viewport cuts off gets a warning, unless it is a sliver or clipped on purpose", () => {
  const notesOf = (body) => draw(icon(body)).notes;
  expect(notesOf('\n<rect x="12" y="4" width="16" height="9"/>')).toEqual([
    {
      message: "25% of the ink lies outside the viewport and is cut off",
      line: 2,
      cause: "ink outside the viewport",
      advice: expect.stringContaining('overflow="visible"'),
    },
  ]);
  expect(notesOf('<circle cx="12" cy="12" r="12.02"/>')).toEqual([]);
  expect(notesOf(`<clipPath id="c">${PAGE}</clipPath><circle r="9" clip-path="url(#c)"/>`)).toEqual(
    [],
  );
});

const symbols = `<symbol id="a" viewBox="0 0 24 24">${DISC}</symbol><symbol id="b">${BAR}</symbol>`;

test.each([
  [icon('<text y="9">A</text>'), "text"],
  [icon('<text x="30" y="9" text-anchor="end">Long</text>'), "text"],
  [icon('<image href="a.png"/>'), "an image or foreign content"],
  [icon(RAMP + painted(DISC, "url(#ramp)")), "a gradient or pattern"],
  [icon(`${RAMP}<path d="M0 0l9 9" stroke="url(#ramp)"/>`), "a gradient or pattern"],
  [icon(RAMP + masked(painted(PAGE, "url(#ramp)"), DISC)), "a mask that is no clip"],
  [icon(`<g style="filter: blur(1px)">${DISC}</g>`), "a filter or blend mode"],
  [icon(`<marker id="m">${DISC}</marker><path marker-end="url(#m)" d="M0 0h9"/>`), "markers"],
  [icon('<use href="other.svg#a"/>'), "another file"],
  [icon(`<style>@import "a.css";</style>${DISC}`), "another file"],
  [icon('<g id="a"><use href="#a"/></g>'), "a circular reference"],
  [
    icon(`<mask id="m"><g mask="url(#m)">${DISC}</g></mask><g mask="url(#m)">${DISC}</g>`),
    "a circular reference",
  ],
  [icon('<circle r="2ex"/>'), "a value that is not understood"],
  [icon(painted(DISC, "red", 'style="opacity:calc(1/2)"')), "a value that is not understood"],
  [icon(painted(DISC, "rgb(from red r g b)")), "an unknown colour"],
  [icon(`<g style="transform:perspective(9px)">${DISC}</g>`), "a transform that is not understood"],
  [icon(`<style>svg{circle{fill:none}}</style>${DISC}`), "CSS that is not understood"],
  [icon(symbols, ""), "a sprite sheet"],
  [icon(symbols, 'width="0" height="0" style="display:none"'), "a sprite sheet"],
  [icon(`<defs>${symbols}</defs>`), "a sprite sheet"],
  [icon(`<view id="a"/><view id="b"/>${DISC}`), "a sprite sheet"],
  [
    icon('<g style="mix-blend-mode:multiply">'.repeat(99) + DISC + "</g>".repeat(99)),
    "a filter or blend mode",
  ],
  [icon('<symbol id="a"><text y="9">A</text></symbol><use href="#a"/>'), "text"],
  [icon(DISC, ""), "no size"],
  [icon("\n<g>"), "not an SVG document"],
  [icon('<circle r="400"/>', 'viewBox="0 0 24 24" overflow="visible"'), "beyond a limit"],
])("what a glyph cannot hold is refused, with advice (%#)", (svg, cause) => {
  const { glyph, notes } = draw(svg);
  expect(glyph).toBeUndefined();
  expect(notes[0]).toMatchObject({ cause, advice: expect.stringMatching(/^[A-Z].*\.$/) });
});

test("a cause is told once for each icon, with its first line", () => {
  const { notes } = draw(icon('\n<text y="9">A</text>\n<text y="20">B</text>'));
  expect(notes).toMatchObject([{ message: "<text> is text", line: 2 }]);
});

test("a picture in many colours gets a warning, even where all but one become holes", () => {
  const dots = ["gold", "pink", "lightblue"].map(
    (fill, i) => `<circle cx="${8 + 4 * i}" cy="12" r="1" fill="${fill}"/>`,
  );
  const { glyph, notes } = draw(icon(DISC + dots.join("")));
  expect(glyph.contours).toHaveLength(4);
  expect(notes).toMatchObject([{ cause: "many colours are drawn as two tones at most" }]);
});
