/** Media queries, for a picture at its own size on a light screen, with no preference set. */
import { parseLength, type Size } from "../document/lengths.js";
import { FONT_SIZE } from "./style.js";

const FEATURES = new Map([
  ["prefers-color-scheme", "light"],
  ["prefers-reduced-motion", "no-preference"],
  ["prefers-reduced-transparency", "no-preference"],
  ["prefers-contrast", "no-preference"],
  ["forced-colors", "none"],
]);

/** A word or a feature, as 1 if it holds and 0 if not. What is not known is `?`. */
function truthOf(size: Size, written: string, feature?: string, value = ""): string {
  if (!feature) return /^(all|screen)$/.test(written) ? "1" : "0";
  const [, bound, side] = /^(min|max)-(width|height)$/.exec(feature) ?? [];
  const length = parseLength(value, undefined, FONT_SIZE);
  if (side && length !== undefined) {
    return (size[side as keyof Size] - length) * (bound === "min" ? 1 : -1) >= 0 ? "1" : "0";
  }
  const actual = FEATURES.get(feature);
  if (!actual) return "?";
  return (value ? value === actual : !/^no/.test(actual)) ? "1" : "0";
}

/** The truth of a condition with no brackets left in it. */
function combined(text: string): string {
  const [decisive, otherwise] = /\bor\b/.test(text) ? ["1", "0"] : ["0", "1"];
  const truth = text.includes(decisive) ? decisive : text.includes("?") ? "?" : otherwise;
  return /^\s*not\b/.test(text) && truth !== "?" ? `${1 - Number(truth)}` : truth;
}

const TERM =
  /\(\s*(?!not\b)([a-z-]+)\s*(?::\s*([^()\s]+)\s*)?\)|\b(?!(?:and|or|not|only)\b)[a-z]+\b/g;
const BRACKETS = /\(([^()]*)\)/g;

function holdsOne(query: string, size: Size): boolean {
  let text = query
    .replace(/\([^()]*[<=>/][^()]*\)/g, "?")
    .replace(TERM, (written, feature, value) => truthOf(size, written, feature, value));
  for (let depth = 0; depth < 16; depth++)
    text = text.replace(BRACKETS, (_, inner) => combined(inner));
  return /^[^()]*\d[^()]*$/.test(text) && combined(text) === "1";
}

export const holds = (queries: string, size: Size): boolean =>
  !queries.trim() ||
  queries
    .toLowerCase()
    .split(",")
    .some((query) => holdsOne(query, size));
