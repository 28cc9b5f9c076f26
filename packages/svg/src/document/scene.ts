/** Where each element of a document is drawn, with what paint, and to what end. */

import type { Matrix } from "@bezarc/core";
import { type Contour, transformContour } from "@bezarc/core/adapter";
import { asRing, boxOfContours, IDENTITY, stretchOf } from "@bezarc/core/internal";
import { type Rect, rectOf } from "../picture/boxes.js";
import { enter, outermost } from "../picture/contexts.js";
import { dataOf, lengthsFrom, rootSize, SHAPES } from "../picture/geometry.js";
import { Notes } from "../picture/notes.js";
import { parseOpacity } from "../picture/paint.js";
import { type Context, Reading } from "../picture/reading.js";
import type { Style } from "../picture/style.js";
import { readContours } from "../read-contours.js";
import { type Document, type Element, hrefOf } from "./element.js";
import { viewBoxOf } from "./lengths.js";
import { type Look, lookOf } from "./look.js";
import { shapeData } from "./shapes.js";

/** A clip or a mask, in one place. */
export interface ClipOrMask {
  /** The first element that it is applied to. */
  user: Element;
  /** Whether its units are those of a bounding box. */
  isRelative: boolean;
}

/** What is drawn in one system of coordinates: the picture, or something that it only defines. */
export interface Sheet {
  /** From the bottom up. */
  marks: Mark[];
  /** False under a transform that cannot be worked out. */
  isPlaced: boolean;
}

/** What holds for all that lies within an element. */
interface Surroundings {
  sheet: Sheet;
  /** The clip or mask that it is part of, and those that it lies under. */
  partOf: ClipOrMask | undefined;
  cuts: ClipOrMask[];
  /** Equal for elements that are faded, filtered and cut as one. */
  coat: string;
  /** Whether it is part of a pattern, a marker or the like. */
  serves: boolean;
  isHidden: boolean;
  /** Whether an animation or a CSS rule may paint it otherwise. */
  varies: boolean;
}

/** One drawing of an element. A <use> or a clip can make several. */
export interface Mark extends Look, Pick<Surroundings, "sheet" | "partOf" | "cuts"> {
  element: Element;
  /** The elements on the way to it, through any <use>. */
  trail: Element[];
  /** From its own coordinates to the sheet's, which its contours are in. */
  matrix: Matrix;
  contours: Contour[];
}

const GROUPS = new Set(["svg", "g", "a", "switch", "symbol"]);
const SERVANTS = new Set(["pattern", "marker", "clipPath", "mask", "glyph", "missing-glyph"]);
const POINTERS = new Set(["textPath", "mpath", "feImage"]);
const CUTS = [
  ["clip-path", "clipPath", "clipPathUnits"],
  ["mask", "mask", "maskContentUnits"],
];

const OPTIONS = { strokes: true, thorough: true, compositing: false, overflows: false, style: "" };
/** What CSS gives a picture that has no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };

/** How many elements and segments may be drawn, and how many more for each that is written. */
const MOST_DRAWN = { atAll: 500_000, forEach: 20 };

class SceneReading extends Reading {
  left = MOST_DRAWN.atAll;

  override countElement(count = 1): void {
    this.left -= count;
    if (this.left >= 0) return;
    throw new RangeError("The document's copies exceed the limit of 500,000 elements and segments");
  }
}

export class Scene {
  /** Only painted elements have any. */
  readonly marks = new Map<Element, Mark[]>();
  /** The elements of patterns, markers and the like, and the paths that text follows. */
  readonly serving = new Set<Element>();
  readonly #reading: SceneReading;
  readonly #seen = new Set<Element>();
  readonly #contours = new Map<string, Contour[]>();
  readonly #cuts = new Map<Sheet, Map<string, ClipOrMask>>();
  #coats = 0;
  /** How many bounding boxes are being found, for which nothing is really drawn. */
  #measuring = 0;

  /** @param varies Whether an element's paint may come to differ from what is written. */
  constructor(
    document: Document,
    private readonly varies: (element: Element) => boolean,
  ) {
    const { elements } = document;
    const [root] = elements;
    this.#reading = new SceneReading(
      document,
      rootSize(root) ?? DEFAULT_SIZE,
      OPTIONS,
      new Notes(),
    );
    this.#reading.left += MOST_DRAWN.forEach * elements.length;
    this.#apart(root, false);
    for (const element of elements) {
      const target = POINTERS.has(element.name) && this.#reading.resolve(hrefOf(element));
      const servant = target || (SERVANTS.has(element.name) && element);
      if (servant && !this.#seen.has(servant)) this.#apart(servant, true);
    }
    // The symbols of a sprite sheet are drawn by other files.
    for (const element of elements) {
      const isDrawn = GROUPS.has(element.name) || SHAPES.has(element.name);
      if (isDrawn && !this.#seen.has(element)) this.#apart(element, false);
    }
  }

  /** Draws an element on a sheet of its own, in the units of its viewBox if it has one. */
  #apart(element: Element, serves: boolean): void {
    const { properties, size } = this.#reading;
    const viewport = viewBoxOf(element) ?? viewBoxOf(rootOf(element)) ?? size;
    const isFrame = !SHAPES.has(element.name) && element.name !== "g";
    const context: Context = {
      ...outermost(properties.inTree(isFrame ? element : element.parent), viewport),
      // With these it only places what it enters, and passes over nothing for being transparent.
      points: [],
      trail: isFrame ? [element] : [],
    };
    const setting = {
      sheet: { marks: [], isPlaced: true },
      partOf: undefined,
      cuts: [],
      coat: "",
      serves,
      isHidden: false,
      varies: this.varies(element),
    };
    if (isFrame) this.#draw(element, context, setting);
    else this.#visit(element, context, setting);
  }

