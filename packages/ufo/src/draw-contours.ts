import { type Link, type Replacements, rotated } from "@bezarc/core/internal";
import { type GlifPoint, type ReadContour, readContour } from "./read-contours.js";

type Owned = ReadContour["owned"][number];

function pointsOf({ points, cubic }: Link): GlifPoint[] {
  const end = points.length === 2 ? "line" : cubic ? "curve" : "qcurve";
  return points.slice(1).map(({ x, y }, i) => {
    const onCurve = i === points.length - 2;
    return { x, y, type: onCurve ? end : "offcurve", smooth: onCurve };
  });
}

/** The points for one segment's links. They take over from the old ones where those are alike. */
function replaced(owned: Owned, links: Link[], keepsFlags: boolean): GlifPoint[] {
  const points = links.flatMap(pointsOf);
  const [handles, old, end] = [owned.slice(0, -1), owned.at(-1), points.at(-1)];
  for (const [i, handle] of handles.entries()) {
    if (points[i]?.type === "offcurve") points[i].element = handle?.element;
  }
  if (!old || !end) return points;
  end.element = old.element;
  if (keepsFlags || (end.x === old.x && end.y === old.y)) end.smooth = old.smooth;
  return points;
}

/**
 * A contour with some of its segments replaced. It begins where it did, and new nodes are smooth.
 * @param keepsFlags Whether a node that only moves keeps its smooth flag.
 */
export function drawContour(
  contour: ReadContour,
  replacements: Replacements,
  keepsFlags: boolean,
): ReadContour {
  if (!replacements.some(Boolean)) return contour;
  const { segments, owned, closed } = contour;
  const drawn: GlifPoint[] = [];
  for (const [i, links] of replacements.entries()) {
    if (links) {
      for (const point of replaced(owned[i], links, keepsFlags)) drawn.push(point);
      continue;
    }
    for (const point of owned[i]) if (point) drawn.push(point);
    // A joint that was implied is stored once the curve after it changes.
    if (!owned[i].at(-1) && replacements[(i + 1) % owned.length]) {
      const [x, y] = segments[i].slice(-2);
      drawn.push({ x, y, type: "qcurve", smooth: true });
    }
  }
  const { points } = contour;
  if (!closed) {
    const trailing = points.slice(points.findLastIndex(({ type }) => type !== "offcurve") + 1);
    return readContour([points[0], ...drawn, ...trailing]);
  }
  // The file lists its first node first, or after some of the handles that lead to it.
  const leading = points.findIndex(({ type }) => type !== "offcurve");
  let first = drawn.length - Math.min(leading + 1, 1);
  while (first > drawn.length - 1 - leading && drawn[first - 1].type === "offcurve") first--;
  return readContour(rotated(drawn, first));
}
