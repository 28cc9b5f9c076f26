/** Walks a document as a renderer would, and notes each fill. */
import type { Matrix } from "@bezarc/core";
import { compose, IDENTITY } from "@bezarc/core/adapter";
import { MARKERS } from "../document/css.js";
import { ANIMATIONS, type Element, hrefOf, resolverOf, type Warning } from "../document/element.js";
import {
  fontSizeOf,
  type Measures,
  resolveLength,
  type Size,
  viewBoxOf,
} from "../document/lengths.js";
import { atLine, MOST_DEPTH, type ParsedDocument } from "../document/parse.js";
import { ContourReader, outlinesOf } from "./contours.js";
import { dataOf, FONT_SIZE, rootSize, SHAPES } from "./geometry.js";
import { type Inherited, paintOf, parseOpacity } from "./paint.js";
import { type Notes, Properties } from "./properties.js";
import { transformOf, translation, viewBoxTransform } from "./transforms.js";
import type { Fill, Picture, Region } from "./types.js";

/** This counts each copy that <use> or a clip makes. */
const MOST_ELEMENTS = 100_000;

const FOREIGN: Record<string, string | undefined> = {
  text: "text",
  image: "an image",
  foreignObject: "foreign content",
};

interface Context extends Measures {
  matrix: Matrix;
  inherited: Inherited;
  opacity: number;
  clips: Region[][];
  /** The regions of the clip that is being read, if one is. */
  clip: Region[] | undefined;
  /** The elements on the way here. */
  trail: Element[];
}

export class Reader implements Notes {
  readonly #fills: Fill[] = [];
  readonly #unsupported = new Map<string, Warning>();
  readonly #warnings = new Map<string, Warning>();
  readonly #document: ParsedDocument;
  readonly #properties: Properties;
  readonly #resolve: (url?: string) => Element | undefined;
  readonly #reader = new ContourReader();
  #elements = 0;

  constructor(document: ParsedDocument) {
    this.#document = document;
    this.#properties = new Properties(document, this);
    this.#resolve = resolverOf(document);
  }

  read(): Picture {
    const { elements, unread } = this.#document;
    const [root] = elements;
    if (root.name !== "svg") throw new SyntaxError(`The root is <${root.tag}>, not <svg>`);
    const animation = elements.find(({ name }) => ANIMATIONS.has(name));
    if (animation) this.warn(animation, "is ignored: the picture is drawn at rest");
    const viewport = rootSize(root);
    const start = { matrix: IDENTITY, opacity: 1, clips: [], clip: undefined, trail: [] };
    this.#visit(root, { ...start, viewport, fontSize: FONT_SIZE, inherited: () => undefined });
    const unsupported = [...unread, ...this.#unsupported.values()];
    return { ...viewport, fills: this.#fills, unsupported, warnings: [...this.#warnings.values()] };
  }

  unsupported(element: Element, what: string): undefined {
    note(this.#unsupported, element, what);
  }

  warn(element: Element, what: string): undefined {
    note(this.#warnings, element, what);
  }

  /** @param user The <use> that draws this element directly, if one does. */
  #visit(element: Element, outer: Context, user?: Element): void {
    const { name } = element;
    const isViewport = name === "svg" || (name === "symbol" && user);
    const known =
      isViewport ||
      SHAPES.has(name) ||
      /^(g|a|switch|use)$/.test(name) ||
      Object.hasOwn(FOREIGN, name);
    if (!known || !passesConditions(element)) return;
    if (name !== "symbol" && this.#properties.keyword(element, "display") === "none") return;
    try {
      const context = this.#enter(element, outer);
      if (!context) return;
      if (isViewport) this.#viewport(element, context, user);
      else if (SHAPES.has(name)) this.#shape(element, context);
      else if (name === "use") this.#use(element, context);
      else if (name === "switch")
        this.#children(element.children.filter(isAlternative).slice(0, 1), context);
      else if (name === "g" || name === "a") this.#children(element.children, context);
      else if (name !== "text" || element.text.trim() || element.children.length > 0) {
        this.unsupported(element, `is ${FOREIGN[name]}`);
      }
    } catch (error) {
      throw atLine(error, element.line);
    }
  }

  #children(children: Element[], context: Context): void {
    for (const child of children) this.#visit(child, context);
  }

  /** The context inside an element, or undefined if nothing of it can be drawn. */
  #enter(element: Element, outer: Context): Context | undefined {
    if (++this.#elements > MOST_ELEMENTS) {
      throw new RangeError("The picture expands beyond the limit of 100,000 elements");
    }
    if (outer.trail.includes(element)) return this.unsupported(element, "refers to itself");
    if (outer.trail.length >= MOST_DEPTH) {
      throw new RangeError(`References nest beyond the limit of ${MOST_DEPTH}`);
    }
    const properties = this.#properties;
    const opacity = outer.clip
      ? 1
      : outer.opacity * parseOpacity(properties.own(element, "opacity"));
    if (opacity === 0) return undefined;
    const effect = properties.effectOn(element);
    if (effect) this.unsupported(element, `has a ${effect}`);
    const transform = transformOf(element, properties);
    if (typeof transform === "string") return this.unsupported(element, `has ${transform}`);
    const context = {
      ...outer,
      opacity,
      matrix: compose(outer.matrix, transform),
      inherited: properties.inheriting(element, outer.inherited),
      fontSize: fontSizeOf(element, properties.styles, outer.fontSize),
      trail: [...outer.trail, element],
    };
    // A <use> is clipped after its x and y have moved it.
    const offset = element.name === "use" ? this.#lengths(element, ["x", "y"], context) : [0, 0];
    if (!offset) return undefined;
    context.matrix = compose(context.matrix, translation(offset[0], offset[1]));
    const clip = this.#clipOf(element, context);
    return clip ? { ...context, clips: [...outer.clips, clip] } : context;
  }

  #clipOf(element: Element, context: Context): Region[] | undefined {
    const value = this.#properties.own(element, "clip-path") ?? "none";
    if (value === "none") return undefined;
    const path = this.#resolve(/^url\(\s*["']?(.*?)["']?\s*\)$/.exec(value)?.[1]);
    if (path?.name !== "clipPath")
      return this.unsupported(element, `has the unknown clip-path ${value}`);
    if (path.attributes.clipPathUnits === "objectBoundingBox") {
      return this.unsupported(element, "has a clip-path in objectBoundingBox units");
    }
    const clip: Region[] = [];
    const inherited = this.#properties.ofAncestors(path.parent);
    const inside = this.#enter(path, { ...context, clip, clips: [], inherited });
    if (inside)
      this.#children(
        path.children.filter(({ name }) => name !== "g"),
        inside,
      );
    return clip;
  }

