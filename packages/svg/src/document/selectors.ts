/** What a selector matches. Where that cannot be told, it matches more, and says so. */
import { parse, type Selector } from "css-what";
import type { Element } from "./element.js";
import { COMBINATORS, matches, stepAndOffset } from "./matching.js";

export interface Matcher {
  specificity: number;
  /** Every simple selector in it, those inside :not() and the like included. */
  tokens: Selector[];
  matches: (element: Element) => boolean;
  /** What else it hangs on: an at-rule, a state such as :hover, or an unknown selector. */
  condition: string | undefined;
}

export const UNKNOWN = "an unknown selector";

export const anything = (condition: string): Matcher => ({
  specificity: 0,
  tokens: [],
  matches: () => true,
  condition,
});

const nestedIn = (token: Selector): Selector[][] =>
  token.type === "pseudo" && Array.isArray(token.data) ? token.data : [];

const flattened = (selector: Selector[]): Selector[] =>
  selector.flatMap((token) => [token, ...nestedIn(token).flatMap(flattened)]);

function specificityOf(selector: Selector[]): number {
  const weights = selector.map((token) => {
    if (token.type === "tag") return 1;
    // css-what marks #id, unlike [id=…], as following the quirks mode.
    if (token.type === "attribute") return token.name === "id" && token.ignoreCase ? 1e6 : 1e3;
    if (token.type !== "pseudo" || token.name === "where") return 0;
    return nestedIn(token).length > 0 ? Math.max(...nestedIn(token).map(specificityOf)) : 1e3;
  });
  return weights.reduce((sum, weight) => sum + weight, 0);
}

const STATES = /^(hover|active|visited|target|focus(-visible|-within)?)$/;
const STRUCTURE = /^(not|is|where|has|root|empty|(first|last|only)-(child|of-type))$/;
const COUNTED = /^nth-(last-)?(child|of-type)$/;

const isState = (token: Selector) => token.type === "pseudo" && STATES.test(token.name);

/** css-what also takes selectors that no browser does, and leaves those after `of` in a string. */
function isKnown(token: Selector): boolean {
  if (token.type === "attribute") return token.namespace === null && token.action !== "not";
  if (token.type === "tag" || token.type === "universal") return token.namespace === null;
  if (token.type !== "pseudo") return token.type in COMBINATORS;
  if (COUNTED.test(token.name)) return stepAndOffset(`${token.data}`) !== undefined;
  return (
    (isState(token) || STRUCTURE.test(token.name)) &&
    flattened(nestedIn(token).flat()).every(isKnown)
  );
}

const ANY = { type: "universal", namespace: null } as Selector;

function matchersOfOne(selector: Selector[], known: boolean): Matcher[] {
  const tokens = flattened(selector);
  const widened = selector.map((token) => (isState(token) || !isKnown(token) ? ANY : token));
  const state = selector.some(isState) ? "a state" : undefined;
  const matcher = {
    tokens,
    specificity: specificityOf(selector),
    matches: (element: Element) => matches(element, widened),
    condition: known ? state : UNKNOWN,
  };
  // A state inside :not() or :is() is matched at rest, and may come to match other elements.
  return !state && tokens.some(isState) ? [matcher, anything("a state")] : [matcher];
}

/** One or more for each selector of a list. A browser drops all of a list if it lacks one. */
export function matchersOf(list: string): Matcher[] {
  try {
    const selectors = parse(list);
    const known = selectors.flat().every(isKnown);
    return selectors.flatMap((selector) => matchersOfOne(selector, known));
  } catch {
    return [anything(UNKNOWN)];
  }
}
