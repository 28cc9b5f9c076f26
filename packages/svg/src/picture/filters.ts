/** Editors leave filters that change nothing: an identity matrix, or a blur of 0 over a clear flood. */
import type { Element } from "../document/element.js";
import { parseNumbers } from "../document/lengths.js";
import { parseOpacity } from "./paint.js";
import type { Properties } from "./properties.js";

/** A step gives the graphic as it was, or a clear image. Anything else is undefined. */
type Image = "same" | "clear" | undefined;

const IDLE_MATRICES: Record<string, string | undefined> = {
  matrix: "1,0,0,0,0,0,1,0,0,0,0,0,1,0,0,0,0,0,1,0",
  saturate: "1",
  hueRotate: "0",
};

const isZero = (text = "0") => parseNumbers(text)?.every((number) => number === 0);

function passesOn({ name, attributes, children }: Element): boolean | undefined {
  const { type = "matrix", values, dx, dy, stdDeviation, radius } = attributes;
  if (name === "feColorMatrix") {
    const idle = IDLE_MATRICES[type];
    return idle !== undefined && (!values || `${parseNumbers(values)}` === idle);
  }
  if (name === "feComponentTransfer") {
    return children.every((each) => (each.attributes.type ?? "identity") === "identity");
  }
  return (
    /^fe(Offset|GaussianBlur|Morphology)$/.test(name) &&
    [dx, dy, stdDeviation, radius].every(isZero)
  );
}

function stacked(images: Image[]): Image {
  const shown = images.filter((image) => image !== "clear");
  return shown.length === 0 ? "clear" : shown.length === 1 ? shown[0] : undefined;
}

/** What a <filter> makes of a graphic, inside its region. */
export function imageOf(filter: Element, properties: Properties): Image {
  const results = new Map<string | undefined, Image>([["SourceGraphic", "same"]]);
  const steps = filter.children.filter(({ name }) => name.startsWith("fe"));
  let last: Image = steps.length > 0 ? "same" : "clear";
  for (const step of steps) {
    const { name, attributes, children } = step;
    const input = (key?: string): Image => (key ? results.get(key) : last);
    const { x, y, width, height, mode = "normal", operator = "over" } = attributes;
    const isClear =
      /^fe(Flood|DropShadow)$/.test(name) &&
      parseOpacity(properties.inTree(step)("flood-opacity")) === 0;
    if (isClear && name === "feFlood") last = "clear";
    else if (x ?? y ?? width ?? height) last = undefined;
    else if (name === "feMerge") last = stacked(children.map((node) => input(node.attributes.in)));
    else if (/^fe(Blend|Composite)$/.test(name) && mode === "normal" && operator === "over") {
      last = stacked([input(attributes.in), input(attributes.in2)]);
    } else last = isClear || passesOn(step) ? input(attributes.in) : undefined;
    if (attributes.result) results.set(attributes.result, last);
  }
  return last;
}

const IDLE_FUNCTION =
  /(blur|hue-rotate)\(\s*(0*\.?0+[a-z]*)?\s*\)|(grayscale|invert|sepia)\(\s*0*\.?0+%?\s*\)|(brightness|contrast|opacity|saturate)\(\s*(1|100%)?(\.0+)?\s*\)|drop-shadow\([^()]*\btransparent\b[^()]*\)/gi;

/** A `filter` value without the functions that change nothing. */
export const activeFilters = (value: string): string => value.replace(IDLE_FUNCTION, "").trim();
