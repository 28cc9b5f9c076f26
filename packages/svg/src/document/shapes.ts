/** The path data that SVG 2, section 10, gives as equivalent to a shape. */
import { isBezier, type Segment } from "@bezarc/core/adapter";
import { roundRectContour } from "@bezarc/core/internal";
import { printSum } from "../path/numbers.js";
import type { Element } from "./element.js";
import { type Measures, parseNumbers, resolveLength } from "./lengths.js";

export const GEOMETRY: Record<string, string[] | undefined> = Object.assign(Object.create(null), {
  circle: ["cx", "cy", "r"],
  ellipse: ["cx", "cy", "rx", "ry"],
  rect: ["x", "y", "width", "height", "rx", "ry"],
});

/** The attributes that a path's data stands for. */
export const OUTLINE_ATTRIBUTES: typeof GEOMETRY = Object.assign(Object.create(GEOMETRY), {
  polygon: ["points"],
  polyline: ["points"],
});

/** A shape's lengths. Those that are absent or `auto` are left out. */
type Lengths = Record<string, number | undefined>;

/** The lengths of a shape, or words for the first that cannot be resolved. */
export function lengthsOf(
  shape: string,
  written: (name: string) => string | undefined,
  measures: Measures,
): Lengths | string {
  const lengths: Lengths = {};
  for (const name of GEOMETRY[shape] ?? []) {
    const text = written(name)?.trim();
    if (text === undefined || text === "" || text === "auto") continue;
    lengths[name] = resolveLength(name, text, measures);
    if (lengths[name] === undefined) return `the length ${name}="${text}" cannot be resolved`;
  }
  return lengths;
}

const pair = (x: number, y: number) => `${printSum(x)} ${printSum(y)}`;

/** A negative radius counts as absent, and an absent one takes the other's value. */
function radiiOf({ rx = -1, ry = -1 }: Lengths): [number, number] {
  return [Math.max(0, rx < 0 ? ry : rx), Math.max(0, ry < 0 ? rx : ry)];
}

function ellipseData(cx: number, cy: number, rx: number, ry: number): string {
  if (!(rx > 0 && ry > 0)) return "";
  const ends = [pair(cx, cy + ry), pair(cx - rx, cy), pair(cx, cy - ry), pair(cx + rx, cy)];
  return `M${ends[3]}${ends.map((end) => `A${pair(rx, ry)} 0 0 1 ${end}`).join("")}Z`;
}

function rectData(lengths: Lengths): string {
  const { x = 0, y = 0, width = 0, height = 0 } = lengths;
  if (!(width > 0 && height > 0)) return "";
  const radii = radiiOf(lengths);
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  const [right, bottom] = [x + width, y + height];
  if (rx === 0 || ry === 0) {
    return `M${pair(x, y)}H${printSum(right)}V${printSum(bottom)}H${printSum(x)}Z`;
  }
  const radius = { x: rx, y: ry };
  const { start, segments } = roundRectContour({ x, y, width, height, radius, smoothing: 0 });
  const commands = (segments as Segment[]).map((segment) => {
    if (!isBezier(segment)) return `A${pair(rx, ry)} 0 0 1 ${pair(segment.to.x, segment.to.y)}`;
    return segment[1] === segment[3] ? `H${printSum(segment[2])}` : `V${printSum(segment[3])}`;
  });
  return `M${pair(start.x, start.y)}${commands.join("")}Z`;
}

/** Empty for a shape that draws nothing. Start and direction are the shape's, so dashes stay put. */
export function shapeData(shape: string, lengths: Lengths): string {
  const { cx = 0, cy = 0, r = 0 } = lengths;
  if (shape === "rect") return rectData(lengths);
  return shape === "circle" ? ellipseData(cx, cy, r, r) : ellipseData(cx, cy, ...radiiOf(lengths));
}

/** The path data of a polygon or a polyline, or words for why it has none. */
export function polygonData({ name, attributes }: Element): { d: string } | string {
  const numbers = parseNumbers(attributes.points ?? "");
  if (!numbers) return "its points are malformed";
  if (numbers.length < 4) return { d: "" };
  // An odd number at the end is dropped, as browsers drop it.
  const points = numbers.slice(0, numbers.length - (numbers.length % 2));
  return { d: `M${points.join(" ")}${name === "polygon" ? "Z" : ""}` };
}

const UNMEASURED = { viewport: undefined, fontSize: undefined };

/** The path data that a shape's attributes give, or words for why they give none. */
export function outlineOf(shape: Element, measuresOf: () => Measures): { d: string } | string {
  const { name, attributes } = shape;
  const geometry = GEOMETRY[name];
  if (!geometry) return polygonData(shape);
  const relative = geometry.some((each) => /%|em/i.test(attributes[each] ?? ""));
  const lengths = lengthsOf(name, (each) => attributes[each], relative ? measuresOf() : UNMEASURED);
  if (typeof lengths === "string") return lengths;
  const d = shapeData(name, lengths);
  return /Infinity|NaN/.test(d) ? "its size is out of range" : { d };
}
