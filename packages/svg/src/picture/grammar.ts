/** Whether a value is one that a browser takes, by css-tree's grammar of CSS. */
import grammar from "css-tree/dist/data";
import { Lexer } from "css-tree/lexer";

const PLACE = "<length-percentage> | <number>";
const EXTENT = "<length-percentage [0,∞]> | <number [0,∞]>";

/** Where Chromium's grammar for SVG is not css-tree's. */
const PROPERTIES: Record<string, string> = {
  ...Object.fromEntries(["x", "y", "cx", "cy"].map((name) => [name, PLACE])),
  ...Object.fromEntries(["rx", "ry", "width", "height"].map((name) => [name, `auto | ${EXTENT}`])),
  r: EXTENT,
  "stroke-width": EXTENT,
  "stroke-dasharray": `none | [ [ ${EXTENT} ]+ ]#`,
  "stroke-miterlimit": "<number [0,∞]>",
  "fill-opacity": "<opacity-value>",
  "font-size": `${grammar.properties["font-size"]} | <number [0,∞]>`,
  "transform-origin": `left | center | right | top | bottom | <length-percentage> |
    [ [ left | center | right | <length-percentage> ] [ top | center | bottom | <length-percentage> ] |
      [ top | center | bottom ] [ left | center | right ] ] <length>?`,
  "vector-effect": "none | non-scaling-stroke",
  "mix-blend-mode": "<blend-mode> | plus-lighter",
  filter: "none | <filter-value-list>",
};

let lexer: Lexer | undefined;

function createLexer(): Lexer {
  const properties = { ...grammar.properties, ...PROPERTIES };
  // The grammar also holds what only other browsers take.
  const types = {
    ...grammar.types,
    "-non-standard-color": "<deprecated-system-color>",
    "device-cmyk()": "red",
  };
  return new Lexer({ generic: true, types, properties }, undefined, {});
}

/** What is filled in later, or is newer than the grammar. Whoever reads the value has to judge it. */
const UNJUDGED = /\b(var|env|attr|if|contrast-color|color-mix)\(|\(\s*from\s/i;
/** css-tree gives up on a long value, as if it were invalid. */
const LONGEST = 400;

/** Most values are plain, and most sets of icons need no lexer at all. */
const PLAIN: [properties: RegExp, values: RegExp][] = [
  [/^([cr]?[xy]|r|(stroke-)?width|height|.*opacity|stroke-(miter|dash).*)$/, /^\d*\.?\d+$/],
  [/^(fill|stroke)$/, /^(none|currentColor|#([\da-f]{3}){1,2})$/i],
  [/^stroke-line(cap|join)$/, /^round$/],
  [/^(fill|clip)-rule$/, /^evenodd$/],
];

const MOST_KEPT = 10_000;
const verdicts = new Map<string, boolean>();

export const isProperty = (name: string): boolean =>
  name.startsWith("--") || Object.hasOwn(grammar.properties, name);

export function isValid(property: string, value: string): boolean {
  if (PLAIN.some(([properties, values]) => values.test(value) && properties.test(property))) {
    return true;
  }
  if (!Object.hasOwn(grammar.properties, property)) return true;
  if (value.length > LONGEST || UNJUDGED.test(value)) return true;
  const key = `${property}:${value}`;
  let verdict = verdicts.get(key);
  if (verdict === undefined) {
    lexer ??= createLexer();
    verdict = lexer.matchProperty(property, value).matched !== null;
    if (verdicts.size >= MOST_KEPT) verdicts.clear();
    verdicts.set(key, verdict);
  }
  return verdict;
}
