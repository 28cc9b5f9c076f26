/** One `<point>` in the form of its file: the same quotes, order of attributes and spacing. */

import type { SourcePoint } from "../read-contours.js";
import { type Attribute, type Tag, textOf } from "./tag.js";

const USUAL_ORDER = ["x", "y", "type", "smooth"];

/** What the file's own points show of its style. */
interface PointStyle {
  /** The names in `USUAL_ORDER`, as the file has them. */
  order: string[];
  /** A node's tag. */
  model: Tag;
  spellsOffcurve: boolean;
}

export function styleOf(tags: Tag[]): PointStyle {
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
export function tagFor(
  point: SourcePoint,
  style: PointStyle,
  old?: { point: SourcePoint; tag: Tag },
): Tag {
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

/** Gives the text of a new point. For speed, each kind is laid out once, with marks for its numbers. */
export function newPointWriter(style: PointStyle): (point: SourcePoint) => string {
  const templates = new Map<string, string[]>();
  const marks = { x: 1111, y: 2222 };
  return (point) => {
    let parts = templates.get(point.type + point.smooth);
    if (!parts) {
      parts = textOf(tagFor({ ...point, ...marks }, style)).split(/(1111|2222)/);
      templates.set(point.type + point.smooth, parts);
    }
    const [first, second] = parts[1] === "1111" ? [point.x, point.y] : [point.y, point.x];
    return parts[0] + numberText(first) + parts[2] + numberText(second) + parts[4];
  };
}
