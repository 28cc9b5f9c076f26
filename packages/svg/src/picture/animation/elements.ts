/** Writes what <animate> and its kin leave behind into the elements that they animate. */
import {
  ANIMATIONS,
  type Document,
  type Element,
  hrefOf,
  resolverOf,
} from "../../document/element.js";
import { parseNumbers } from "../../document/lengths.js";
import { isValid } from "../grammar.js";
import type { Notes } from "../notes.js";
import { parseTransform } from "../transforms.js";
import { motionOf } from "./motion.js";
import { ENDLESS, PARTWAY, Timeline, WAITING } from "./timing.js";

/** These are animated as CSS properties, and so win over rules. All else is an attribute. */
const PROPERTY =
  /^(fill|stroke|stop-|clip-|marker-|font-|(color|opacity|display|visibility|mask|filter|paint-order)$)/;

export function endAnimations(document: Document, notes: Notes): void {
  const animations = document.elements.filter(({ name }) => ANIMATIONS.has(name));
  if (animations.length === 0) return;
  const resolve = resolverOf(document);
  const timeline = new Timeline(resolve);
  const held = animations.flatMap((animation) => {
    const href = hrefOf(animation);
    const target = href ? resolve(href) : animation.parent;
    // Chromium has dropped <animateColor>.
    if (!target || animation.name === "animateColor") return [];
    const run = timeline.runOf(animation);
    if (!run || run.times === Infinity) {
      notes.warn(target, run ? ENDLESS : WAITING);
      return [];
    }
    const stays = animation.attributes.fill === "freeze" || run.end === Infinity;
    return stays ? { animation, target, ...run } : [];
  });
  // What begins later lies on top, and a motion lies outside any transform.
  const isMotion = ({ animation }: (typeof held)[0]) => +(animation.name === "animateMotion");
  held.sort((a, b) => isMotion(a) - isMotion(b) || a.begin - b.begin);
  for (const { animation, target, times } of held) {
    if (!hold(animation, target, times, resolve)) notes.unsupported(target, PARTWAY);
  }
}

const transformOf = ({ attributes: { transform = "" } }: Element) =>
  parseTransform(transform) && transform !== "none" ? transform : "";

/** Gives the target the value that an animation ends on, and says whether that could be told. */
function hold(
  animation: Element,
  target: Element,
  times: number,
  resolve: (url?: string) => Element | undefined,
): boolean {
  const { name: kind, attributes: given } = animation;
  const { attributes } = target;
  if (kind !== "set" && !hasSoundKeys(given)) return true;
  const isWhole = Math.abs(times - Math.round(times)) < 1e-9;
  if (kind !== "set" && (times === 0 || !isWhole || (given.accumulate === "sum" && times > 1.5)))
    return false;
  const { value, adds } = lastValueOf(animation);
  if (kind === "animateMotion") {
    const motion = motionOf(animation, value, resolve);
    if (motion) attributes.transform = `${motion} ${transformOf(target)}`;
    return motion !== undefined;
  }
  const name = given.attributeName?.trim();
  if (!name || value === undefined) return true;
  if (kind === "animateTransform") {
    const step = `${given.type ?? "translate"}(${value})`;
    attributes[name] = adds ? `${transformOf(target)} ${step}` : step;
    return value !== "";
  }
  if (name === "transform") return true;
  const isProperty = PROPERTY.test(name);
  const result = adds ? sumOf(attributes[name] ?? (isProperty ? "unknown" : "0"), value) : value;
  // Browsers differ over an animated paint that is no colour.
  if (result === "" || (/^(fill|stroke)$/.test(name) && !isValid("color", result))) return false;
  attributes[name] = result;
  if (isProperty) attributes.style = `${attributes.style ?? ""};${name}:${result}`;
  return true;
}

/** A browser ignores an animation whose times or splines do not go with its values. */
function hasSoundKeys({
  values,
  keyTimes,
  keySplines,
  keyPoints,
  calcMode,
}: Element["attributes"]): boolean {
  if (!values || keyPoints || calcMode === "paced") return true;
  const listOf = (text = "") => text.split(";").filter((each) => each.trim());
  const count = listOf(values).length;
  if (calcMode === "spline" && listOf(keySplines).length !== count - 1) return false;
  const times = listOf(keyTimes).map(Number);
  return (
    !keyTimes ||
    (times.length === count && times[0] === 0 && (calcMode === "discrete" || times.at(-1) === 1))
  );
}

/** It is empty if it cannot be told, and `adds` if it goes on top of the value beneath. */
function lastValueOf({ name, attributes }: Element): { value: string | undefined; adds: boolean } {
  const { values, from, to, by, additive } = attributes;
  if (name === "set") return { value: to?.trim() || undefined, adds: false };
  const adds = additive === "sum";
  const listed = values?.split(";").findLast((each) => each.trim());
  if (listed) return { value: listed.trim(), adds };
  if (to) return { value: to.trim(), adds: adds && from !== undefined };
  return from && by ? { value: sumOf(from, by), adds } : { value: by, adds: true };
}

/** Empty unless both are plain numbers, and as many. */
function sumOf(first: string, second: string): string {
  const [a, b] = [parseNumbers(first), parseNumbers(second)];
  return a && a.length === b?.length ? a.map((number, i) => number + b[i]).join(" ") : "";
}
