/** Style sheets and style attributes, as flat lists of rules and declarations. */
import { compile, type Options } from "css-select";
import type { CssNode, List } from "css-tree";
import parseCss from "css-tree/parser";
import { parse as parseSelectors, type Selector } from "css-what";
import { type Element, localName } from "./element.js";

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

export interface Rule {
  declarations: Declaration[];
  specificity: number;
  /** Every simple selector in it, those inside :not() and the like included. */
  tokens: Selector[];
  /** A selector that cannot be evaluated may match anything. */
  matches: (element: Element) => boolean;
  /** What else it hangs on: an at-rule, a state such as :hover, or an unknown selector. */
  condition: string | undefined;
}

export interface Sheet {
  rules: Rule[];
  /** Whether it imports another, which is never loaded. */
  imports: boolean;
}

const RAW = { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false };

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

function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes.toArray().flatMap((node) => {
    if (node.type !== "Declaration" || node.value.type !== "Raw") return [];
    const property = node.property.startsWith("--") ? node.property : node.property.toLowerCase();
    const value = withoutComments(node.value.value).trim();
    // `marker` is a shorthand in CSS, though not as an attribute.
    const properties = property === "marker" ? MARKERS : [property];
    return properties.map((name) => ({ property: name, value, important: !!node.important }));
  });
}

export const MARKERS = ["marker-start", "marker-mid", "marker-end"];

const withoutComments = (text: string) => text.replace(/\/\*.*?(\*\/|$)/gs, "");

export function parseStyleAttribute(text: string): Declaration[] {
  const list = parseCss(text, { ...RAW, context: "declarationList" });
  return list.type === "DeclarationList" ? declarationsIn(list.children) : [];
}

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
const isState = (token: Selector) => token.type === "pseudo" && STATES.test(token.name);

function ruleOf(selector: Selector[], declarations: Declaration[], within?: string): Rule {
  const tokens = flattened(selector);
  const rule = { declarations, tokens, specificity: specificityOf(selector) };
  const anyState = selector.map((token) =>
    isState(token) ? ({ type: "universal", namespace: null } as Selector) : token,
  );
  try {
    const matches = compile([anyState], { adapter, xmlMode: true });
    return { ...rule, matches, condition: selector.some(isState) ? "a state" : within };
  } catch {
    return { ...rule, matches: () => true, condition: "an unknown selector" };
  }
}

function selectorsOf(prelude: CssNode): Selector[][] {
  try {
    return prelude.type === "Raw" ? parseSelectors(withoutComments(prelude.value).trim()) : [];
  } catch {
    // Browsers drop a rule whose selector is malformed.
    return [];
  }
}

/** @param media The `media` attribute of the style element. */
export function parseSheet(text: string, media = "all"): Sheet {
  const sheet: Sheet = { rules: [], imports: false };
  const always = (query: string) => /^\s*(all|screen)?\s*$/i.test(query);
  const visit = (nodes: List<CssNode>, within?: string) => {
    for (const node of nodes) {
      if (node.type === "Rule") {
        const declarations = declarationsIn(node.block.children);
        // A keyframe or a nested rule may apply to any element.
        const anywhere = within === "@keyframes" || within === "nesting";
        const selectors = within === "@keyframes" ? [[]] : selectorsOf(node.prelude);
        for (const selector of selectors) {
          const rule = ruleOf(selector, declarations, within);
          sheet.rules.push(anywhere ? { ...rule, matches: () => true } : rule);
        }
        visit(node.block.children, "nesting");
      } else if (node.type === "Atrule") {
        const name = node.name.toLowerCase().replace(/^-\w+-/, "");
        const query = node.prelude?.type === "Raw" ? node.prelude.value : "";
        sheet.imports ||= name === "import";
        const plain = name === "media" && always(query);
        if (node.block) visit(node.block.children, plain ? within : `@${name}`);
      }
    }
  };
  const root = parseCss(text, RAW);
  if (root.type === "StyleSheet") visit(root.children, always(media) ? undefined : "@media");
  return sheet;
}
