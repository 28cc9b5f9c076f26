/** What the parts of the reader share: the state of one reading, and of one place in the tree. */
import type { Matrix, Point } from "@bezarc/core";
import type { Contour, Segment } from "@bezarc/core/adapter";
import { type Document, type Element, resolverOf } from "../document/element.js";
import type { Measures, Size } from "../document/lengths.js";
import { boxOutline } from "./boxes.js";
import { ContourReader } from "./contours.js";
import type { Notes } from "./notes.js";
import { Properties } from "./properties.js";
import type { Style } from "./style.js";
import type { Fill, PictureOptions, Region } from "./types.js";

export interface Context extends Measures {
  matrix: Matrix;
  style: Style;
  /** The context of the nearest <use> on the way here, whose paint is the context paint. */
  user: Context | undefined;
  opacity: number;
  groups: NonNullable<Fill["groups"]>;
  clips: Region[][];
  /** The regions of the clip that is being read, if one is. */
  clip: Region[] | undefined;
  /** The points of the bounding box that is being measured, if one is. Nothing is painted then. */
  points: Point[] | undefined;
  /** The elements on the way here. */
  trail: Element[];
}

/** This counts each copy that <use> or a clip makes. */
const MOST_ELEMENTS = 100_000;

export class Reading {
  readonly fills: Fill[] = [];
  /** The fills that are known to lie under an effect that is not read. */
  readonly refused = new Set<Fill>();
  readonly contours = new ContourReader();
  readonly properties: Properties;
  #elements = 0;
  /** The element that `#a` names. */
  readonly resolve: (url?: string) => Element | undefined;

  constructor(
    document: Document,
    readonly size: Size,
    readonly options: Required<PictureOptions>,
    readonly notes: Notes,
  ) {
    this.properties = new Properties(document, notes, options.style, size);
    this.resolve = resolverOf(document);
  }

  countElement(): void {
    if (++this.#elements <= MOST_ELEMENTS) return;
    throw new RangeError("The picture expands beyond the limit of 100,000 elements");
  }

  /** The element that a value such as `url(#a)` names. */
  target(value = ""): Element | undefined {
    return this.resolve(/^url\(\s*["']?(.*?)["']?\s*\)/i.exec(value)?.[1]);
  }

  /** The contours of an element's path data, as far as it is valid. */
  contoursOf(element: Element, d: string, { points }: Context): Contour[] {
    return this.contours.read(d, !points, ({ message }) =>
      this.notes.warn(element, `is drawn up to an error: ${message}`),
    );
  }

  /** Notes what no fill can say. Without contours, it may paint wherever its clips allow. */
  unsupported(
    element: Element,
    what: string,
    { opacity, clips, clip, points }: Pick<Context, "opacity" | "clips"> & Partial<Context>,
    contours?: Segment[][],
  ): undefined {
    if (points) return;
    if (!this.options.thorough || clip) return this.notes.unsupported(element, what);
    const { width, height } = this.size;
    contours ??= boxOutline([-width, -height, 3 * width, 3 * height]);
    const beneath = this.fills.length;
    this.notes.unsupported(element, what, { contours, rule: "nonzero", clips, opacity, beneath });
  }
}
