import { colord, extend, type Plugin } from "colord";
import names from "colord/plugins/names";

/** Inherited properties by name, custom ones included. */
export type Inherited = (property: string) => string | undefined;

export interface Paint {
  color: string;
  brightness: number;
  opacity: number;
}

/** A number or a percentage, clamped to 0..1. Anything else counts as 1. */
export function parseOpacity(text = "1"): number {
  const value = Number.parseFloat(text) / (text.endsWith("%") ? 100 : 1);
  return Number.isNaN(value) ? 1 : Math.min(Math.max(value, 0), 1);
}

function withoutVariables(text: string, inherited: Inherited, depth = 0): string {
  const [, name, fallback = "currentColor"] =
    /^var\(\s*(--[^\s,)]+)\s*(?:,(.*))?\)$/s.exec(text) ?? [];
  return name && depth < 16
    ? withoutVariables((inherited(name) ?? fallback).trim(), inherited, depth + 1)
    : text;
}

/** The fill or the stroke. Its opacity is 0 if there is none. Words say why it is no flat colour. */
export function paintOf(property: "fill" | "stroke", inherited: Inherited): Paint | string {
  let text = withoutVariables(
    inherited(property) ?? (property === "fill" ? "black" : "none"),
    inherited,
  );
  if (/^currentcolor$/i.test(text))
    text = withoutVariables(inherited("color") ?? "black", inherited);
  if (/^(currentcolor|context-fill|context-stroke)$/i.test(text)) text = "black";
  const opacity = /^none$/i.test(text) ? 0 : parseOpacity(inherited(`${property}-opacity`));
  if (opacity === 0) return { color: "", brightness: 0, opacity };
  if (/^url\(/i.test(text)) return `a gradient or pattern ${property}`;

  // Its types describe the CommonJS build, whose plugin is one level deeper.
  extend([names as unknown as Plugin]);
  const color = colord(text);
  if (!color.isValid()) return `the unknown ${property} "${text}"`;
  return {
    color: color.alpha(1).toHex(),
    brightness: color.brightness(),
    opacity: opacity * color.alpha(),
  };
}
