import type { Point } from "@bezarc/core";
import type { Bezier } from "@bezarc/core/adapter";
import { fromControls, midpoint } from "@bezarc/core/internal";
import { malformed } from "./files/errors.js";
import type { Element } from "./files/xml.js";
import type { SourceContour } from "./types.js";

export const POINT_TYPES = ["offcurve", "move", "line", "curve", "qcurve"] as const;

export interface GlifPoint extends Point {
  /** Of the segment that ends here, or "offcurve" for a handle. */
  type: (typeof POINT_TYPES)[number];
  smooth: boolean;
  /** The element that it was read from or takes over. A new point has none. */
  element?: Element | undefined;
}

/** A contour that knows its points. */
export interface ReadContour extends SourceContour {
  /** In the file's order. */
  points: GlifPoint[];
  /** For each segment, its handles and then its end. An implied end is undefined. */
  owned: (GlifPoint | undefined)[][];
}

function checkHandles(handles: GlifPoint[], { type, element }: GlifPoint): void {
  if (type === "move") throw malformed("Only a contour's first point can be a move", element);
  const most = type === "line" ? 0 : type === "curve" ? 2 : Infinity;
  if (handles.length > most) {
    throw malformed(`A ${type} cannot follow ${handles.length} off-curve points`, element);
  }
}

/** The contour that a `<contour>`'s points draw. */
export function readContour(points: GlifPoint[]): ReadContour {
  const closed = points[0].type !== "move";
  const at = points.findIndex(({ type }) => type !== "offcurve");
  const first: GlifPoint | undefined = points[at];
  const { x, y } = first ?? midpoint(points[points.length - 1], points[0]);
  const segments: Bezier[] = [];
  const owned: ReadContour["owned"] = [];
  const smooth: boolean[] = [];
  let current: Point & { smooth?: boolean } = first ?? { x, y };

  const add = (handles: GlifPoint[], end: Point, point?: GlifPoint) => {
    segments.push(fromControls([current, ...handles, end]));
    owned.push([...handles, point]);
    smooth.push(current.smooth ?? true);
    current = end;
  };
  const addImplied = (handles: GlifPoint[]) => {
    for (let i = 1; i < handles.length; i++) {
      add([handles[i - 1]], midpoint(handles[i - 1], handles[i]));
    }
  };

  let handles: GlifPoint[] = [];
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
