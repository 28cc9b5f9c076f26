/** SVG lengths in user units. */
import type { Element } from "./element.js";
import type { Styles } from "./styles.js";

export interface Size {
  width: number;
  height: number;
}

/** What relative lengths refer to, where it is known. */
export interface Measures {
  viewport: Size | undefined;
  fontSize: number | undefined;
}

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const LENGTH = new RegExp(`^(${NUMBER.source})([a-z]*|%)$`, "i");

/** Other units hang on the font or the window, or renderers differ over them. */
const UNITS = new Map(
  Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16 }),
);

/** Undefined if it is malformed, or relative to something unknown. */
export function parseLength(text: string, whole?: number, fontSize?: number): number | undefined {
  const [, number, written] = LENGTH.exec(text.trim()) ?? [];
  const unit = written?.toLowerCase();
  const scale = unit === "%" ? whole : unit === "em" ? fontSize : UNITS.get(unit);
  const length = (Number(number) * (scale ?? Number.NaN)) / (unit === "%" ? 100 : 1);
  return Number.isFinite(length) ? length : undefined;
}

/** A length, with percentages taken along the axis that the attribute's name implies. */
export function resolveLength(name: string, text: string, { viewport, fontSize }: Measures) {
  if (!viewport) return parseLength(text, undefined, fontSize);
  const { width, height } = viewport;
  const diagonal = Math.hypot(width, height) / Math.SQRT2;
  const whole = /x|width/.test(name) ? width : /y|height/.test(name) ? height : diagonal;
  return parseLength(text, whole, fontSize);
}

/** Numbers apart by spaces or commas. Undefined if there is anything else. */
export function parseNumbers(text: string): number[] | undefined {
  const numbers = text.match(NUMBER)?.map(Number) ?? [];
  const clean = /^[\s,]*$/.test(text.replace(NUMBER, "")) && numbers.every(Number.isFinite);
  return clean ? numbers : undefined;
}

export function viewBoxOf({ attributes }: Element): (Size & { x: number; y: number }) | undefined {
  const numbers = parseNumbers(attributes.viewBox ?? "");
  if (numbers?.length !== 4) return undefined;
  const [x, y, width, height] = numbers;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** An element's font size, given its parent's. */
export function fontSizeOf(element: Element, styles: Styles, inherited: number | undefined) {
  const varies = styles.cascaded(element, "font-size")?.maybe.length;
  if (varies || styles.cascaded(element, "font")) return undefined;
  const value = styles.value(element, "font-size");
  return value === undefined ? inherited : parseLength(value, inherited, inherited);
}
