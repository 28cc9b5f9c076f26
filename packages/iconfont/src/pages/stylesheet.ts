import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { Entry } from "../entries.js";
import { FORMATS, type FontFile } from "../formats.js";
import type { Settings } from "../options.js";
import { baseClassOf, classOf, css, cssUrl, SIGNATURE, urlOf } from "./text.js";

export function fontFace(fonts: FontFile[], { family, fontUrl, hash }: Settings): string {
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

/**
 * Two glyphs share one cell of a grid, which holds them together at any width, spacing and
 * direction. `:where` leaves the last word on `display` to the page.
 */
function rulesOf(selector: string, { codePoint, faint }: Entry): string {
  if (!faint) return `${selector}::before { ${contentOf(codePoint)} }\n`;
  return `:where(${selector}:not([hidden])) { display: inline-grid; grid-auto-flow: column; align-items: baseline; justify-content: start; }
${selector}::before { ${contentOf(codePoint)} grid-area: 1 / 1; }
${selector}::after { ${contentOf(faint.codePoint)} grid-area: 1 / 1; opacity: ${faint.opacity}; }
`;
}

export function stylesheet(entries: Entry[], fonts: FontFile[], settings: Settings): string {
  const { family, prefix, ligatures } = settings;
  const base = `.${css(baseClassOf(prefix))}`;
  const twoTone = entries.some(({ faint }) => faint);
  const icons = entries.flatMap((entry) =>
    entry.names.map((name) => rulesOf(`.${css(classOf(prefix, name, entry.codePoint))}`, entry)),
  );
  return [
    `/* ${SIGNATURE} */\n`,
    fontFace(fonts, settings),
    ...(ligatures ? [`${base} {\n${fontOf(family)}${JOINED}}\n`] : []),
    `${base}::before${twoTone ? `,\n${base}::after` : ""} {\n${fontOf(family)}}\n`,
    icons.join(""),
  ].join("\n");
}
