import { svg } from "@bezarc/testing/command";

export const FORMATS = ["otf", "ttf", "woff", "woff2"];

export const dot = (name) => ({ name, svg: svg('<circle cx="12" cy="12" r="8"/>') });

export const bar = (name) => ({ name, svg: svg('<path d="M7 11h10v2H7z"/>') });

/** The bar on a faint dot. */
export const twoTone = (name) => ({
  name,
  svg: svg('<circle cx="12" cy="12" r="8" opacity="0.25"/><path d="M7 11h10v2H7z"/>'),
});
