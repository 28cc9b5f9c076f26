/** The tree that the document code works on, whether it came from XML text or from SVGO. */

const SVG = "http://www.w3.org/2000/svg";
const XLINK = "http://www.w3.org/1999/xlink";

export interface Element {
  /** As written, with any prefix. */
  tag: string;
  /** The local name of an SVG element, and "" for any other. */
  name: string;
  attributes: Record<string, string | undefined>;
  namespaces: Record<string, string | undefined>;
  parent: Element | undefined;
  /** The sibling before it. */
  previous: Element | undefined;
  children: Element[];
  /** The text directly inside it. */
  text: string;
  /** From 1. Unknown in SVGO. */
  line: number | undefined;
}

export interface Document {
  /** In document order, the root first. */
  elements: Element[];
  /** Whether an xml-stylesheet instruction names a sheet, which is never loaded. */
  linksStyleSheet: boolean;
}

/** Something that was left as it is, or drawn differently, and why. */
export interface Warning {
  message: string;
  /** From 1, where it is known. */
  line: number | undefined;
}

export const warningOf = ({ tag, line }: Element, what: string): Warning => ({
  message: `<${tag}> ${what}`,
  line,
});

export const localName = (tag: string): string => tag.slice(tag.indexOf(":") + 1);

/** Makes an element and appends it to its parent. */
export function createElement(
  tag: string,
  attributes: Element["attributes"],
  parent: Element | undefined,
  line?: number,
): Element {
  // Snippets cut from a page often lack these declarations.
  let namespaces = parent?.namespaces ?? { "": SVG, xlink: XLINK };
  const outer = namespaces;
  for (const key in attributes) {
    if (key !== "xmlns" && !key.startsWith("xmlns:")) continue;
    if (namespaces[key.slice(6)] === attributes[key]) continue;
    if (namespaces === outer) namespaces = Object.create(outer);
    namespaces[key.slice(6)] = attributes[key];
  }
  const prefix = tag.slice(0, Math.max(tag.indexOf(":"), 0));
  const name = namespaces[prefix] === SVG ? localName(tag) : "";
  const previous = parent?.children.at(-1);
  const element: Element = {
    tag,
    name,
    attributes,
    namespaces,
    parent,
    previous,
    line,
    children: [],
    text: "",
  };
  parent?.children.push(element);
  return element;
}

/** The target of `href`, or else of `xlink:href` under whatever prefix. */
export function hrefOf({ attributes, namespaces }: Element): string | undefined {
  if (attributes.href !== undefined) return attributes.href.trim();
  const linked = Object.keys(attributes).find(
    (name) => name.endsWith(":href") && namespaces[name.slice(0, -5)] === XLINK,
  );
  return linked && attributes[linked]?.trim();
}

/** Looks up `#id` references. The first element with an id wins. */
export function resolverOf({ elements }: Document): (url?: string) => Element | undefined {
  let byId: Map<string | undefined, Element> | undefined;
  const decoded = (id: string) => {
    try {
      return decodeURIComponent(id);
    } catch {
      return id;
    }
  };
  return (url) => {
    if (!url?.startsWith("#")) return undefined;
    byId ??= new Map(elements.toReversed().map((element) => [element.attributes.id, element]));
    return byId.get(decoded(url.slice(1)));
  };
}

export const ANIMATIONS = new Set([
  "animate",
  "set",
  "animateColor",
  "animateMotion",
  "animateTransform",
]);
