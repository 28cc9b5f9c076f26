/** Writes contours into their file, with the file's indentation and line ends. */

import type { Splice } from "@bezarc/core/internal";
import type { Anchor } from "../family.js";
import { insertion, removal, spaceBefore } from "../files/splice.js";
import type { SourcePoint } from "../read-contours.js";
import type { Glif } from "./glif.js";
import { newPointWriter, styleOf, tagFor } from "./point-tag.js";
import { attributeText, tagOf, textOf } from "./tag.js";
import type { XmlElement } from "./xml.js";

/** How many points on from its place a name looks for a new one. */
const MOST_SHIFT = 64;
/** The style of a glyph that has no point to show one. */
const USUAL_POINT = '<point x="0" y="0" type="line" smooth="yes"/>';

const elementOf = ({ stored }: SourcePoint) => stored as XmlElement;

export class ContourWriter {
  readonly #text: string;
  readonly #style: ReturnType<typeof styleOf>;
  readonly #writeNew: (point: SourcePoint) => string;
  readonly #olds: Map<unknown, SourcePoint>;
  /** The elements that some new point has taken over. */
  readonly #housed: Set<unknown>;

  constructor(
    private readonly glif: Glif,
    lists: SourcePoint[][],
  ) {
    this.#text = glif.xml.text;
    const all = glif.contours.flatMap(({ points }) => points);
    const samples = [
      all.find(({ smooth }) => smooth),
      all.find(({ type }) => type === "offcurve"),
      all.find(({ type }) => type !== "offcurve"),
    ];
    const tags = samples.flatMap((point) => (point ? tagOf(this.#sourceOf(elementOf(point))) : []));
    this.#style = styleOf(tags.length > 0 ? tags : [tagOf(USUAL_POINT)]);
    this.#writeNew = newPointWriter(this.#style);
    this.#olds = new Map(all.map((point) => [point.stored, point]));
    this.#housed = new Set(lists.flatMap((points) => points.map(({ stored }) => stored)));
  }

  /** Turns a contour into others, or into none. Comments between its points stay. */
  replace(index: number, lists: SourcePoint[][]): Splice[] {
    const text = this.#text;
    const contour = this.glif.contourElements[index];
    if (lists.length === 0) return [removal(text, contour)];
    const before = this.glif.contours[index].points;
    this.#rehouse(before, lists[0]);
    const elements = before.map(elementOf);
    const [start, end] = [elements[0].start, elements[elements.length - 1].end];
    const gaps = new Map<unknown, string>(
      elements
        .slice(1)
        .map((element, i) => [elements[i], text.slice(elements[i].end, element.start)]),
    );
    const usualGap =
      [...gaps.values()].find((gap) => gap.trim() === "") ?? this.#spaceBefore(elements[0]);
    let written = "";
    for (const [i, point] of lists[0].entries()) {
      written += this.#tagOf(point);
      if (i === lists[0].length - 1) break;
      written += gaps.get(point.stored) ?? usualGap;
      gaps.delete(point.stored);
    }
    for (const gap of gaps.values()) written += gap.trimEnd();
    const others = this.#contours(lists.slice(1), this.#spaceBefore(contour), usualGap);
    return [{ start, end, text: written }, insertion(contour.end, others)];
  }

  /** Takes out some components, and puts new contours after the old ones, or else in the place of the first. */
  drawOut(indices: number[], lists: SourcePoint[][]): Splice[] {
    const { contourElements, componentElements, outline } = this.glif;
    if (indices.length === 0 || !outline) return [];
    const gone = indices.map((index) => removal(this.#text, componentElements[index]));
    const [space, outer] = [componentElements[indices[0]], outline].map((element) =>
      this.#spaceBefore(element),
    );
    const text = this.#contours(lists, space, space + space.slice(outer.length));
    const last = contourElements.at(-1);
    if (last) return [...gone, insertion(last.end, text)];
    return [{ ...gone[0], text }, ...gone.slice(1)];
  }

  /** After the outline. UFO 2 has no element for an anchor, and keeps it as a contour of one point. */
  addAnchors(anchors: Anchor[]): Splice[] {
    const { outline, xml } = this.glif;
    if (anchors.length === 0 || !outline) return [];
    const isOld = xml.root.attributes.format !== "2";
    const last = isOld ? outline.children[outline.children.length - 1] : outline;
    const tags = anchors.map(({ name, x, y }) => {
      const place = `x="${Number(x.toFixed(5))}" y="${Number(y.toFixed(5))}"`;
      const attributes = `${place} name="${attributeText(name)}"`;
      return isOld
        ? `<contour><point ${attributes} type="move"/></contour>`
        : `<anchor ${attributes}/>`;
    });
    const text = tags.map((tag) => this.#spaceBefore(last) + tag).join("");
    return [insertion(last.end, text)];
  }

  #contours(lists: SourcePoint[][], space: string, gap: string): string {
    return lists
      .map(
        (points) =>
          `${space}<contour>${points.map((point) => gap + this.#tagOf(point)).join("")}${space}</contour>`,
      )
      .join("");
  }

  #tagOf(point: SourcePoint): string {
    const old = this.#olds.get(point.stored);
    if (!old) return this.#writeNew(point);
    const source = this.#sourceOf(elementOf(old));
    return point === old
      ? source
      : textOf(tagFor(point, this.#style, { point: old, tag: tagOf(source) }));
  }

  /** Gives the elements of named points that are gone to new points of their kind, so names stay. */
  #rehouse(before: SourcePoint[], after: SourcePoint[]): void {
    const places = new Map(after.map(({ stored }, i) => [stored, i]));
    let place = 0;
    for (const point of before) {
      place = places.get(point.stored) ?? place;
      const { name, identifier } = elementOf(point).attributes;
      if (this.#housed.has(point.stored) || (name ?? identifier) === undefined) continue;
      const near = Array.from({ length: MOST_SHIFT }, (_, i) => after[(place + i) % after.length]);
      const free = near.filter((each) => !each.stored);
      const heir =
        free.find((each) => (each.type === "offcurve") === (point.type === "offcurve")) ?? free[0];
      if (heir) heir.stored = point.stored;
    }
  }

  #sourceOf({ start, end }: XmlElement): string {
    return this.#text.slice(start, end);
  }

  #spaceBefore(element: XmlElement): string {
    return spaceBefore(this.#text, element);
  }
}
