import type { FillRule } from "@bezarc/core";
import { parseLength } from "../document/lengths.js";

/** An element's valid values, in lower case unless they hold names. Undefined is the initial one. */
export type Style = (property: string) => string | undefined;

/** What browsers use where nothing sets one. */
export const FONT_SIZE = 16;

/** Undefined if it cannot be told. */
export function fontSizeIn(style: Style): number | undefined {
  const size = style("font-size");
  return size === undefined ? FONT_SIZE : parseLength(size);
}

/** Whether a value starts with a reference into the same file. */
export const isLocalUrl = (value: string): boolean => /^url\(\s*["']?#/i.test(value);

export const ruleIn = (style: Style, property: "fill-rule" | "clip-rule"): FillRule =>
  style(property) === "evenodd" ? "evenodd" : "nonzero";

export const isHidden = (style: Style): boolean => (style("visibility") ?? "visible") !== "visible";

export const overflows = (style: Style): boolean =>
  /^(visible|auto)$/.test(style("overflow") ?? "visible");
