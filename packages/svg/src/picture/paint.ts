/** What a fill or a stroke paints with. */
import { type Element, hrefOf } from "../document/element.js";
import { type Color, modernColor, plainColor } from "./colors.js";
import type { Context, Reading } from "./reading.js";
import { isLocalUrl, type Style } from "./style.js";

export interface Paint extends Color {
  /** Why it is no flat colour, if it is none. The opacity is then the most that it may have. */
  problem?: string;
}

const NONE: Paint = { color: "", brightness: 0, opacity: 0 };

const unknown = (problem: string, opacity = 1): Paint => ({ ...NONE, opacity, problem });

/** A number or a percentage, clamped to 0..1. Anything else counts as 1. */
export function parseOpacity(text: string | undefined): number {
  if (text === undefined) return 1;
  const value = Number.parseFloat(text) / (text.endsWith("%") ? 100 : 1);
  return Number.isNaN(value) ? 1 : Math.min(Math.max(value, 0), 1);
}

/** The fill or the stroke. Its opacity is 0 if there is none. */
export function paintOf(property: "fill" | "stroke", context: Context, reading: Reading): Paint {
  const paint = parsePaint(property, context, reading);
  if (paint === NONE) return paint;
  const opacity = parseOpacity(context.style(`${property}-opacity`));
  return opacity === 1 ? paint : { ...paint, opacity: opacity * paint.opacity };
}

function colorOf(given: string, property: string, style: Style, { options }: Reading): Paint {
  if (given === "" || given === "none") return NONE;
  const text = given.replaceAll("currentcolor", () => style("color") ?? "black");
  const isDark =
    text.includes("light-dark(") && /^(only )?dark( only)?$/.test(style("color-scheme") ?? "");
  const color = plainColor(text) ?? (options.thorough && !isDark && modernColor(text));
  return color || unknown(`the unknown ${property} "${text}"`);
}

function parsePaint(property: string, { style, user }: Context, reading: Reading): Paint {
  const text = style(property) ?? (property === "fill" ? "black" : "none");
  if (text.startsWith("context-")) {
    return user ? parsePaint(text.slice("context-".length), user, reading) : NONE;
  }
  if (!/^url\(/i.test(text)) return colorOf(text, property, style, reading);
  const problem = `a gradient or pattern ${property}`;
  const server = reading.target(text);
  const isRead = reading.options.thorough && isLocalUrl(text) && server?.name !== "pattern";
  if (!isRead) return unknown(problem);
  if (server && isGradient(server)) return gradientColor(server, problem, reading);
  const fallback = text.slice(text.indexOf(")") + 1).trim();
  return colorOf(fallback.toLowerCase(), property, style, reading);
}

const isGradient = ({ name }: Element) => name === "linearGradient" || name === "radialGradient";

/** A gradient with no stops of its own takes those of the one that it refers to. */
function stopsOf(gradient: Element, reading: Reading): Element[] {
  const chain = new Set([gradient]);
  for (const each of chain) {
    const stops = each.children.filter(({ name }) => name === "stop");
    if (stops.length > 0) return stops;
    const next = reading.resolve(hrefOf(each));
    if (next && isGradient(next)) chain.add(next);
  }
  return [];
}

function stopColor(stop: Element, reading: Reading): Paint {
  const style = reading.properties.inTree(stop);
  const paint = colorOf(style("stop-color") ?? "black", "stop-color", style, reading);
  const opacity = parseOpacity(style("stop-opacity"));
  return { ...paint, opacity: paint.opacity * opacity };
}

/** Many shapes may share a gradient of many stops. */
const gradients = new WeakMap<Element, Paint>();

function gradientColor(gradient: Element, problem: string, reading: Reading): Paint {
  let paint = gradients.get(gradient);
  if (paint) return paint;
  const stops = stopsOf(gradient, reading).map((stop) => stopColor(stop, reading));
  const [first = NONE] = stops;
  const isFirst = ({ color, opacity }: Paint) => color === first.color && opacity === first.opacity;
  const most = stops.reduce((most, { opacity }) => Math.max(most, opacity), 0);
  paint = stops.every(isFirst) ? first : unknown(problem, most);
  gradients.set(gradient, paint);
  return paint;
}
