/** The stylesheet and the preview page. Names are users' text, and are escaped wherever they go. */
import type { Face } from "./writers/face.js";
import { FORMATS, type Format } from "./writers/index.js";

const hex = (character: string) => (character.codePointAt(0) as number).toString(16);

/** Fit for an identifier, which may not start with a digit, or for a quoted string. */
const css = (text: string) =>
  text.replace(/^-?\d|^-$|[^\w-]/gu, (found) => [...found].map((c) => `\\${hex(c)} `).join(""));

const html = (text: string) => text.replace(/[&<>"']/g, (character) => `&#x${hex(character)};`);

/** Lone surrogates become U+FFFD, as they do in a file name. */
const url = (fileName: string) => encodeURIComponent(fileName.replace(/\p{Surrogate}/gu, "\ufffd"));

/** A class cannot hold white space, so such a name gets hyphens and its code point. */
function classOf(family: string, name: string, codePoint: number): string {
  const suffix = /\s/.test(name) ? `--${codePoint.toString(16)}` : "";
  return `${family}-${name}${suffix}`.replace(/\s/g, "-");
}

const baseClassOf = (family: string) => family.replace(/\s/g, "-");

export function stylesheet({ family, entries }: Face, format: Format): string {
  const rules = entries.map(
    ({ name, codePoint }) =>
      `.${css(classOf(family, name, codePoint))}::before { content: "\\${codePoint.toString(16)}"; }\n`,
  );
  return `@font-face {
  font-family: "${css(family)}";
  src: url("${url(`${family}.${format}`)}") format("${FORMATS[format].cssName}");
  font-display: block;
}

.${css(baseClassOf(family))}::before {
  font-family: "${css(family)}";
  font-style: normal;
  font-weight: normal;
  line-height: 1;
}

${rules.join("")}`;
}

export function previewPage({ family, entries }: Face): string {
  const items = entries.map(({ name, codePoint }) => {
    const classes = html(`${baseClassOf(family)} ${classOf(family, name, codePoint)}`);
    const label = `U+${codePoint.toString(16).toUpperCase()}`;
    return `<li><i class="${classes}" aria-hidden="true"></i>${html(name)}<code>${classes}</code><code>${label}</code></li>\n`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${html(family)}</title>
<link rel="stylesheet" href="${html(url(`${family}.css`))}">
<style>
:root { color-scheme: light dark; font: 14px/1.4 system-ui, sans-serif; }
body { margin: 2rem; }
ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr)); gap: 1.5rem; padding: 0; }
li { display: grid; align-content: start; text-align: center; overflow-wrap: anywhere; }
li > i { font-size: 48px; }
code { font-size: 11px; opacity: 0.7; }
</style>
<h1>${html(family)}</h1>
<ul>
${items.join("")}</ul>
</html>
`;
}
