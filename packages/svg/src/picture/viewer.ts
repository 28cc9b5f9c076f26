/** How Chromium takes the CSS of a picture. */
import type { Declaration } from "../document/css.js";
import { parseItems } from "../document/css-blocks.js";
import type { Size } from "../document/lengths.js";
import type { Viewer } from "../document/styles.js";
import { ANIMATION_LONGHANDS } from "./animation/keyframes.js";
import { isValid } from "./grammar.js";
import { holds } from "./media.js";

const ALIASES = /^-webkit-(?=transform|animation|mask|filter$|clip-path$|opacity$)/;

function expand({ property: written, value, important }: Declaration): Declaration[] {
  const property = written.replace(ALIASES, "");
  if (!isValid(property, value)) return [];
  const longhands = {
    [property === "font" ? "font-size" : property]: value,
    ...(property === "animation" && ANIMATION_LONGHANDS),
  };
  return Object.entries(longhands).map(([property, value]) => ({ property, value, important }));
}

/** @param style Rules, or declarations for the root. */
export function viewerOf(style: string, size: Size): Viewer {
  const isBare = style !== "" && !parseItems(style, true).some(({ block }) => block);
  return {
    sheet: isBare && !/^\s*@/.test(style) ? `svg:where(:root){${style}}` : style,
    holds: (query) => holds(query, size),
    expand,
  };
}
