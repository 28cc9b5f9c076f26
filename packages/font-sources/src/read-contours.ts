import type { Point } from "@bezarc/core";
import type { Bezier } from "@bezarc/core/adapter";
import { distance, fromControls, midpoint } from "@bezarc/core/internal";
import { malformed } from "./files/errors.js";
import type { SourceContour } from "./types.js";

const MOST_POINTS = 65_535;

export const POINT_TYPES = ["offcurve", "move", "line", "curve", "qcurve"] as const;

export interface SourcePoint extends Point {
  /** Of the segment that ends here, or "offcurve" for a handle. */
  type: (typeof POINT_TYPES)[number];
  smooth: boolean;
  /** The format's own record of the point that it was read from or takes over. A new point has none. */
  stored?: { line: number } | undefined;
}

/** A contour that knows its points. */
export interface ReadContour extends SourceContour {
  /** In the file's order. */
  points: SourcePoint[];
  /** For each segment, its handles and then its end. An implied end is undefined. */
  owned: (SourcePoint | undefined)[][];
}

function checkHandles(handles: SourcePoint[], { type, stored }: SourcePoint): void {
  if (type === "move") throw malformed("Only a contour's first point can be a move", stored);
  const most = type === "line" ? 0 : type === "curve" ? 2 : Infinity;
  if (handles.length > most) {
    throw malformed(`A ${type} cannot follow ${handles.length} off-curve points`, stored);
  }
}

export function checkPointCount(lists: unknown[][]): void {
  if (lists.reduce((sum, { length }) => sum + length, 0) > MOST_POINTS)
    throw new RangeError("The glyph exceeds the limit of 65,535 points");
}

export function nearestTo<Found extends Point>(at: Point, points: Found[]): Found | undefined {
  const away = (point: Point) => distance(point, at);
  return points.reduce((best, point) => (away(point) < away(best) ? point : best), points[0]);
}

/** The contour that some points draw, in the order and with the types of a UFO. */
export function readContour(points: SourcePoint[]): ReadContour {
  const closed = points[0].type !== "move";
  const at = points.findIndex(({ type }) => type !== "offcurve");
  const first: SourcePoint | undefined = points[at];
  const { x, y } = first ?? midpoint(points[points.length - 1], points[0]);
  const segments: Bezier[] = [];
  const owned: ReadContour["owned"] = [];
  const smooth: boolean[] = [];
  let current: Point & { smooth?: boolean } = first ?? { x, y };

  const add = (handles: SourcePoint[], end: Point, point?: SourcePoint) => {
    segments.push(fromControls([current, ...handles, end]));
    owned.push([...handles, point]);
    smooth.push(current.smooth ?? true);
    current = end;
  };
  const addImplied = (handles: SourcePoint[]) => {
    for (let i = 1; i < handles.length; i++) {
      add([handles[i - 1]], midpoint(handles[i - 1], handles[i]));
    }
  };

  let handles: SourcePoint[] = [];
  for (const point of [...points.slice(at + 1), ...points.slice(0, closed ? at + 1 : 0)]) {
    if (point.type === "offcurve") {
      handles.push(point);
      continue;
    }
    checkHandles(handles, point);
    if (point.type === "qcurve") addImplied(handles);
    add(point.type === "qcurve" ? handles.slice(-1) : handles, point, point);
    handles = [];
  }
  // A ring of only handles is quadratic. Those that trail an open contour draw nothing.
  if (!first) addImplied([...handles, handles[0]]);
  return { start: { x, y }, segments, closed, smooth, points, owned };
}
