/** CSS custom properties. */

/** Variables that each use the last one twice would grow without bound. */
const LONGEST = 10_000;

const VARIABLE = /\bvar\(\s*(--[^\s,()]*)\s*(,?)/i;

/** Where the bracket that is open at the start of some text closes. */
function closeIn(text: string): number {
  let depth = 1;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === "(" ? 1 : -1;
    if (depth === 0) return index;
  }
  return text.length;
}

/** A value with its variables filled in. Undefined if one is not set and has no fallback. */
export function withoutVariables(
  text: string,
  variable: (name: string) => string | undefined,
): string | undefined {
  let done = "";
  for (let found = VARIABLE.exec(text); found; found = VARIABLE.exec(text)) {
    const [start, name, comma] = found;
    const rest = text.slice(found.index + start.length);
    const close = closeIn(rest);
    const value =
      variable(name) ?? (comma ? withoutVariables(rest.slice(0, close), variable) : undefined);
    if (value === undefined || done.length > LONGEST) return undefined;
    // A value never joins the text beside it: `var(--n)px` is no length.
    done += `${text.slice(0, found.index)} ${value} `;
    text = rest.slice(close + 1);
  }
  return done.length > LONGEST ? undefined : (done + text).trim();
}
