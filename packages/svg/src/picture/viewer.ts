/** How a picture is shown: by Chromium, on a light screen, with no preference set. */
import type { Declaration } from "../document/css.js";
import { parseItems } from "../document/css-blocks.js";
import type { Viewer } from "../document/styles.js";
import { animationLonghands } from "./animation/keyframes.js";
import { isValid } from "./grammar.js";

const FEATURES = new Map([
  ["prefers-color-scheme", "light"],
  ["prefers-reduced-motion", "no-preference"],
  ["prefers-reduced-transparency", "no-preference"],
  ["prefers-contrast", "no-preference"],
  ["forced-colors", "none"],
]);

/** A word or a feature, as 1 if it holds and 0 if not. What hangs on the size, say, is `?`. */
function truthOf(written: string, feature?: string, value?: string): string {
  if (!feature) return /^(all|screen)$/.test(written) ? "1" : "0";
  const actual = FEATURES.get(feature);
  if (!actual) return "?";
  return (value ? value === actual : !/^no/.test(actual)) ? "1" : "0";
}

/** The truth of a condition with no brackets left in it. */
function combined(text: string): string {
  const [decisive, otherwise] = /\bor\b/.test(text) ? "10" : "01";
  const truth = text.includes(decisive) ? decisive : text.includes("?") ? "?" : otherwise;
  return /^\s*not\b/.test(text) && truth !== "?" ? `${1 - Number(truth)}` : truth;
}

const TERM =
  /\(\s*(?!not\b)([a-z-]+)\s*(?::\s*([^()\s]+)\s*)?\)|\b(?!(?:and|or|not|only)\b)[a-z]+\b/g;
const BRACKETS = /\(([^()]*)\)/g;

function holdsOne(query: string): boolean {
  let text = query.replace(/\([^()]*[<=>/][^()]*\)/g, "?").replace(TERM, truthOf);
  for (let depth = 0; depth < 16; depth++)
    text = text.replace(BRACKETS, (_, inner) => combined(inner));
  return /^[^()]*\d[^()]*$/.test(text) && combined(text) === "1";
}

const holds = (queries: string) =>
  !queries.trim() || queries.toLowerCase().split(",").some(holdsOne);

const ALIASES = /^-webkit-(?=transform|animation|mask|filter$|clip-path$|opacity$)/;

function expand({ property: written, value, important }: Declaration): Declaration[] {
  const property = written.replace(ALIASES, "");
  if (!isValid(property, value)) return [];
  const longhands =
    property === "animation"
      ? animationLonghands(value)
      : { [property === "font" ? "font-size" : property]: value };
  return Object.entries(longhands).map(([property, value]) => ({ property, value, important }));
}

/** @param style Rules, or declarations for the root. */
export function viewerOf(style: string): Viewer {
  const isBare = style !== "" && !parseItems(style, true).some(({ block }) => block);
  return {
    sheet: isBare && !/^\s*@/.test(style) ? `svg:where(:root){${style}}` : style,
    holds,
    expand,
  };
}
