/** What a selector matches. Where that cannot be told, it matches more, and says so. */
import { tokenize, tokenTypes } from "css-tree/tokenizer";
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

/** Browsers drop such a rule, though other renderers may not. */
export const INVALID = "an invalid selector";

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
  if (token.type === "pseudo-element") return /^(before|after|selection)$/.test(token.name);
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

const { Hash, Number: Numeral, Dimension, Percentage, Delim, Ident } = tokenTypes;
/** Lists in which a bad selector spoils only itself, or in which numbers belong. */
const LENIENT = /:(is|where|nth-[a-z-]+)\((?:[^()]|\([^()]*\))*\)/gi;

/** css-what takes any word for a name, but CSS has none that starts with a digit, or is empty. */
function hasBadName(list: string): boolean {
  let [isBad, inBrackets, afterDot] = [false, false, false];
  tokenize(list, (type, start, end) => {
    const token = list.slice(start, end);
    if (token === "[" || token === "]") inBrackets = token === "[";
    isBad ||= type === Numeral || type === Dimension || type === Percentage;
    isBad ||= type === Hash && (inBrackets || /^#-?(\d|$)/.test(token));
    isBad ||= (afterDot && type !== Ident) || (type === Delim && !".*>+~|=^$&".includes(token));
    isBad ||= token === ";" || token === "}";
    afterDot = token === ".";
  });
  return isBad || afterDot;
}

/** An empty selector, or a combinator with nothing on one side. */
const LOOSE_END = /^\s*($|[,>+~])|[,>+~]\s*($|[,>+~])/;

function isInvalid(list: string): boolean {
  const strict = list.replace(LENIENT, ":is()");
  return hasBadName(strict) || LOOSE_END.test(strict.replace(/\\.|"[^"]*"|'[^']*'/g, "a"));
}

/** One or more for each selector of a list. A browser drops all of a list if it lacks one. */
export function matchersOf(list: string): Matcher[] {
  const isDropped = isInvalid(list);
  try {
    const selectors = parse(list);
    const isDoubtful = hasBadName(list.replace(/:nth-[a-z-]+\([^()]*\)/gi, ""));
    const known = !isDoubtful && selectors.flat().every(isKnown);
    const matchers = selectors.flatMap((selector) => matchersOfOne(selector, known));
    return isDropped ? matchers.map((each) => ({ ...each, condition: INVALID })) : matchers;
  } catch {
    return [anything(isDropped ? INVALID : UNKNOWN)];
  }
}
