/** The drawing as data, which is what the address stores. */
import type { FittedPath, PaperArcs } from "@bezarc/paper";
import { MOST_POINTS, starAround } from "./outline.js";

export const KINDS = {
  circle: "Circle",
  arc: "Three-point arc",
  rectangle: "Rounded rectangle",
  stock: "Paper’s own circle",
  outline: "Freehand outline, rounded live",
};

/** A stock circle becomes `refitted`. */
export type Kind = keyof typeof KINDS | "refitted";

export interface Shape {
  kind: Kind;
  points: number[][];
}

export const SAMPLE =
  "circle_160_150_220_90~rectangle_370_65_680_225~arc_70_440_180_335_290_440~stock_525_375_560_340";

export const serialise = (shapes: Shape[]): string =>
  shapes.map(({ kind, points }) => [kind, ...points.flat()].join("_")).join("~");

export function parse(text: string): Shape[] {
  return text
    .split("~")
    .filter(Boolean)
    .map((entry) => {
      const [kind, ...rest] = entry.split("_");
      const numbers = rest.map(Number);
      const known = Object.hasOwn(KINDS, kind) || kind === "refitted";
      const count = numbers.length / 2;
      const isOutline = Number.isInteger(count) && count > 0 && count <= MOST_POINTS;
      if (
        !known ||
        !(kind === "outline" ? isOutline : count === (kind === "arc" ? 3 : 2)) ||
        !numbers.every((n) => Math.abs(n) < 1e5)
      ) {
        throw new RangeError(`The address holds a shape that cannot be read: ${entry}`);
      }
      return {
        kind: kind as Kind,
        points: numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]])),
      };
    });
}

/** The shape that a drag from one point to another draws. */
export function dragged(kind: Kind, [x0, y0]: number[], [x1, y1]: number[]): Shape {
  if (kind === "outline")
    return { kind, points: starAround([x0, y0], 10, [2 * (x1 - x0), x1 - x0]) };
  const through = [(x0 + x1) / 2 + (y1 - y0) / 4, (y0 + y1) / 2 - (x1 - x0) / 4].map(Math.round);
  return {
    kind,
    points:
      kind === "arc"
        ? [[x0, y0], through, [x1, y1]]
        : [
            [x0, y0],
            [x1, y1],
          ],
  };
}

export interface Built {
  classic: paper.Path | undefined;
  /** None for a stock circle that awaits its refit. */
  ours: paper.Path | FittedPath | undefined;
  code: string;
  /** That of the plain corners, if ours are smooth. */
  easedRadius?: number;
}

/** Paper's own path for a shape, and ours from the same arguments. */
export function build(
  { kind, points: [a, b, c] }: Shape,
  { Path }: paper.PaperScope,
  arcs: PaperArcs,
  smoothing: number,
): Built {
  const call = (name: string, properties: object) =>
    `${name}(${JSON.stringify(properties)
      .replace(/"(\w+)":/g, " $1: ")
      .replace("}", " }")})`;
  if (kind === "arc") {
    const properties = { from: a, through: b, to: c };
    const ours = arcs.arc(properties);
    // Paper's constructor throws for some collinear points.
    return {
      classic: ours.hasHandles() ? new Path.Arc(properties) : undefined,
      ours,
      code: `${call("arcs.arc", properties)};`,
    };
  }
  if (kind === "rectangle") {
    const radius = Math.round(0.36 * Math.min(Math.abs(b[0] - a[0]), Math.abs(b[1] - a[1])));
    const properties = { from: a, to: b, radius };
    return {
      classic: new Path.Rectangle(properties),
      ours: arcs.rectangle({ ...properties, smoothing }),
      code: `${call("arcs.rectangle", { ...properties, smoothing })};`,
      easedRadius: smoothing > 0 ? radius : undefined,
    };
  }
  const properties = { center: a, radius: Math.round(Math.hypot(b[0] - a[0], b[1] - a[1])) };
  const classic = new Path.Circle(properties);
  if (kind === "circle")
    return { classic, ours: arcs.circle(properties), code: `${call("arcs.circle", properties)};` };
  const stock = call("new Path.Circle", properties);
  if (kind === "stock") return { classic, ours: undefined, code: `${stock};` };
  const ours = classic.clone();
  arcs.refit(ours);
  return { classic, ours, code: `arcs.refit(${stock});` };
}
