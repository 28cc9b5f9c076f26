/** What the parts of the reader share: the state of one reading, and of one place in the tree. */
import type { Matrix } from "@bezarc/core";
import type { Contour, Segment } from "@bezarc/core/adapter";
import { type Document, type Element, resolverOf } from "../document/element.js";
import type { Measures, Size } from "../document/lengths.js";
import { boxOutline } from "./boxes.js";
import { ContourReader, type Placed } from "./contours.js";
import { Notes } from "./notes.js";
import { type Inherited, Properties } from "./properties.js";
import type { Fill, PictureOptions, Region } from "./types.js";

export interface Context extends Measures {
  matrix: Matrix;
  inherited: Inherited;
  opacity: number;
  clips: Region[][];
  /** The regions of the clip that is being read, if one is. */
  clip: Region[] | undefined;
  /** The elements on the way here. */
  trail: Element[];
}

export class Reading {
  readonly fills: Fill[] = [];
  /** The geometry of every shape so far, painted or not, of which bounding boxes are made. */
  readonly shapes: Placed[] = [];
  /** The fills that are known to lie under an effect that is not read. */
  readonly refused = new Set<Fill>();
  readonly notes = new Notes();
  readonly contours = new ContourReader();
  readonly properties: Properties;
  /** How many elements have been entered. */
  entered = 0;
  /** The element that `#a` names. */
  readonly resolve: (url?: string) => Element | undefined;

  constructor(
    document: Document,
    readonly size: Size,
    readonly options: Required<PictureOptions>,
  ) {
    this.properties = new Properties(document, this.notes);
    this.resolve = resolverOf(document);
  }

  /** The element that a value such as `url(#a)` names. */
  target(value = ""): Element | undefined {
    return this.resolve(/^url\(\s*["']?(.*?)["']?\s*\)/i.exec(value)?.[1]);
  }

  /** The contours of an element's path data, as far as it is valid. */
  contoursOf(element: Element, d: string): Contour[] {
    return this.contours.read(d, ({ message }) =>
      this.notes.warn(element, `is drawn up to an error: ${message}`),
    );
  }

  /** Notes what no fill can say. Without contours, it may paint wherever its clips allow. */
  unsupported(
    element: Element,
    what: string,
    { opacity, clips, clip }: Pick<Context, "opacity" | "clips" | "clip">,
    contours?: Segment[][],
  ): undefined {
    if (!this.options.thorough || clip) return this.notes.unsupported(element, what);
    const { width, height } = this.size;
    contours ??= boxOutline([-width, -height, 3 * width, 3 * height]);
    const beneath = this.fills.length;
    this.notes.unsupported(element, what, { contours, rule: "nonzero", clips, opacity, beneath });
  }
}
