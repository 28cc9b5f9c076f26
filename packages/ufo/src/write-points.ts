/** Writes a contour's points into its file, with the file's indentation and line ends. */
import { type Splice, tagOf, textOf } from "./files/splice.js";
import type { Element } from "./files/xml.js";
import { newPointWriter, styleOf, tagFor } from "./point-tag.js";
import type { GlifPoint } from "./read-contours.js";

/** How many points on from its place a name looks for a new one. */
const MOST_SHIFT = 64;

/** Gives the elements of named points that are gone to new points of their kind, so names stay. */
function rehouse(before: GlifPoint[], after: GlifPoint[], housed: Set<unknown>): void {
  const places = new Map(after.map(({ element }, i) => [element, i]));
  let place = 0;
  for (const { element, type } of before) {
    place = places.get(element) ?? place;
    const { name, identifier } = element?.attributes ?? {};
    if (housed.has(element) || (name ?? identifier) === undefined) continue;
    const near = Array.from({ length: MOST_SHIFT }, (_, i) => after[(place + i) % after.length]);
    const free = near.filter((each) => !each.element);
    const heir = free.find((each) => (each.type === "offcurve") === (type === "offcurve"));
    if (free.length > 0) (heir ?? free[0]).element = element;
  }
}

/**
 * Gives the edit that turns a contour into others, or into none. Comments between points stay.
 * @param all The points of the glyph, which show its style.
 */
export function contourWriter(text: string, all: GlifPoint[]) {
  const elementOf = (point: GlifPoint) => point.element as Element;
  const sourceOf = ({ start, end }: Element) => text.slice(start, end);
  const samples = [all.find(({ smooth }) => smooth), all.find(({ type }) => type === "offcurve")];
  samples.push(all.find(({ type }) => type !== "offcurve"));
  const style = styleOf(
    samples.flatMap((point) => (point ? tagOf(sourceOf(elementOf(point))) : [])),
  );
  const writeNew = newPointWriter(style);
  const rewritten = (old: GlifPoint, point: GlifPoint) => {
    const source = sourceOf(elementOf(old));
    return point === old
      ? source
      : textOf(tagFor(point, style, { point: old, tag: tagOf(source) }));
  };

  const olds = new Map(all.map((point) => [point.element, point]));

  return (
    contour: Element,
    before: GlifPoint[],
    lists: GlifPoint[][],
    housed: Set<unknown>,
  ): Splice[] => {
    const indent = text.slice(text.slice(0, contour.start).trimEnd().length, contour.start);
    if (lists.length === 0)
      return [{ start: contour.start - indent.length, end: contour.end, text: "" }];
    rehouse(before, lists[0], housed);
    const elements = before.map(elementOf);
    const [start, end] = [elements[0].start, elements[elements.length - 1].end];
    const gaps = new Map(
      elements
        .slice(1)
        .map((element, i) => [elements[i], text.slice(elements[i].end, element.start)]),
    );
    const lead = text.slice(text.lastIndexOf(">", start) + 1, start);
    const usualGap = [...gaps.values()].find((gap) => gap.trim() === "") ?? lead;
    const [first, ...others] = lists.map((points) => {
      let written = "";
      for (const [i, point] of points.entries()) {
        const old = point.element && olds.get(point.element);
        written += old ? rewritten(old, point) : writeNew(point);
        if (i === points.length - 1) break;
        written += (point.element && gaps.get(point.element)) ?? usualGap;
        gaps.delete(point.element as Element);
      }
      return written;
    });
    const comments = Array.from(gaps.values(), (gap) => gap.trimEnd()).join("");
    const added = others.map((points) => `${indent}<contour>${lead}${points}${indent}</contour>`);
    return [
      { start, end, text: first + comments },
      { start: contour.end, end: contour.end, text: added.join("") },
    ];
  };
}
