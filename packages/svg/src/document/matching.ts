/** Matches the selectors that are understood. A general engine takes longer to load than to run. */
import type { AttributeSelector, PseudoSelector, Selector } from "css-what";
import { type Element, localName } from "./element.js";

type TreeStep = (element: Element) => Element[];

/** The copy that a <use> makes lies under a root with no tag, which selectors do not see. */
const parentOf: TreeStep = ({ parent }) => (parent?.tag ? [parent] : []);
const previousOf: TreeStep = ({ previous }) => (previous ? [previous] : []);
const childrenOf: TreeStep = ({ children }) => children;
const siblingsOf: TreeStep = (element) => element.parent?.children ?? [element];
function nextOf(element: Element): Element[] {
  const siblings = siblingsOf(element);
  const next = siblings.indexOf(element) + 1;
  return siblings.slice(next, next + 1);
}

/** A combinator's step toward the right of the selector and toward its left, and whether it repeats. */
export const COMBINATORS: Record<string, [TreeStep, TreeStep, boolean] | undefined> = {
  child: [childrenOf, parentOf, false],
  descendant: [childrenOf, parentOf, true],
  adjacent: [nextOf, previousOf, false],
  sibling: [nextOf, previousOf, true],
};

/** Whether some chain of elements leads from one through all the tokens, read in either direction. */
function leads(from: Element, tokens: Selector[], direction: 0 | 1): boolean {
  let reached = [from];
  for (let i = 0; i < tokens.length && reached.length > 0; i++) {
    const token = tokens[direction === 0 ? i : tokens.length - 1 - i];
    const combinator = COMBINATORS[token.type];
    if (combinator) {
      const step = combinator[direction] as TreeStep;
      const next = new Set(reached.flatMap(step));
      if (combinator[2])
        for (const each of next) for (const further of step(each)) next.add(further);
      reached = [...next];
    } else reached = reached.filter((element) => passes(element, token));
  }
  return reached.length > 0;
}

export const matches = (element: Element, selector: Selector[]): boolean =>
  leads(element, selector, 1);

function passes(element: Element, token: Selector): boolean {
  if (token.type === "tag") return localName(element.tag) === token.name;
  if (token.type === "attribute") return hasAttribute(element, token);
  if (token.type !== "pseudo") return token.type !== "pseudo-element";
  return Array.isArray(token.data)
    ? passesList(element, token, token.data)
    : hasPlace(element, token);
}

function hasAttribute(
  { attributes }: Element,
  { name, action, value, ignoreCase }: AttributeSelector,
) {
  let text = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  if (text === undefined || action === "exists") return text !== undefined;
  if (ignoreCase === true) [text, value] = [text.toLowerCase(), value.toLowerCase()];
  if (action === "equals") return text === value;
  if (action === "hyphen") return text === value || text.startsWith(`${value}-`);
  if (value === "") return false;
  if (action === "element") return text.split(/\s+/).includes(value);
  if (action === "start") return text.startsWith(value);
  return action === "end" ? text.endsWith(value) : text.includes(value);
}

/** Lists inside lists would otherwise be tried again for each level. */
const results = new WeakMap<Selector, Map<Element, boolean>>();

function passesList(element: Element, token: PseudoSelector, list: Selector[][]): boolean {
  const known = results.get(token) ?? new Map<Element, boolean>();
  results.set(token, known);
  const holds = (selector: Selector[]) => {
    if (token.name !== "has") return matches(element, selector);
    const implied = COMBINATORS[selector[0]?.type] ? [] : [{ type: "descendant" } as Selector];
    return leads(element, [...implied, ...selector], 0);
  };
  const result = known.get(element) ?? list.some(holds) !== (token.name === "not");
  known.set(element, result);
  return result;
}

/** The An+B of :nth-child() and its kin. Undefined if it is anything more. */
export function stepAndOffset(text: string): [number, number] | undefined {
  const plain = text
    .replace(/\s/g, "")
    .toLowerCase()
    .replace(/^odd$/, "2n+1")
    .replace(/^even$/, "2n");
  if (/^[+-]?\d+$/.test(plain)) return [0, Number(plain)];
  const [, sign, step, offset = "0"] = /^([+-]?)(\d*)n([+-]\d+)?$/.exec(plain) ?? [];
  return sign === undefined ? undefined : [Number(sign + (step || "1")), Number(offset)];
}

/** The picture is at rest, so a state such as :hover never holds. */
function hasPlace(element: Element, { name, data }: PseudoSelector): boolean {
  if (name === "root") return !element.parent;
  if (name === "empty") return element.children.length === 0 && element.text === "";
  if (!/(child|of-type)$/.test(name)) return false;
  const all = siblingsOf(element);
  const siblings = name.endsWith("child") ? all : all.filter(({ tag }) => tag === element.tag);
  if (name.startsWith("only")) return siblings.length === 1;
  const index = siblings.indexOf(element);
  const place = name.includes("last") ? siblings.length - index : index + 1;
  const [step, offset] = stepAndOffset(`${data ?? 1}`) ?? [0, 0];
  return place === offset || ((place - offset) % step === 0 && (place - offset) / step > 0);
}
