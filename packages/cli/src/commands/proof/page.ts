/** The proof of `corners`: one page, with no script and nothing to load. */
import {
  boxOf,
  controls,
  escaped,
  flipped,
  flippedData,
  hundredths,
  sealedPage,
} from "@bezarc/core/internal";
import type { LeftPoint, ReducedCorner } from "@bezarc/font-sources";
import { counted, withCommas } from "../../terminal.js";
import { kinkOf, pointOf, reductionOf } from "../source-report.js";
import type { Column, GlyphCase, GlyphOutline } from "./cases.js";

/** What became of one input. */
export interface ProofSheet {
  input: string;
  cases: GlyphCase[];
  warnings: string[];
}

// Glyphs out of sight are not laid out, which keeps a page of thousands quick.
const STYLE = `
:root { color-scheme: light dark; --size: 11rem; --left: #e5281b; --kink: #b23be0; --reduced: #d98200 }
:root:has(#medium:checked) { --size: 22rem }
:root:has(#large:checked) { --size: 44rem }
body { font: 14px/1.45 system-ui, sans-serif; margin: 0 1.5rem 1.5rem; overflow-wrap: anywhere }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 0.2rem 1rem; padding: 0.6rem 0; background: Canvas }
nav { max-height: 12rem; overflow: auto; margin-bottom: 1rem } nav a { margin-right: 0.4em }
article { content-visibility: auto; contain-intrinsic-size: auto calc(2 * var(--size) + 6rem); scroll-margin-top: 3rem; padding: 0.6rem 0; border-top: 1px solid #8885; break-inside: avoid }
h3, ul { margin: 0.3rem 0 }
article div { display: flex; flex-wrap: wrap; gap: 0.5rem }
figure { margin: 0; width: min(var(--size), 100%); display: flex; flex-direction: column; justify-content: end }
figcaption { font-size: 0.85em; text-align: center } .master figcaption { font-weight: bold }
svg { display: block; width: 100%; max-height: var(--size); fill: currentColor }
.before { opacity: 0.35 }
circle, .open { fill: none; stroke: currentColor; stroke-width: 2; vector-effect: non-scaling-stroke }
circle.reduced { stroke-width: 1 } :root:not(:has(#reduced:checked)) circle.reduced { display: none }
.left { color: var(--left) } .kink { color: var(--kink) } .reduced { color: var(--reduced) }
`;

const CONTROLS = `<header>Size:
<label><input type="radio" name="size" checked> small</label>
<label><input type="radio" name="size" id="medium"> medium</label>
<label><input type="radio" name="size" id="large"> large</label>
<b class="left">○ left</b> <b class="kink">○ new kink</b>
<label class="reduced"><input type="checkbox" id="reduced"> ○ reduced</label></header>`;

const LEGEND =
  "Each glyph is grey before and solid after, in its masters and halfway between them. Glyphs that " +
  "change only through their components are not drawn. Contours are counted from 0.";

/** As shares of a glyph's size. */
const MARGIN = 0.06;
const MARK = 0.04;

function pathsOf(outline: GlyphOutline): string {
  const pathOf = (isClosed: boolean) => {
    const d = outline
      .filter(({ closed }) => closed === isClosed)
      .map(flippedData)
      .join("");
    return d && `<path${isClosed ? "" : ' class="open"'} d="${d}"/>`;
  };
  return pathOf(true) + pathOf(false);
}