  #lengths(
    element: Element,
    names: string[],
    measures: Measures,
    user?: Element,
  ): number[] | undefined {
    const texts = names.map((name) => {
      const isSize = name === "width" || name === "height";
      const text = (isSize ? user?.attributes[name] : undefined) ?? element.attributes[name];
      return text && text !== "auto" ? text : isSize ? "100%" : "0";
    });
    const lengths = names.map((name, i) => resolveLength(name, texts[i], measures));
    const bad = lengths.indexOf(undefined);
    if (bad < 0) return lengths as number[];
    return this.unsupported(element, `has ${names[bad]}="${texts[bad]}", which cannot be resolved`);
  }

  #viewport(element: Element, context: Context, user: Element | undefined): void {
    let { matrix, clips } = context;
    let size = context.viewport as Size;
    if (element.parent) {
      const [x, y, width, height] =
        this.#lengths(element, ["x", "y", "width", "height"], context, user) ?? [];
      if (!(width > 0 && height > 0)) return;
      size = { width, height };
      matrix = compose(matrix, translation(x, y));
      if (!/^(visible|auto)$/.test(this.#properties.keyword(element, "overflow") ?? "")) {
        const contours = this.#contours(element, `M0 0H${width}V${height}H0Z`, matrix);
        clips = [...clips, [{ contours, rule: "nonzero", clips: [] }]];
      }
    }
    matrix = compose(matrix, viewBoxTransform(element, size));
    this.#children(element.children, {
      ...context,
      matrix,
      clips,
      viewport: viewBoxOf(element) ?? size,
    });
  }

  #use(use: Element, context: Context): void {
    const href = hrefOf(use);
    const target = this.#resolve(href);
    if (target) this.#visit(target, context, use);
    else if (href && !href.startsWith("#"))
      this.unsupported(use, `refers to another file, ${href}`);
    else this.warn(use, `refers to nothing: ${href ?? "it has no href"}`);
  }

  #shape(shape: Element, context: Context): undefined {
    const { inherited, clips, matrix } = context;
    if (/^(hidden|collapse)$/i.test(inherited("visibility") ?? "")) return;
    const data = dataOf(shape, this.#properties, context);
    if (typeof data === "string") return this.unsupported(shape, `is not understood: ${data}`);
    const contours = this.#contours(shape, data.d, matrix);
    const ruleOf = (property: string) =>
      inherited(property)?.toLowerCase() === "evenodd" ? "evenodd" : "nonzero";
    if (context.clip) return void context.clip.push({ contours, rule: ruleOf("clip-rule"), clips });
    if (data.d.trim() === "") return;

    const stroke = paintOf("stroke", inherited);
    const stroked = typeof stroke === "string" || stroke.opacity > 0;
    if (stroked && Number.parseFloat(inherited("stroke-width") ?? "1") !== 0) {
      this.unsupported(shape, "has a stroke");
    }
    const marked =
      /path|line|poly/.test(shape.name) &&
      MARKERS.some((name) => (inherited(name) ?? "none") !== "none");
    if (marked) this.unsupported(shape, "has markers");

    const fill = paintOf("fill", inherited);
    if (typeof fill === "string") return this.unsupported(shape, `has ${fill}`);
    const opacity = fill.opacity * context.opacity;
    if (opacity > 0)
      this.#fills.push({
        ...fill,
        opacity,
        contours,
        rule: ruleOf("fill-rule"),
        clips,
        line: shape.line,
      });
  }

  #contours(element: Element, d: string, matrix: Matrix) {
    const contours = this.#reader.read(d, ({ message }) =>
      this.warn(element, `is drawn up to an error: ${message}`),
    );
    return outlinesOf(contours, matrix);
  }
}

/** Keeps the first note of each kind, so that a thousand strokes make one line. */
function note(notes: Map<string, Warning>, { tag, line }: Element, what: string): void {
  if (!notes.has(what)) notes.set(what, { message: `<${tag}> ${what}`, line });
}

/** No extension is supported, and the language is taken to be English. */
const passesConditions = ({ attributes }: Element): boolean =>
  attributes.requiredExtensions === undefined &&
  /(^|,)\s*en\b/.test(attributes.systemLanguage ?? "en");

const isAlternative = (element: Element): boolean =>
  !/^(|title|desc|metadata)$/.test(element.name) && passesConditions(element);
