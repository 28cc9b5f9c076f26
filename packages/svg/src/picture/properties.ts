/** Style properties as the picture reader needs them, with a word on what it cannot settle. */
import type { Document, Element } from "../document/element.js";
import { Styles } from "../document/styles.js";
import type { Notes } from "./notes.js";

/** Inherited properties by name, custom ones included. */
export type Inherited = (property: string) => string | undefined;

/** Conditions that do not hold for a picture at rest, on a light screen. */
const PASSING = new Set(["@media", "@keyframes", "a state"]);

const UNINHERITED = new Set(["display", "opacity", "stop-opacity", "vector-effect", "mask-type"]);

const EFFECTS = ["mask", "filter"];
/** These have no attribute form. */
const CSS_EFFECTS = [
  "mask-image",
  "mix-blend-mode",
  "rotate",
  "scale",
  "translate",
  "offset-path",
  "all",
];

const VARIABLE = /var\(\s*(--[^\s,()]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/;

/** A value with its variables filled in, as far as it stays short. One that is not set is `unset`. */
export function withoutVariables(text: string, inherited: Inherited, unset = ""): string {
  for (let i = 0; i < 16 && text.length < 1000 && text.includes("var("); i++) {
    text = text
      .replace(VARIABLE, (_, name, fallback = unset) => inherited(name) ?? fallback)
      .trim();
  }
  return text;
}

export class Properties {
  readonly styles: Styles;
  readonly #notes: Notes;

  constructor(document: Document, notes: Notes) {
    this.styles = new Styles(document);
    this.#notes = notes;
    if (this.styles.incomplete)
      notes.unsupported(document.elements[0], "has an external style sheet");
  }

  /** Most icons have no CSS at all, and are asked for dozens of properties. */
  #isStyled({ attributes }: Element): boolean {
    return attributes.style !== undefined || this.styles.rules.length > 0;
  }

  /** What CSS sets on the element itself. */
  styled(element: Element, property: string): string | undefined {
    const cascaded = this.styles.cascaded(element, property);
    if (!cascaded) return undefined;
    for (const { condition } of cascaded.maybe) {
      const what = `has a CSS rule for ${property} under ${condition}`;
      if (PASSING.has(condition)) this.#notes.warn(element, `${what}, which is ignored`);
      else this.#notes.unsupported(element, what);
    }
    return cascaded.value;
  }

  /** What the element itself sets, by CSS or by an attribute. */
  own(element: Element, property: string): string | undefined {
    if (this.#isStyled(element)) this.styled(element, property);
    else if (element.attributes[property] === undefined) return undefined;
    return this.styles.value(element, property);
  }

  /** The same for a keyword, in lower case. */
  keyword(element: Element, property: string): string | undefined {
    return this.own(element, property)?.toLowerCase();
  }

  /** The properties that change the element's look in a way that fills cannot show. */
  effectsOn(element: Element): string[] {
    const { mask, filter } = element.attributes;
    if (!mask && !filter && !this.#isStyled(element)) return [];
    const isSet = (value = "none") => value !== "none" && value !== "normal";
    return [
      ...EFFECTS.filter((name) => isSet(this.keyword(element, name))),
      ...CSS_EFFECTS.filter((name) => isSet(this.styled(element, name))),
    ];
  }

  /** A keyword or number with its variables filled in. A function such as calc() is not read. */
  computed(element: Element, property: string, inherited: Inherited): string | undefined {
    const value = UNINHERITED.has(property) ? this.own(element, property) : inherited(property);
    if (!value?.includes("(")) return value;
    const computed = withoutVariables(value, inherited);
    if (!computed.includes("(")) return computed || undefined;
    return this.#notes.unsupported(element, `has the unknown ${property} "${value}"`);
  }

  /** Looks a property up on the element, and then wherever it inherits from. */
  inheriting(element: Element, outer: Inherited): Inherited {
    if (element.children.length === 0)
      return (property) => this.own(element, property) ?? outer(property);
    const known = new Map<string, string | undefined>();
    return (property) => {
      if (!known.has(property)) known.set(property, this.own(element, property) ?? outer(property));
      return known.get(property);
    };
  }

  /** Inheritance along the document's own tree, as inside a clipPath. */
  ofAncestors(element: Element | undefined): Inherited {
    return element ? this.inheriting(element, this.ofAncestors(element.parent)) : () => undefined;
  }
}
