/** Walks a document as a renderer would, and notes each fill. */
import { type Element, hrefOf } from "../document/element.js";
import { atLine, type ParsedDocument } from "../document/parse.js";
import { endAnimations } from "./animation/elements.js";
import { inViewport, outermost } from "./contexts.js";
import { Copies } from "./copies.js";
import { FOREIGN, noteForeign } from "./foreign.js";
import { rootSize, SHAPES } from "./geometry.js";
import { Notes } from "./notes.js";
import { type Context, Reading } from "./reading.js";
import { Scopes } from "./scopes.js";
import { drawShape } from "./shape.js";
import { refuseSprites } from "./sprites.js";
import { overflows } from "./style.js";
import { viewBoxTransform } from "./transforms.js";
import type { Picture, PictureOptions } from "./types.js";

const CONTAINERS = new Set(["svg", "g", "a", "switch", "use"]);

export class PictureReader {
  readonly #document: ParsedDocument;
  readonly #reading: Reading;
  readonly #scopes: Scopes;
  readonly #copies: Copies;

  constructor(document: ParsedDocument, options: Required<PictureOptions>) {
    const { elements } = document;
    const [root] = elements;
    if (root.name !== "svg") throw new SyntaxError(`The root is <${root.tag}>, not <svg>`);
    const notes = new Notes();
    endAnimations(document, notes);
    const size = rootSize(root);
    if (!size) {
      if (options.thorough && !elements.some(({ name }) => name === "use"))
        refuseSprites(elements, true);
      throw new RangeError(
        "The picture has no size: give <svg> a viewBox, or a width and a height",
      );
    }
    this.#document = document;
    this.#reading = new Reading(document, size, options, notes);
    this.#copies = new Copies(this.#reading);
    this.#scopes = new Scopes(this.#reading, (each, context) => this.#children(each, context));
  }

  read(): Picture {
    const { elements, unread } = this.#document;
    const [root] = elements;
    const { size, fills, notes, options, properties } = this.#reading;
    this.#visit(root, outermost(properties.inTree(undefined), size));
    const more = options.thorough && {
      overflows: options.overflows || overflows(properties.inTree(root)),
      viewHeight: size.height / viewBoxTransform(root, size)[3],
    };
    if (options.thorough) refuseSprites(elements, fills.length + notes.missing.length === 0);
    const unsupported = [...unread, ...notes.missing];
    return { ...size, ...more, fills, unsupported, warnings: notes.warnings };
  }

  /** @param user The <use> that draws this element directly, if one does. */
  #visit(element: Element, outer: Context, user?: Element): void {
    const { name } = element;
    const reading = this.#reading;
    const isSymbol = name === "symbol" && user !== undefined;
    const isGroup = isSymbol || CONTAINERS.has(name);
    if (!(isGroup || SHAPES.has(name) || FOREIGN.has(name)) || !passesConditions(element)) return;
    // A clip is made of shapes and text, and of each <use> that refers directly to one.
    if (outer.clip && !(SHAPES.has(name) || name === "text" || (name === "use" && !user))) return;
    const style = reading.properties.styleOf(element, outer.style);
    // A browser shows a file whose root is not displayed.
    const display = element.parent && style("display");
    if (display === "none") return;
    if (display === "contents") {
      if (isGroup) reading.unsupported(element, 'has the unknown display "contents"', outer);
      return;
    }
    try {
      this.#scopes.within(element, style, outer, (context) => {
        if (!element.parent) this.#root(element, context);
        else if (SHAPES.has(name)) drawShape(element, context, reading);
        else if (FOREIGN.has(name)) noteForeign(element, context, reading);
        else if (name === "use") this.#use(element, context);
        else if (name !== "switch") this.#children(element.children, context);
        else this.#children(element.children.filter(isAlternative).slice(0, 1), context);
      });
    } catch (error) {
      throw atLine(error, element.line);
    }
  }

  #children(children: Element[], context: Context): void {
    for (const child of children) this.#visit(child, context);
  }

  #root(root: Element, context: Context): void {
    const inside = inViewport(root, context, this.#reading);
    if (inside) this.#children(root.children, inside);
  }

  #use(use: Element, context: Context): void {
    const reading = this.#reading;
    const href = hrefOf(use);
    const target = reading.resolve(href);
    if (target) this.#visit(this.#copies.of(target), { ...context, user: context }, use);
    else if (href && !href.startsWith("#"))
      reading.unsupported(use, `refers to another file, ${href}`, context);
    else reading.notes.warn(use, `refers to nothing: ${href ?? "it has no href"}`);
  }
}

/** No extension is supported, and the language is taken to be English. */
const passesConditions = ({ attributes }: Element): boolean =>
  attributes.requiredExtensions === undefined &&
  /(^|,)\s*en\b/.test(attributes.systemLanguage ?? "en");

const isAlternative = (element: Element): boolean =>
  !/^(|title|desc|metadata)$/.test(element.name) && passesConditions(element);
