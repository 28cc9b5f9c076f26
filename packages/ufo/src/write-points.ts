/** Writes a contour's points in the form of the file: its quotes, order, spacing and line ends. */
import { type Attribute, type Splice, type Tag, tagOf, textOf } from "./files/splice.js";
import type { Element } from "./files/xml.js";
import type { GlifPoint } from "./read-contours.js";

const USUAL_ORDER = ["x", "y", "type", "smooth"];

/** What the file's own points show of its style. */
interface Style {
  /** The names in `USUAL_ORDER`, as the file has them. */
  order: string[];
  /** A node's tag. */
  model: Tag;
  spellsOffcurve: boolean;
}

function styleOf(tags: Tag[]): Style {
  const namesIn = ({ attributes }: Tag) =>
    attributes.map(({ name }) => name).filter((name) => USUAL_ORDER.includes(name));
  const model = tags.reduce((a, b) => (namesIn(b).length > namesIn(a).length ? b : a));
  const seen = namesIn(model);
  const order = [...new Set([...seen, ...USUAL_ORDER])];
  const sorted = seen.join() === seen.toSorted().join() && seen.includes("type");
  return {
    order: sorted ? order.sort() : order,
    model,
    spellsOffcurve: tags.some((tag) => tag.attributes.some(({ value }) => value === "offcurve")),
  };
}

/** Exact, but for the dust that a grid such as 0.1 leaves. */
function numberText(value: number): string {
  if (Number.isInteger(value)) return String(value);
  const short = Number(value.toFixed(6));
  return String(Math.abs(short - value) < 1e-12 ? short : value);
}

/** A point's tag: the old one with only what differs changed, or a new one like the file's others. */
function tagFor(point: GlifPoint, style: Style, old?: { point: GlifPoint; tag: Tag }): Tag {
  const { order, model, spellsOffcurve } = style;
  const values = [
    ["x", numberText(point.x)],
    ["y", numberText(point.y)],
    ["type", point.type !== "offcurve" || spellsOffcurve ? point.type : undefined],
    ["smooth", point.smooth ? "yes" : undefined],
  ] as const;
  const attributes: Attribute[] = old ? [...old.tag.attributes] : [];
  for (const [name, value] of values) {
    if (old && old.point[name] === point[name]) continue;
    const at = attributes.findIndex((each) => each.name === name);
    const rank = order.indexOf(name);
    if (value === undefined) {
      if (at >= 0) attributes.splice(at, 1);
    } else if (at >= 0) {
      attributes[at] = { ...attributes[at], value };
    } else {
      const later = attributes.findIndex((each) => order.indexOf(each.name) > rank);
      const last = attributes.findLastIndex((each) => order.includes(each.name));
      attributes.splice(later >= 0 ? later : last + 1, 0, {
        ...(model.attributes.at(-1) as Attribute),
        name,
        value,
      });
    }
  }
  const tail = /^\s*(\/>|>\s*<\/point\s*>)$/.test(model.tail) ? model.tail : "/>";
  return { head: model.head, attributes, tail: old?.tag.tail ?? tail };
}

/** Gives the elements of named points that are gone to new points of their kind, so names stay. */
function rehouse(before: GlifPoint[], after: GlifPoint[]): void {
  const places = new Map(after.map(({ element }, i) => [element, i]));
  let place = 0;
  for (const { element, type } of before) {
    place = places.get(element) ?? place;
    const { name, identifier } = element?.attributes ?? {};
    if (places.has(element) || (name ?? identifier) === undefined) continue;
    const free = [...after.slice(place), ...after.slice(0, place)].filter((each) => !each.element);
    const heir = free.find((each) => (each.type === "offcurve") === (type === "offcurve"));
    if (free.length > 0) (heir ?? free[0]).element = element;
  }
}

/**
 * Gives the edit that turns a contour's points into others. Comments between points stay.
 * @param all The points of the glyph, which show its style.
 */
export function pointsWriter(text: string, all: GlifPoint[]) {
  const elementOf = (point: GlifPoint) => point.element as Element;
  const sourceOf = ({ start, end }: Element) => text.slice(start, end);
  const samples = [all.find(({ smooth }) => smooth), all.find(({ type }) => type === "offcurve")];
  samples.push(all.find(({ type }) => type !== "offcurve"));
  const style = styleOf(
    samples.flatMap((point) => (point ? tagOf(sourceOf(elementOf(point))) : [])),
  );

  return (before: GlifPoint[], after: GlifPoint[]): Splice => {
    rehouse(before, after);
    const elements = before.map(elementOf);
    const olds = new Map(before.map((point) => [point.element, point]));
    const gaps = new Map(
      elements
        .slice(1)
        .map((element, i) => [elements[i], text.slice(elements[i].end, element.start)]),
    );
    const lead = text.slice(text.lastIndexOf(">", elements[0].start) + 1, elements[0].start);
    const usualGap = [...gaps.values()].find((gap) => gap.trim() === "") ?? lead;
    let written = "";
    for (const [i, point] of after.entries()) {
      const old = point.element && olds.get(point.element);
      const source = old && sourceOf(elementOf(old));
      if (point === old) written += source;
      else
        written += textOf(
          tagFor(point, style, source ? { point: old, tag: tagOf(source) } : undefined),
        );
      if (i === after.length - 1) break;
      written += (point.element && gaps.get(point.element)) ?? usualGap;
      gaps.delete(point.element as Element);
    }
    for (const gap of gaps.values()) written += gap.trimEnd();
    return { start: elements[0].start, end: elements[elements.length - 1].end, text: written };
  };
}
