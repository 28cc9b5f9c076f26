/** Why rewriting an element would change the picture. In doubt, there is a reason. */
import type { FillRule, Options } from "@bezarc/core";
import { groupBy } from "@bezarc/core/internal";
import { MARKERS } from "./css.js";
import { ANIMATIONS, type Document, type Element, hrefOf, resolverOf } from "./element.js";
import { fontSizeOf, type Measures, resolveLength, viewBoxOf } from "./lengths.js";
import { OUTLINE_ATTRIBUTES } from "./shapes.js";
import { Styles } from "./styles.js";

const PAINTING =
  "display visibility opacity fill fill-opacity stroke stroke-opacity stroke-width".split(" ");

const INITIAL: Record<string, string | undefined> = { fill: "black", "stroke-width": "1" };

/** Elements inside which percentages refer to something new. */
const VIEWPORTS = new Set(["svg", "symbol", "marker", "pattern", "foreignObject"]);

/** Works them out when they are first asked for, since many documents have nothing to change. */
export function hazardsOf(document: Document): () => Hazards {
  let hazards: Hazards | undefined;
  return () => {
    hazards ??= new Hazards(document);
    return hazards;
  };
}

export class Hazards {
  readonly #styles: Styles;
  /** For each element, those that animate it or point at it with href. */
  readonly #referrers: Map<Element | undefined, Element[]>;
  /** The element names, and [attribute] names, that some selector looks at. */
  readonly #selected = new Set<string>();
  /** The values in style sheets that read an attribute. */
  readonly #readers: string[];
  readonly #hasMarkers: boolean;
  readonly #viewports: number;
  /** For a property and a value, the elements that may have it set or inherit it. */
  readonly #heirs = new Map<string, Set<Element>>();
  readonly #document: Document;
  readonly #resolve: (url?: string) => Element | undefined;

  constructor(document: Document) {
    const { elements } = document;
    this.#document = document;
    this.#styles = new Styles(document);
    this.#resolve = resolverOf(document);
    this.#referrers = groupBy(elements, (element) => {
      const href = hrefOf(element);
      if (href !== undefined) return [this.#resolve(href)];
      return ANIMATIONS.has(element.name) ? [element.parent] : [];
    });
    for (const token of this.#styles.rules.flatMap(({ tokens }) => tokens)) {
      if (token.type === "tag") this.#selected.add(token.name);
      if (token.type === "attribute") this.#selected.add(`[${token.name}]`);
      if (token.type === "pseudo" && token.name.endsWith("of-type")) this.#selected.add("path");
    }
    this.#readers = this.#styles.rules
      .flatMap(({ declarations }) => declarations.map(({ value }) => value))
      .filter((value) => /attr\(/i.test(value));
    this.#hasMarkers = elements.some(({ name }) => name === "marker");
    this.#viewports = elements.filter(({ name }) => VIEWPORTS.has(name)).length;
  }

  /** For replacing the arcs of a path. */
  ofPath(path: Element, { continuity }: Options): string | undefined {
    // Only G0 quadratics leave the arc's tangents, along which end markers point.
    return this.#ofData(path, continuity === 0 ? MARKERS : ["marker-mid"]);
  }

  /** For moving a path's nodes, those that some markers stand on among them. */
  ofOutline(path: Element, markers: string[]): string | undefined {
    return this.#styles.cascaded(path, "d") ? "CSS sets its d" : this.#ofData(path, markers);
  }

