import { escaped } from "@bezarc/core/internal";
import { hexOf } from "../code-points.js";
import type { FontEntry } from "../entries.js";
import type { FontFile } from "../formats.js";
import type { FontSettings } from "../options.js";
import { fontFace } from "./stylesheet.js";
import { classesOf, SIGNATURE, urlOf } from "./text.js";

export function previewPage(
  entries: FontEntry[],
  fonts: FontFile[],
  settings: FontSettings,
): string {
  const { family, prefix, fontUrl } = settings;
  const items = entries.flatMap(({ names, codePoint }) =>
    names.map((name) => {
      const classes = escaped(classesOf(prefix, name, codePoint));
      return `<li><i class="${classes}" aria-hidden="true"></i>${escaped(name)}<code>${classes}</code><code>U+${hexOf(codePoint)}</code></li>\n`;
    }),
  );
  // The page shows the fonts that lie beside it, wherever they will be served from.
  const localFace = fontUrl ? fontFace(fonts, { ...settings, fontUrl: undefined }) : "";
  return `<!doctype html>
<!-- ${SIGNATURE} -->
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(family)}</title>
<link rel="stylesheet" href="${escaped(urlOf(`${family}.css`))}">
<style>
${localFace}:root { color-scheme: light dark; font: 14px/1.4 system-ui, sans-serif; }
body { margin: 2rem; }
ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr)); gap: 1.5rem; padding: 0; }
li { display: grid; align-content: start; text-align: center; overflow-wrap: anywhere; }
li > i { display: grid; justify-self: center; margin: 0.3rem; font-size: 48px; }
code { font-size: 11px; opacity: 0.7; }
</style>
<h1>${escaped(family)}</h1>
<ul>
${items.join("")}</ul>
</html>
`;
}
