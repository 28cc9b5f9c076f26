/** Walks a document as a renderer would, and notes each fill. */
import { IDENTITY } from "@bezarc/core/internal";
import { ANIMATIONS, type Element, hrefOf } from "../document/element.js";
import { atLine, type ParsedDocument } from "../document/parse.js";
import { inViewport, overflows } from "./contexts.js";
import { FOREIGN, noteForeign } from "./foreign.js";
import { FONT_SIZE, rootSize, SHAPES } from "./geometry.js";
import { type Context, Reading } from "./reading.js";
import { Scopes } from "./scopes.js";
import { drawShape } from "./shape.js";
import { refuseSprites } from "./sprites.js";
import type { Picture, PictureOptions } from "./types.js";

const CONTAINERS = new Set(["svg", "g", "a", "switch", "use"]);

export class Reader {
  readonly #document: ParsedDocument;
  readonly #reading: Reading;
  readonly #scopes: Scopes;

  constructor(document: ParsedDocument, options: Required<PictureOptions>) {
    const { elements } = document;
    const [root] = elements;
    if (root.name !== "svg") throw new SyntaxError(`The root is <${root.tag}>, not <svg>`);
    const size = rootSize(root);
    if (!size) {
      if (options.thorough && !elements.some(({ name }) => name === "use"))
        refuseSprites(elements, true);
      throw new RangeError(
        "The picture has no size: give <svg> a viewBox, or a width and a height",
      );
    }
    this.#document = document;
    this.#reading = new Reading(document, size, options);
    this.#scopes = new Scopes(this.#reading, (each, context) => this.#children(each, context));
  }

  read(): Picture {
    const { elements, unread } = this.#document;
    const { size, fills, notes, options } = this.#reading;
    const animation = elements.find(({ name }) => ANIMATIONS.has(name));
    if (animation) notes.warn(animation, "is ignored: the picture is drawn at rest");
    const start = { matrix: IDENTITY, opacity: 1, clips: [], clip: undefined, trail: [] };
    this.#visit(elements[0], {
      ...start,
      viewport: size,
      fontSize: FONT_SIZE,
      inherited: () => undefined,
    });
    const more = options.thorough && { overflows: overflows(elements[0], this.#reading) };
    if (options.thorough) refuseSprites(elements, fills.length + notes.missing.length === 0);
    const unsupported = [...unread, ...notes.missing];
    return { ...size, ...more, fills, unsupported, warnings: notes.warnings };
  }

  /** @param user The <use> that draws this element directly, if one does. */
  #visit(element: Element, outer: Context, user?: Element): void {
    const { name } = element;
    const reading = this.#reading;
    const isSymbol = name === "symbol" && user !== undefined;
    const known = isSymbol || SHAPES.has(name) || CONTAINERS.has(name) || FOREIGN.has(name);
    if (!known || !passesConditions(element)) return;
    const display = isSymbol
      ? ""
      : reading.properties.computed(element, "display", outer.inherited);
    if (display?.toLowerCase() === "none") return;
    try {
      this.#scopes.within(element, outer, (context) => {
        if (name === "svg" || isSymbol) this.#viewport(element, context, user);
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

  #viewport(element: Element, context: Context, user: Element | undefined): void {
    const inside = inViewport(element, context, this.#reading, user);
    if (inside) this.#children(element.children, inside);
  }

  #use(use: Element, context: Context): void {
    const reading = this.#reading;
    const href = hrefOf(use);
    const target = reading.resolve(href);
    if (target) this.#visit(target, context, use);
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
