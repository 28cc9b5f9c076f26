import type { Glyph } from "../glyph.js";

export interface Entry extends Glyph {
  name: string;
  codePoint: number;
}

/** What every writer takes. */
export interface Face {
  family: string;
  /** By rising code point. */
  entries: Entry[];
}

/** 2020-01-01, in Unix time. A fixed date makes the same icons give the same bytes. */
export const TIMESTAMP = 1_577_836_800;

/** Fonts allow only a few characters in these names, so users' own text stays out of them. */
export function glyphName({ codePoint }: Entry): string {
  const hex = codePoint.toString(16).toUpperCase().padStart(4, "0");
  return (codePoint > 0xffff ? "u" : "uni") + hex;
}

export const postScriptName = (family: string): string =>
  family.replace(/[^A-Za-z0-9-]/g, "").slice(0, 55) || "Icons";