  #ofData(path: Element, markers: string[]): string | undefined {
    if (this.#isAnimated(path, "d")) return "its d is animated";
    if (this.#selected.has("[d]")) return "a CSS rule selects by d";
    const unread = this.#styles.unread.find((text) => /\[[^\]]*(\bd\b|\\)/.test(text));
    if (unread) return `the CSS "${unread}" may select by d`;
    if (this.#readsAttribute(path, ["d"])) return "CSS reads its d";
    const marker = markers.find((name) => this.#mayHaveMarker(path, name));
    return marker && `its ${marker} would move or multiply`;
  }

  /** The rule that fills an element, if it surely shows nothing but its ink. */
  fillOf(element: Element): FillRule | undefined {
    const may = (property: string, value: string, is: boolean) =>
      this.#mayHave(element, property, value, is);
    const clips = element.parent?.name === "clipPath";
    const isStroked = may("stroke", "none", false) && may("stroke-width", "0", false);
    if (
      this.#styles.incomplete ||
      this.#followerOf(element) ||
      MARKERS.some((name) => this.#mayHaveMarker(element, name)) ||
      (!clips && (isStroked || may("fill", "none", true)))
    )
      return undefined;
    const rule = clips ? "clip-rule" : "fill-rule";
    if (!may(rule, "evenodd", true)) return "nonzero";
    return may(rule, "evenodd", false) ? undefined : "evenodd";
  }

  /** Whether an animation or a rule that holds at times may show what is not painted at rest. */
  mayBeRepainted(element: Element): boolean {
    const varies = (name: string) =>
      this.#isAnimated(element, name) ||
      Boolean(this.#styles.cascaded(element, name)?.maybe.length);
    return this.#styles.incomplete || PAINTING.some(varies);
  }

  #followerOf(element: Element): Element | undefined {
    return this.#referrers.get(element)?.find(({ name }) => /^(textPath|mpath)$/.test(name));
  }

  /** For turning a shape into a path, on which some markers would stand otherwise. */
  ofShape(shape: Element, markers = MARKERS): string | undefined {
    const geometry = [...(OUTLINE_ATTRIBUTES[shape.name] ?? []), "d"];
    const selected = [shape.name, "path", ...geometry.map((name) => `[${name}]`)].find((name) =>
      this.#selected.has(name),
    );
    if (selected)
      return `a CSS rule selects by ${selected === "path" ? "path or by type" : selected}`;
    if (this.#styles.incomplete) return "an external style sheet may select it by name";
    const [unread] = this.#styles.unread;
    if (unread !== undefined) return `the CSS "${unread}" is not understood, and may select it`;
    if (this.#readsAttribute(shape, geometry)) return "CSS reads its geometry";
    const styled = [...geometry, "all"].find((name) => this.#styles.cascaded(shape, name));
    if (styled) return `CSS sets its ${styled}`;
    const animated = geometry.find((name) => this.#isAnimated(shape, name));
    if (animated) return `its ${animated} is animated`;
    if (shape.attributes.d !== undefined) return "it has a d of its own";
    const follower = this.#followerOf(shape);
    if (follower) return `a <${follower.tag}> refers to it, which not all renderers follow`;
    const marker = markers.find((name) => this.#mayHaveMarker(shape, name));
    const shown = shape.name.startsWith("poly");
    return marker && (shown ? `its ${marker} would move` : `a path would show its ${marker}`);
  }

  /** What the element's relative lengths refer to, if that is the same wherever it is drawn. */
  measuresOf(element: Element): Measures {
    const { parent } = element;
    const outer = parent ? this.measuresOf(parent) : { viewport: undefined, fontSize: undefined };
    // A copy made by <use> inherits from there.
    const copied = this.#referrers.get(element)?.some(({ name }) => name === "use");
    const inherited = copied ? undefined : outer.fontSize;
    const animated = (...names: string[]) => names.some((name) => this.#isAnimated(element, name));
    const fontSize = animated("font-size")
      ? undefined
      : fontSizeOf(element, this.#styles, inherited);
    if (element.name !== "svg") {
      const elsewhere = VIEWPORTS.has(element.name) || (copied && this.#viewports > 1);
      return { fontSize, viewport: elsewhere ? undefined : outer.viewport };
    }
    if (animated("viewBox", "width", "height")) return { fontSize, viewport: undefined };
    const [width, height] = ["width", "height"].map((name) =>
      copied || this.#styles.cascaded(element, name)
        ? undefined
        : resolveLength(name, element.attributes[name] ?? "100%", { ...outer, fontSize }),
    );
    const size = width !== undefined && height !== undefined ? { width, height } : undefined;
    return { fontSize, viewport: viewBoxOf(element) ?? size };
  }

  #readsAttribute(element: Element, names: string[]): boolean {
    if (!element.attributes.style && this.#readers.length === 0) return false;
    const values = [element.attributes.style ?? "", ...this.#readers];
    return values.some((value) =>
      [...value.matchAll(/attr\(\s*([\w-]+)/gi)].some(([, name]) => names.includes(name)),
    );
  }

  #isAnimated(element: Element, attribute: string): boolean {
    const referrers = this.#referrers.get(element) ?? [];
    return referrers.some(({ attributes }) => attributes.attributeName?.trim() === attribute);
  }

  #mayHaveMarker(element: Element, property: string): boolean {
    if (this.#styles.incomplete && this.#hasMarkers) return true;
    return this.#mayHave(element, property, "none", false);
  }

  /** Whether an inherited property may have a value, or with `is` false any other, wherever the element is drawn. */
  #mayHave(element: Element, property: string, value: string, is: boolean): boolean {
    const key = `${property} ${value} ${is}`;
    const heirs =
      this.#heirs.get(key) ??
      this.#findHeirs(property, (own) => (own.toLowerCase() === value) === is);
    this.#heirs.set(key, heirs);
    return heirs.has(element);
  }

  /** Spreads from where a value is set, to children and through <use>, until another stops it. */
  #findHeirs(property: string, matches: (value: string) => boolean): Set<Element> {
    const own = (element: Element) =>
      this.#styles.value(element, property) ??
      (element.parent ? undefined : (INITIAL[property] ?? "none"));
    const heirs = new Set(
      this.#document.elements.filter((element) => {
        const shorthand = MARKERS.includes(property) ? element.attributes.marker : undefined;
        const others =
          this.#styles.cascaded(element, property)?.maybe.map(({ value }) => value) ?? [];
        const values = [own(element), shorthand, ...others];
        return (
          values.some((value) => value !== undefined && matches(value)) ||
          this.#isAnimated(element, property)
        );
      }),
    );
    for (const element of heirs) {
      const used = element.name === "use" ? this.#resolve(hrefOf(element)) : undefined;
      for (const heir of used ? [used] : element.children) {
        if (own(heir) === undefined) heirs.add(heir);
      }
    }
    return heirs;
  }
}
