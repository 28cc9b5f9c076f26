import { groupBy } from "@bezarc/core/internal";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { anyOf } from "../drawing.js";
import type { FontEntry } from "../entries.js";
import { FORMATS, type FontFile } from "../formats.js";
import { UNITS_PER_EM } from "../metrics.js";
import type { FontSettings } from "../options.js";
import { baseClassOf, classOf, css, cssUrl, SIGNATURE, urlOf } from "./text.js";

export function fontFace(fonts: FontFile[], { family, fontUrl, hash }: FontSettings): string {
  const folder = fontUrl?.replace(/\/?$/, "/") ?? "";
  const sources = Object.entries(FORMATS).flatMap(([format, { cssName }]) => {
    const font = fonts.find((each) => each.format === format);
    if (!font) return [];
    const query = hash ? `?v=${bytesToHex(sha256(font.bytes)).slice(0, 12)}` : "";
    return `url("${cssUrl(folder)}${urlOf(font.fileName)}${query}") format("${cssName}")`;
  });
  return `@font-face {
  font-family: "${css(family)}";
  src: ${sources.join(",\n    ")};
  font-display: block;
}
`;
}

const fontOf = (family: string) => `  font-family: "${css(family)}";
  font-style: normal;
  font-weight: normal;
  line-height: 1;
`;

/** Whatever a page may have set that would keep a name from joining. */
const JOINED = `  font-variant: normal;
  font-feature-settings: "liga";
  letter-spacing: normal;
  word-spacing: normal;
  text-transform: none;
  white-space: nowrap;
  direction: ltr;
  unicode-bidi: isolate;
`;

const contentOf = (codePoint: number) => `content: "\\${codePoint.toString(16)}";`;

function rulesOf(selector: string, { codePoint, faint }: FontEntry): string {
  const solid = `${selector}::before { ${contentOf(codePoint)} }\n`;
  if (!faint) return solid;
  return `${solid}${selector}::after { ${contentOf(faint.codePoint)} opacity: ${faint.opacity}; }\n`;
}

const ems = (units: number) => `${Number((units / UNITS_PER_EM).toFixed(5))}em`;

const TONE = "grid-area: 1 / 1; letter-spacing: 0; text-indent: 0; unicode-bidi: isolate;";

/**
 * Stacks the two glyphs of icons of one width, and leaves `display` to the page. In a line, the
 * margin pulls the second glyph back, and widths do not count. In a flex row the same holds, since
 * `flex` beats `width`. In a grid both share a cell, and the doubled width makes up for the margin.
 */
function stackOf(alike: { selector: string }[], advance: number): string {
  const icons = `:where(${alike.map(({ selector }) => selector).join(", ")})`;
  return `${icons}:where(:not([hidden])) { display: inline-grid; grid-auto-flow: column; align-items: baseline; justify-content: start; flex-flow: row nowrap !important; column-gap: 0 !important; white-space: nowrap; unicode-bidi: isolate; }
${icons}::before { ${TONE} width: ${ems(advance)}; flex: none; }
${icons}::after { ${TONE} width: ${ems(2 * advance)}; flex: 0 0 ${ems(advance)}; margin-inline-start: ${ems(-advance)}; text-align: end; }
`;
}

export function stylesheet(
  entries: FontEntry[],
  fonts: FontFile[],
  settings: FontSettings,
): string {
  const { family, prefix, ligatures } = settings;
  const base = `.${css(baseClassOf(prefix))}`;
  const icons = entries.flatMap((entry) =>
    entry.names.map((name) => ({
      entry,
      selector: `.${css(classOf(prefix, name, entry.codePoint))}`,
    })),
  );
  const twoTone = groupBy(icons, ({ entry }) => (entry.faint ? [anyOf(entry.glyphs).advance] : []));
  return [
    `/* ${SIGNATURE} */\n`,
    fontFace(fonts, settings),
    ...(ligatures ? [`${base} {\n${fontOf(family)}${JOINED}}\n`] : []),
    `${base}::before${twoTone.size > 0 ? `,\n${base}::after` : ""} {\n${fontOf(family)}}\n`,
    icons.map(({ selector, entry }) => rulesOf(selector, entry)).join(""),
    ...[...twoTone].map(([advance, alike]) => stackOf(alike, advance)),
  ].join("\n");
}
