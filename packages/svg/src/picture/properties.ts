/** Computed values, from the cascade, attributes, variables and inheritance. */
import type { Document, Element } from "../document/element.js";
import { parseLength, type Size } from "../document/lengths.js";
import { INVALID } from "../document/selectors.js";
import { Styles } from "../document/styles.js";
import { endValuesOf } from "./animation/keyframes.js";
import { isProperty, isValid } from "./grammar.js";
import type { Notes } from "./notes.js";
import { fontSizeIn, type Style } from "./style.js";
import { parseTransform } from "./transforms.js";
import { withoutVariables } from "./variables.js";
import { viewerOf } from "./viewer.js";

const names = (text: string) => new Set(text.split(/\s+/));

const CSS_ONLY = names(`all d mask-image mix-blend-mode offset-path rotate scale translate
  transform-box animation-name animation-iteration-count animation-direction animation-fill-mode
  animation-play-state animation`);
const UNINHERITED = names(`${[...CSS_ONLY].join(" ")} display opacity overflow clip-path mask
  mask-type filter transform transform-origin vector-effect stop-color stop-opacity flood-opacity
  x y cx cy r rx ry width height`);
/** The readers of these take any text for a keyword or a number, so none may hold calc() or the like. */
const SIMPLE =
  /opacity|rule|line(cap|join)|miter|^(display|visibility|overflow|paint-order|vector)/;
const NAMED = /^(url|path)\(|\surl\(/i;

const NOTHING: Style = () => undefined;

export class Properties {
  readonly styles: Styles;
  readonly #notes: Notes;
  readonly #inTree = new Map<Element, Style>();

  /** @param outside The CSS of the page. */
  constructor(document: Document, notes: Notes, outside: string, size: Size) {
    const { elements } = document;
    this.styles = new Styles(document, viewerOf(outside, size));
    this.#notes = notes;
    if (this.styles.incomplete) notes.unsupported(elements[0], "has an external style sheet");
    const isUsed = this.styles.outside.some(
      (rule) =>
        rule.declarations.some(({ property }) => isProperty(property)) &&
        elements.some(rule.matches),
    );
    if (outside && !isUsed) notes.warn(elements[0], "takes nothing from the given style");
  }

  /** @param outer The style that it inherits from. */
  styleOf(element: Element, outer: Style): Style {
    const { attributes, children } = element;
    // Most icons have no CSS at all, and are asked for dozens of properties.
    const isStyled = attributes.style !== undefined || this.styles.rules.length > 0;
    let known: Map<string, string | undefined> | undefined;
    let animated: Map<string, string> | undefined;

    const style: Style = (property) => {
      if (!isStyled && attributes[property] === undefined) {
        if (UNINHERITED.has(property)) return defaultOf(element, property);
        if (children.length === 0) return outer(property);
      }
      known ??= new Map();
      if (known.has(property)) return known.get(property);
      // A variable that needs itself finds nothing.
      known.set(property, undefined);
      const styled = isStyled ? this.#styled(element, property, animated) : undefined;
      const given =
        styled === undefined || styled === "revert-layer" ? attributeOf(element, property) : styled;
      const value = computed(element, property, given, style, outer);
      if (given && value?.includes("(") && SIMPLE.test(property) && !property.startsWith("--")) {
        return this.#notes.unsupported(element, `has the unknown ${property} "${given}"`);
      }
      known.set(property, value);
      return value;
    };
    if (isStyled && this.styles.keyframes.size > 0) {
      animated = endValuesOf(element, style, this.styles.keyframes, this.#notes);
      known?.clear();
    }
    return style;
  }

  /** The style along the document's own tree, as inside a clipPath. */
  inTree(element: Element | undefined): Style {
    if (!element) return NOTHING;
    const style = this.#inTree.get(element) ?? this.styleOf(element, this.inTree(element.parent));
    this.#inTree.set(element, style);
    return style;
  }

  /** What CSS sets on the element itself, with a word on what it cannot settle. */
  #styled(element: Element, property: string, animated?: Map<string, string>): string | undefined {
    const cascaded = this.styles.cascaded(element, property);
    for (const { condition } of cascaded?.maybe ?? []) {
      const what = `has a CSS rule for ${property} under ${condition}`;
      if (condition === "@media" || condition === "a state") {
        this.#notes.warn(element, `${what}, which is ignored`);
      } else if (condition !== "@keyframes" && condition !== INVALID) {
        this.#notes.unsupported(element, what);
      }
    }
    return cascaded?.important ? cascaded.value : (animated?.get(property) ?? cascaded?.value);
  }
}

/** A valid presentation attribute, in the syntax of CSS. */
function attributeOf({ attributes }: Element, property: string): string | undefined {
  let text = attributes[property]?.trim();
  if (!text || CSS_ONLY.has(property)) return undefined;
  if (property === "transform") {
    const matrix = parseTransform(text);
    return matrix && `matrix(${matrix})`;
  }
  if (property === "transform-origin") text = text.replace(/\d(?=\s|$)/g, "$&px");
  if (text.includes("/*")) text = text.replace(/\/\*.*?\*\//gs, " ").trim();
  return isValid(property, text) ? text : undefined;
}

/** What the browser's own style sheet sets. */
function defaultOf({ name, parent }: Element, property: string): string | undefined {
  if (property === "transform-origin") return parent && "0 0";
  return property === "overflow" && (name === "svg" || name === "symbol") ? "hidden" : undefined;
}

function computed(
  element: Element,
  property: string,
  given: string | undefined,
  style: Style,
  outer: Style,
) {
  const isCustom = property.startsWith("--");
  let value = given ?? "revert";
  if (/var\(/i.test(value)) {
    const filled = withoutVariables(value, style);
    const isRight = filled !== undefined && isValid(property, filled);
    value = isRight ? filled : isCustom ? "initial" : "unset";
  }
  const lower = value.toLowerCase();
  // Every value of `all` is one of these keywords, and its reader has to see that it is set.
  if (property === "all") return given;
  if (lower === "initial") return undefined;
  if (lower === "inherit") return outer(property);
  if (lower === "unset" || lower.startsWith("revert")) {
    if (!UNINHERITED.has(property)) return outer(property);
    return lower === "unset" ? undefined : defaultOf(element, property);
  }
  if (isCustom || /^animation(-name)?$/.test(property) || NAMED.test(value)) return value;
  return absolute(property, lower, style, outer);
}

/** What is relative is settled where it is set, and not where it is inherited. */
function absolute(property: string, value: string, style: Style, outer: Style): string {
  if (property === "color")
    return value.replaceAll("currentcolor", () => outer("color") ?? "black");
  if (property === "font-size") {
    const inherited = fontSizeIn(outer);
    return `${parseLength(value, inherited, inherited) ?? "unknown"}`;
  }
  if (!property.startsWith("stroke-") || !value.includes("em")) return value;
  return value.replace(
    /[^\s,]+em/g,
    (em) => `${parseLength(em, undefined, fontSizeIn(style)) ?? em}`,
  );
}
