/** The counterparts of Paper's shape constructors, with its start points and directions. */
import {
  type Arc,
  arcThrough,
  centerArc,
  endpointArc,
  type Pen,
  type Point,
  tangentArc,
  transformArc,
} from "@bezarc/core";
import { checkLength, invalid, roundCorners } from "@bezarc/core/adapter";
import { drawPathData } from "@bezarc/svg";
import type { Arguments } from "./arguments.js";

/** Reads its geometry from the arguments, and gives the function that draws it. */
export type Shape = (args: Arguments) => (pen: Pen) => void;

const UNIT_CIRCLE = /* @__PURE__ */ centerArc({
  center: { x: 0, y: 0 },
  radius: 1,
  start: Math.PI,
  sweep: 2 * Math.PI,
});

/** From the left point, clockwise on screen. */
const oval = (center: Point, rx: number, ry: number) => (pen: Pen) => {
  if (rx === 0 || ry === 0) {
    pen.moveTo(center.x - rx, center.y);
    for (const [x, y] of [
      [0, -ry],
      [rx, 0],
      [0, ry],
    ])
      pen.lineTo(center.x + x, center.y + y);
  } else {
    pen.addArc(transformArc(UNIT_CIRCLE, [rx, 0, 0, ry, center.x, center.y]));
  }
  pen.closePath();
};

export const circle: Shape = (args) => {
  const center = args.has("center") ? args.point("center") : { x: 0, y: 0 };
  const radius = args.number("radius");
  checkLength("radius", radius);
  return oval(center, radius, radius);
};

export const ellipse: Shape = (args) => {
  if (args.properties.radius !== undefined) {
    const center = args.has("center") ? args.point("center") : { x: 0, y: 0 };
    const { width, height } = args.radii();
    return oval(center, width, height);
  }
  const { center, width, height } = args.rectangle();
  return oval(center, width / 2, height / 2);
};

export const rectangle: Shape = (args) => {
  const { left, top, right, bottom, width, height } = args.rectangle();
  const wanted = args.has("radius") ? args.radii() : { width: 0, height: 0 };
  const radius = {
    x: Math.min(wanted.width, Math.abs(width) / 2),
    y: Math.min(wanted.height, Math.abs(height) / 2),
  };
  const [rx, ry] = [radius.x * Math.sign(width), radius.y * Math.sign(height)];
  const sweepFlag = width * height > 0;
  return (pen) => {
    // Each corner, and the offsets from it at which its arc starts and ends.
    const corners = [
      [left, bottom, rx, 0, 0, -ry],
      [left, top, 0, ry, rx, 0],
      [right, top, -rx, 0, 0, ry],
      [right, bottom, 0, -ry, -rx, 0],
    ];
    for (const [x, y, x0, y0, x1, y1] of corners) {
      const [from, to] = [
        { x: x + x0, y: y + y0 },
        { x: x + x1, y: y + y1 },
      ];
      // As in Paper, a side of no length keeps its two segments.
      pen.lineTo(from.x, from.y);
      pen.addArc(endpointArc({ from, to, radius, sweepFlag }));
    }
    pen.lineTo(left + rx, bottom);
    pen.closePath();
  };
};

export const arc: Shape = (args) => {
  const through = arcThrough(args.point("from"), args.point("through"), args.point("to"));
  return (pen) => pen.addArc(through);
};

export const fromArc: Shape = (args) => {
  const given = args.take("arc") as Arc;
  return (pen) => pen.addArc(given);
};

export const fromPathData: Shape = (args) => {
  const d = args.take("pathData") as string;
  return (pen) => drawPathData(d, pen);
};

export const roundedPolygon: Shape = (args) => {
  const given = args.take("points");
  if (!Array.isArray(given)) throw invalid("points", "a list of points", given);
  const points = given.map((point, i) => args.toPoint(`points[${i}]`, point));
  const radius = args.number("radius");
  const closed = args.take("closed") !== false;
  const corners = roundCorners(points, radius, closed);
  return (pen) => {
    for (const { from, vertex, to } of corners) {
      const direction = { x: vertex.x - from.x, y: vertex.y - from.y };
      const sharp = direction.x === 0 && direction.y === 0;
      pen.addArc(sharp ? arcThrough(from, from, to) : tangentArc(from, direction, to));
    }
    if (closed) pen.closePath();
  };
};