  #visit(element: Element, outer: Context, around: Surroundings): void {
    const { name } = element;
    const isDrawn = GROUPS.has(name) || SHAPES.has(name) || name === "use" || name === "image";
    if (!isDrawn || outer.trail.includes(element)) return;
    if (name === "symbol" && outer.trail.at(-1)?.name !== "use") return;
    const style = this.#reading.properties.styleOf(element, outer.style);
    const opacity = parseOpacity(style("opacity"));
    const setting = { ...around, varies: around.varies || this.varies(element) };
    setting.isHidden ||= style("display") === "none" || opacity === 0;
    if (opacity < 1 || (style("filter") ?? "none") !== "none") setting.coat += ` ${this.#coats++}`;

    const measure = (inside: Context) => this.#measure(element, inside, setting);
    let context = enter(element, style, outer, this.#reading, measure);
    if (!context) {
      context = { ...outer, style, matrix: IDENTITY, trail: [...outer.trail, element] };
      setting.sheet = { marks: [], isPlaced: false };
    }
    if (!setting.serves) this.#applyCuts(element, style, context, setting);
    this.#draw(element, context, setting);
  }

  #draw(element: Element, context: Context, setting: Surroundings): void {
    const { name, children } = element;
    this.#seen.add(element);
    if (setting.serves) this.serving.add(element);
    if (name === "use") {
      const target = this.#reading.resolve(hrefOf(element));
      if (target) this.#visit(target, { ...context, user: context }, setting);
    } else if (SHAPES.has(name) || name === "image") this.#mark(element, context, setting);
    else {
      // A switch shows one of its children, mostly the last, so they do not meet.
      for (const child of children) {
        const isApart = name === "switch" && child !== children.at(-1);
        const sheet = isApart ? { ...setting.sheet, marks: [] } : setting.sheet;
        this.#visit(child, context, { ...setting, sheet });
      }
    }
  }

  #applyCuts(user: Element, style: Style, context: Context, setting: Surroundings): void {
    for (const [property, name, units] of CUTS) {
      const value = style(property);
      const element = value === undefined ? undefined : this.#reading.target(value);
      if (element?.name !== name || context.trail.includes(element)) continue;
      const known = this.#cuts.get(setting.sheet) ?? new Map<string, ClipOrMask>();
      this.#cuts.set(setting.sheet, known);
      const key = `${value} ${context.matrix}`;
      let cut = known.get(key);
      if (!cut) {
        cut = { user, isRelative: element.attributes[units] === "objectBoundingBox" };
        known.set(key, cut);
        const own = this.#reading.properties.inTree(element);
        const inside = enter(element, own, context, this.#reading, () => [0, 0, 0, 0]);
        const sheet = cut.isRelative ? { marks: [], isPlaced: false } : setting.sheet;
        const part = { ...setting, sheet, partOf: cut, cuts: [], coat: key, isHidden: false };
        if (inside) this.#draw(element, inside, part);
      }
      setting.cuts = [...setting.cuts, cut];
      setting.coat += key;
    }
  }

  #mark(element: Element, context: Context, setting: Surroundings): void {
    const { matrix, trail } = context;
    const { sheet, partOf, cuts, coat, serves, isHidden, varies } = setting;
    const isFlat = !(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]) > 0);
    if (serves || isFlat || !(stretchOf(matrix) < Infinity) || (isHidden && !varies)) return;
    const look = lookOf(element, context, this.#reading, coat);
    if (!look.fill && look.pad === 0 && !varies) return;
    const own = this.#contoursOf(element, context);
    const contours = matrix === IDENTITY ? own : own.map((each) => transformContour(each, matrix));
    const mark = { ...look, element, trail, matrix, contours, sheet, partOf, cuts };
    if (contours.some(({ segments }) => segments.length > 0)) sheet.marks.push(mark);
    if (this.#measuring > 0) return;
    const others = this.marks.get(element);
    if (others) others.push(mark);
    else this.marks.set(element, [mark]);
  }

  #contoursOf(element: Element, context: Context): Contour[] {
    const data = element.name === "image" ? frameOf(element, context) : dataOf(element, context);
    if (typeof data === "string") return [];
    const known = this.#contours.get(data.d);
    const contours = known ?? readContours(data.d, () => {}).map(asRing);
    const count = contours.reduce((sum, { segments }) => sum + segments.length, 0);
    if (!known) this.#reading.left += MOST_DRAWN.forEach * count;
    this.#reading.countElement(count);
    this.#contours.set(data.d, contours);
    return contours;
  }

  #measure(element: Element, context: Context, setting: Surroundings): Rect {
    const sheet: Sheet = { marks: [], isPlaced: true };
    this.#measuring++;
    this.#draw(element, { ...context, matrix: IDENTITY }, { ...setting, sheet });
    this.#measuring--;
    const drawn = sheet.marks.flatMap(({ contours, partOf }) => (partOf ? [] : contours));
    return rectOf(boxOfContours(drawn));
  }
}

const rootOf = (element: Element): Element => (element.parent ? rootOf(element.parent) : element);

function frameOf({ attributes }: Element, context: Context): { d: string } | string {
  const box = lengthsFrom(attributes, { x: "0", y: "0", width: "0", height: "0" }, context);
  if (typeof box === "string") return box;
  const [x, y, width, height] = box;
  return { d: shapeData("rect", { x, y, width, height }) };
}
