/** What a selector matches. Where that cannot be told, it matches more, and says so. */
import { compile, type Options } from "css-select";
import { parse, type Selector } from "css-what";
import { type Element, localName } from "./element.js";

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

const adapter: Options<Element, Element>["adapter"] = {
  isTag: (node): node is Element => node !== undefined,
  getAttributeValue: (element, name) => element.attributes[name],
  hasAttrib: (element, name) => element.attributes[name] !== undefined,
  getName: (element) => localName(element.tag),
  getChildren: (element) => element.children,
  getParent: (element) => element.parent ?? null,
  getSiblings: (element) => element.parent?.children ?? [element],
  prevElementSibling: (element) => element.previous ?? null,
  getText: (element) => element.text,
  removeSubsets: (elements) => elements,
};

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
const STRUCTURE = /^(not|is|where|has|root|(first|last|only)-(child|of-type))$/;
const COUNTED = /^nth-(last-)?(child|of-type)$/;

const isState = (token: Selector) => token.type === "pseudo" && STATES.test(token.name);

/** css-select also takes selectors that no browser does, and hides those after `of` in a string. */
function isKnown(token: Selector): boolean {
  if (token.type === "attribute") return token.namespace === null && token.action !== "not";
  if (token.type === "tag" || token.type === "universal") return token.namespace === null;
  if (token.type !== "pseudo") return /^(descendant|child|adjacent|sibling)$/.test(token.type);
  if (COUNTED.test(token.name)) return /^\s*(odd|even|[\dn+\s-]+)\s*$/i.test(`${token.data}`);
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
    matches: compile([widened], { adapter, xmlMode: true }),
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