/** All at one scale and on one baseline. */
function figuresOf(columns: Column[]): string {
  const boxes = columns.map(({ before }) =>
    boxOf([
      { x: before[0]?.start.x ?? 0, y: 0 },
      ...before.flatMap(({ segments }) => segments.flatMap(controls)),
    ]),
  );
  const top = Math.max(...boxes.map((box) => box.top));
  const bottom = Math.min(...boxes.map((box) => box.bottom));
  const size = Math.max(top - bottom, ...boxes.map(({ left, right }) => right - left)) || 1;
  const [width, height] = [size, top - bottom].map((length) =>
    hundredths(length + 2 * MARGIN * size),
  );
  const figures = columns.map(({ label, isMaster, before, after, marks }, i) => {
    const corner = flipped({
      x: (boxes[i].left + boxes[i].right - width) / 2,
      y: top + MARGIN * size,
    });
    const svg = (kind: string, content: string) =>
      `<svg class="${kind}" viewBox="${corner} ${width} ${height}" role="img" aria-label="${kind}">${content}</svg>`;
    const rings = marks.map(
      ({ kind, point: { x, y } }) =>
        `<circle class="${kind}" cx="${hundredths(x)}" cy="${hundredths(-y)}" r="${hundredths(MARK * size)}"/>`,
    );
    const drawings = svg("before", pathsOf(before)) + svg("after", pathsOf(after) + rings.join(""));
    return `<figure${isMaster ? ' class="master"' : ""}><figcaption>${escaped(label)}</figcaption>${drawings}</figure>`;
  });
  return `<div>${figures.join("")}</div>`;
}

const listOf = (kind: string, lines: string[]) =>
  lines.length > 0
    ? `<ul class="${kind}">${lines.map((line) => `<li>${escaped(line)}</li>`).join("")}</ul>`
    : "";

const placeOf = ({ master, contour, point }: LeftPoint) =>
  `${master}, contour ${contour} at ${pointOf(point)}`;

function reductionsOf(reduced: ReducedCorner[]): string {
  if (reduced.length === 0) return "";
  const lines = reduced.map((each) => `${placeOf(each)}: ${reductionOf(each)}`);
  return `<details><summary>${counted(lines.length, "reduced corner")}</summary>${listOf("", lines)}</details>`;
}

const articleOf = ({ glyph, columns, mismatch, left, reduced, kinks }: GlyphCase, id: string) =>
  [
    `<article id="${id}"><h3>${escaped(glyph)}</h3>`,
    listOf("left", mismatch ? [`Incompatible before, and not changed: ${mismatch}`] : []),
    listOf(
      "left",
      left.map((each) => `Left in ${placeOf(each)}: ${each.reason}`),
    ),
    listOf(
      "kink",
      kinks.map((kink) => `A kink ${kinkOf(kink)}`),
    ),
    figuresOf(columns),
    reductionsOf(reduced),
    "</article>",
  ].join("");

const GROUPS: [title: string, holds: (each: GlyphCase) => boolean][] = [
  ["With something left", ({ mismatch, left }) => mismatch !== undefined || left.length > 0],
  ["With a new kink between masters", ({ kinks }) => kinks.length > 0],
  ["Rounded", () => true],
];

/** @param settings What was asked for, in words. */
export function proofPage(sheets: ProofSheet[], settings: string): string {
  const title = sheets.map(({ input }) => input).join(", ");
  const all = sheets.flatMap(({ input, cases }) =>
    cases.map((each) =>
      sheets.length > 1 ? { ...each, glyph: `${each.glyph} (${input})` } : each,
    ),
  );
  const groups = GROUPS.map(([heading], g) => ({
    heading,
    cases: all.filter((each) => GROUPS.findIndex(([, holds]) => holds(each)) === g),
  }));
  const sections = groups.flatMap(({ heading, cases }, g) => {
    if (cases.length === 0) return [];
    const links = cases.map(({ glyph }, i) => `<a href="#g${g}-${i}">${escaped(glyph)}</a>`);
    const articles = cases.map((each, i) => articleOf(each, `g${g}-${i}`));
    return [`<h2 id="g${g}">${heading}</h2>`, `<nav>${links.join(" ")}</nav>`, ...articles];
  });
  const counts = groups.map(({ heading, cases: { length } }, g) =>
    length > 0 ? `<a href="#g${g}">${heading}: ${withCommas(length)}</a>.` : `${heading}: 0.`,
  );
  const warnings = sheets.flatMap((sheet) => sheet.warnings);
  return sealedPage(`${title}: corners`, STYLE, [
    CONTROLS,
    `<h1>${escaped(title)}</h1>`,
    `<p><code>${escaped(settings)}</code></p>`,
    `<p>${counts.join(" ")}</p>`,
    `<p>${LEGEND}</p>`,
    listOf("", warnings),
    ...sections,
  ]);
}
