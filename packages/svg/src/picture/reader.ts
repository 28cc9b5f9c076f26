/** Walks a document as a renderer would, and notes each fill. */
import type { Matrix } from "@bezarc/core";
import { compose, IDENTITY } from "@bezarc/core/adapter";
import { ANIMATIONS, type Element, hrefOf } from "../document/element.js";
import { fontSizeOf, type Size, viewBoxOf } from "../document/lengths.js";
import { atLine, MOST_DEPTH, type ParsedDocument } from "../document/parse.js";
import { boxClip } from "./boxes.js";
import { markOf, Painted } from "./effects.js";
import { FOREIGN, noteForeign } from "./foreign.js";
import { FONT_SIZE, lengthsFrom, rootSize, SHAPES } from "./geometry.js";
import { parseOpacity } from "./paint.js";
import { type Context, Reading } from "./reading.js";
import { drawShape } from "./shape.js";
import { refuseSprites } from "./sprites.js";
import { transformOf, translation, viewBoxTransform } from "./transforms.js";
import type { Picture, PictureOptions, Region } from "./types.js";

/** This counts each copy that <use> or a clip makes. */
const MOST_ELEMENTS = 100_000;

const CONTAINERS = new Set(["svg", "g", "a", "switch", "use"]);

export class Reader {
  readonly #document: ParsedDocument;
  readonly #reading: Reading;
  #elements = 0;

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
    const overflows = options.thorough && { overflows: this.#overflows(elements[0]) };
    if (options.thorough) refuseSprites(elements, fills.length === 0);
    const unsupported = [...unread, ...notes.missing];
    return { ...size, ...overflows, fills, unsupported, warnings: notes.warnings };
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
      this.#within(element, outer, (context) => {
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

  /** Draws in an element's own context, and under its clip and effects. */
  #within(element: Element, outer: Context, draw: (context: Context) => void): void {
    const reading = this.#reading;
    const context = this.#enter(element, outer);
    if (!context) return;
    const effects = reading.properties.effectsOn(element);
    const waits = reading.options.thorough && !outer.clip;
    if (!waits && effects.length > 0) reading.notes.unsupported(element, `has a ${effects[0]}`);

    const value = reading.properties.own(element, "clip-path") ?? "none";
    const path = value === "none" ? undefined : reading.target(value);
    if (path?.name !== "clipPath") {
      const isGone = waits && /^url\(\s*["']?#/.test(value);
      if (isGone) reading.notes.warn(element, `has a clip-path that refers to nothing: ${value}`);
      else if (value !== "none")
        reading.unsupported(element, `has the unknown clip-path ${value}`, context);
    } else if (path.attributes.clipPathUnits !== "objectBoundingBox") {
      context.clips = [...outer.clips, this.#clip(path, context)];
    } else if (waits) effects.push("clip-path");
    else reading.notes.unsupported(element, "has a clip-path in objectBoundingBox units");

    const mark = waits && effects.length > 0 && markOf(reading);
    draw(context);
    if (mark) this.#apply(effects, element, context, new Painted(element, context, reading, mark));
  }

  #apply(effects: string[], element: Element, context: Context, painted: Painted): void {
    if (painted.isEmpty) return;
    const reading = this.#reading;
    for (const effect of effects) {
      const target = reading.target(reading.properties.own(element, effect));
      if (effect === "filter") painted.filter(target);
      else if (effect === "mask" || effect === "mask-image") {
        painted.mask(target, (mask, matrix) => this.#mask(mask, context, matrix));
      } else if (effect === "clip-path") {
        const box = painted.boundingSpace();
        painted.clip(box && target ? this.#clip(target, context, box) : []);
      } else if (effect === "mix-blend-mode") painted.refuseInPlace(`has a ${effect}`);
      else painted.refuse(`has a ${effect}`);
    }
  }

  /** The context inside an element, or undefined if nothing of it can be drawn. */
  #enter(element: Element, outer: Context): Context | undefined {
    const reading = this.#reading;
    const { properties } = reading;
    if (++this.#elements > MOST_ELEMENTS) {
      throw new RangeError("The picture expands beyond the limit of 100,000 elements");
    }
    if (outer.trail.includes(element))
      return reading.notes.unsupported(element, "refers to itself");
    if (outer.trail.length >= MOST_DEPTH) {
      throw new RangeError(`References nest beyond the limit of ${MOST_DEPTH}`);
    }
    const inherited = properties.inheriting(element, outer.inherited);
    const isMask = element.name === "mask";
    const opacity =
      outer.clip || isMask
        ? 1
        : outer.opacity * parseOpacity(properties.computed(element, "opacity", inherited));
    if (opacity === 0) return undefined;
    const fontSize = fontSizeOf(element, properties.styles, outer.fontSize);
    const { clips, clip, viewport } = outer;
    const trail = [...outer.trail, element];
    const context = {
      matrix: outer.matrix,
      inherited,
      opacity,
      clips,
      clip,
      trail,
      viewport,
      fontSize,
    };

    const transform = isMask ? IDENTITY : transformOf(element, properties);
    if (typeof transform === "string")
      return reading.unsupported(element, `has ${transform}`, context);
    if (transform !== IDENTITY) context.matrix = compose(context.matrix, transform);
    if (element.name !== "use") return context;
    // A <use> is clipped after its x and y have moved it.
    const offset = lengthsFrom(element.attributes, { x: "0", y: "0" }, context);
    if (typeof offset === "string") return reading.unsupported(element, `has ${offset}`, context);
    context.matrix = compose(context.matrix, translation(offset[0], offset[1]));
    return context;
  }

  /** @param box The map onto the bounding box, for a clip in its units. */
  #clip(path: Element, context: Context, box?: Matrix): Region[] {
    const clip: Region[] = [];
    const inherited = this.#reading.properties.ofAncestors(path.parent);
    const children = path.children.filter(({ name }) => name !== "g");
    const matrix = box ?? context.matrix;
    this.#within(path, { ...context, matrix, clip, clips: [], inherited }, (inside) =>
      this.#children(children, inside),
    );
    return clip;
  }

  #mask(mask: Element, context: Context, matrix: Matrix): void {
    const inherited = this.#reading.properties.ofAncestors(mask.parent);
    this.#within(mask, { ...context, matrix, clips: [], inherited }, (inside) =>
      this.#children(mask.children, inside),
    );
  }

  #overflows(element: Element): boolean {
    return /^(visible|auto)$/.test(this.#reading.properties.keyword(element, "overflow") ?? "");
  }

  #viewport(element: Element, context: Context, user: Element | undefined): undefined {
    let { matrix, clips } = context;
    let size = context.viewport as Size;
    if (element.parent) {
      const { attributes } = element;
      const [width, height] = ["width", "height"].map(
        (name) => user?.attributes[name] ?? attributes[name],
      );
      const box = lengthsFrom(
        { ...attributes, width, height },
        { x: "0", y: "0", width: "100%", height: "100%" },
        context,
      );
      if (typeof box === "string") return this.#reading.unsupported(element, `has ${box}`, context);
      size = { width: box[2], height: box[3] };
      if (!(size.width > 0 && size.height > 0)) return;
      matrix = compose(matrix, translation(box[0], box[1]));
      if (!this.#overflows(element)) clips = [...clips, boxClip([0, 0, box[2], box[3]], matrix)];
    }
    const fitted = viewBoxTransform(element, size);
    // Most icons are drawn in their viewport's own units, and a thorough reading copies no segment then.
    const isSame =
      this.#reading.options.thorough && fitted.every((value, i) => value === IDENTITY[i]);
    if (!isSame) matrix = compose(matrix, fitted);
    this.#children(element.children, {
      ...context,
      matrix,
      clips,
      viewport: viewBoxOf(element) ?? size,
    });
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
