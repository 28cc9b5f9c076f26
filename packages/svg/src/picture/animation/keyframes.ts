/** Where CSS animations leave an element once they have ended. */
import { animationName, type Keyframe } from "../../document/css.js";
import type { Element } from "../../document/element.js";
import { isValid } from "../grammar.js";
import type { Notes } from "../notes.js";
import type { Style } from "../style.js";
import { ENDLESS, PARTWAY } from "./timing.js";

/** The longhands that decide the end, with their initial values. */
const INITIAL = {
  "iteration-count": "1",
  direction: "normal",
  "fill-mode": "none",
  "play-state": "running",
  name: "none",
};
type Longhand = keyof typeof INITIAL;
const PARTS = Object.keys(INITIAL) as Longhand[];

const DEFERRED = "(as the shorthand says)";

/** The shorthand wins or loses each of these in the cascade, and is split once its variables are known. */
export const ANIMATION_LONGHANDS = Object.fromEntries(
  PARTS.map((part) => [`animation-${part}`, DEFERRED]),
);

/** Each word goes to the first longhand that takes it. Timing plays no part. */
function splitShorthand(value: string): (typeof INITIAL)[] {
  return value
    .replace(/[\w-]+\((?:[^()]|\([^()]*\))*\)/g, "")
    .split(",")
    .map((text) => {
      const found: Partial<typeof INITIAL> = {};
      for (const word of text.match(/"[^"]*"|'[^']*'|\S+/g) ?? []) {
        if (isValid("animation-timing-function", word)) continue;
        const part = PARTS.find((each) => !found[each] && isValid(`animation-${each}`, word));
        if (part) found[part] = part === "name" ? word : word.toLowerCase();
      }
      return { ...INITIAL, ...found };
    });
}

const START = /(^|,)\s*(from|0+(\.0+)?%)\s*(,|$)/i;
const END = /(^|,)\s*(to|100(\.0+)?%)\s*(,|$)/i;

/** The values that an element's animations hold at their end. */
export function endValuesOf(
  element: Element,
  style: Style,
  keyframes: Map<string, Keyframe[]>,
  notes: Notes,
): Map<string, string> {
  const values = new Map<string, string>();
  const shorthand = splitShorthand(style("animation") ?? "");
  const lists = PARTS.map((part) => {
    const value = style(`animation-${part}`) ?? INITIAL[part];
    return value === DEFERRED ? shorthand.map((each) => each[part]) : value.split(",");
  });
  for (const [i, name] of lists[PARTS.indexOf("name")].entries()) {
    const frames = keyframes.get(animationName(name));
    if (!frames) continue;
    const [times, direction, fill, state] = lists.map((list) => list[i % list.length].trim());
    const count = Number(times);
    if (times === "infinite" || state === "paused") notes.warn(element, ENDLESS);
    else if (fill !== "forwards" && fill !== "both") continue;
    else if (!Number.isInteger(count)) notes.unsupported(element, PARTWAY);
    else {
      const turnsBack = count === 0 || (direction.startsWith("alternate") && count % 2 === 0);
      const last = turnsBack === direction.endsWith("reverse") ? END : START;
      for (const { offsets, declarations } of frames) {
        for (const { property, value, important } of last.test(offsets) ? declarations : []) {
          if (!important) values.set(property, value);
        }
      }
    }
  }
  return values;
}
