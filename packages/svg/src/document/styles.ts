import { groupBy } from "@bezarc/core/internal";
import {
  type Declaration,
  type Keyframe,
  parseSheet,
  parseStyleAttribute,
  type Rule,
} from "./css.js";
import { type Document, type Element, localName } from "./element.js";

/** What CSS says about one property of one element. */
interface Cascaded {
  /** The winner among the rules that always apply. */
  value: string | undefined;
  important: boolean;
  /** Values from rules that apply only at times, and what those hang on. */
  maybe: { value: string; condition: string }[];
}

/** One way of showing a document. Without one, CSS is taken as any renderer might take it. */
export interface Viewer {
  /** The sheet of the page around the document. */
  sheet: string;
  /** Whether a media query holds. */
  holds(query: string): boolean;
  /** What a declaration stands for: nothing if it is invalid, and a shorthand's longhands. */
  expand(declaration: Declaration): Declaration[];
}

/** A document's style sheets and style attributes. Inheritance is left to the caller. */
export class Styles {
  /** In rising order of precedence. */
  readonly rules: Rule[];
  /** Whether a sheet outside the file may say more. */
  readonly incomplete: boolean;
  /** The selectors and at-rules that are not fully understood. */
  readonly unread: string[];
  readonly keyframes: Map<string, Keyframe[]>;
  /** Those of the rules that are the viewer's. */
  readonly outside: Rule[];
  readonly #expand: Viewer["expand"];
  readonly #properties: Set<string>;
  readonly #ranks: Map<Rule, number>;
  readonly #byKey: Map<string, Rule[]>;
  readonly #cascades = new Map<Element, Map<string, Cascaded>>();

  constructor({ elements, linksStyleSheet }: Document, viewer?: Viewer) {
    const sheets = elements
      .filter(({ tag }) => localName(tag) === "style")
      .filter(({ attributes }) => /^\s*(text\/css)?\s*$/i.test(attributes.type ?? ""))
      .map(({ text, attributes }) => parseSheet(text, attributes.media, viewer?.holds));
    if (viewer?.sheet) sheets.unshift(parseSheet(viewer.sheet, "all", viewer.holds));
    this.outside = viewer?.sheet ? sheets[0].rules : [];
    this.#expand = viewer?.expand ?? ((declaration) => [declaration]);
    this.keyframes = new Map(sheets.flatMap(({ keyframes }) => keyframes));
    this.rules = sheets.flatMap(({ rules }) => rules).sort((a, b) => a.specificity - b.specificity);
    this.incomplete =
      linksStyleSheet || elements.some(isLink) || sheets.some(({ imports }) => imports);
    this.unread = sheets.flatMap(({ unread }) => unread);
    for (const block of [this.rules, ...this.keyframes.values()].flat()) {
      block.declarations = block.declarations.flatMap(this.#expand);
    }
    this.#properties = new Set(
      this.rules.flatMap(({ declarations }) => declarations.map(({ property }) => property)),
    );
    this.#ranks = new Map(this.rules.map((rule, rank) => [rule, rank]));
    // Exporters write a class for each shape, so trying every rule on each would be quadratic.
    this.#byKey = groupBy(this.rules, (rule) => [keyOf(rule)]);
  }

  /** From CSS alone. */
  cascaded(element: Element, property: string): Cascaded | undefined {
    if (!element.attributes.style && !this.#properties.has(property)) return undefined;
    const cascade = this.#cascades.get(element) ?? this.#cascade(element);
    this.#cascades.set(element, cascade);
    return cascade.get(property);
  }

  /** From CSS, or else from the attribute of the same name. Undefined where it is inherited. */
  value(element: Element, property: string): string | undefined {
    const value = this.cascaded(element, property)?.value ?? element.attributes[property]?.trim();
    return !value || /^(inherit|unset)$/i.test(value) ? undefined : value;
  }

  #cascade(element: Element): Map<string, Cascaded> {
    const { id, class: classes = "", style = "" } = element.attributes;
    const keys = ["", `id ${id}`, ...classes.split(/\s+/).map((name) => `class ${name}`)];
    const rules = keys
      .flatMap((key) => this.#byKey.get(key) ?? [])
      .filter((rule) => rule.matches(element))
      .sort((a, b) => (this.#ranks.get(a) ?? 0) - (this.#ranks.get(b) ?? 0));
    const declarations = style ? parseStyleAttribute(style).flatMap(this.#expand) : [];
    // The style attribute is a layer of its own, so this keyword leaves the word to the rules.
    const inline = {
      declarations: declarations.filter(({ value }) => value !== "revert-layer"),
      condition: undefined,
    };

    const cascade = new Map<string, Cascaded>();
    const apply = ({ property, value, important }: Declaration, condition: string | undefined) => {
      const entry = cascade.get(property) ?? { value: undefined, important: false, maybe: [] };
      if (condition === undefined) Object.assign(entry, { value, important });
      else entry.maybe.push({ value, condition });
      cascade.set(property, entry);
    };
    for (const important of [false, true]) {
      for (const { declarations, condition } of [...rules, inline]) {
        for (const each of declarations) if (each.important === important) apply(each, condition);
      }
    }
    return cascade;
  }
}

/** XHTML's way to name a sheet, which browsers follow in SVG too. */
const isLink = ({ tag, attributes }: Element) =>
  localName(tag) === "link" && /stylesheet/i.test(attributes.rel ?? "");

/** The class or id that an element must have to match a rule of one simple selector, or "". */
function keyOf({ tokens, condition }: Rule): string {
  const [token] = tokens;
  const simple = tokens.length === 1 && condition === undefined && token.type === "attribute";
  return simple && token.ignoreCase === "quirks" ? `${token.name} ${token.value}` : "";
}
