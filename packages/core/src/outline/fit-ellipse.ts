/** An ellipse as Canvas and three.js take it, where a radius or the sweep may be 0. */
import { type CenterArcInit, centerArc } from "../arc/center-arc.js";
import { frameOf } from "../arc/frame.js";
import { extremeAngles, pointAt } from "../arc/split.js";
import { controls, fromControls } from "../base/bezier.js";
import { transformPoint } from "../base/matrix.js";
import type { Options, Point } from "../base/types.js";
import type { Fit } from "./bend.js";
import { fitArc } from "./fit.js";
import { lineBetween } from "./segment.js";

export type Ellipse = Required<CenterArcInit> & { radius: Point };

/**
 * With one radius of 0, an ellipse runs to and fro along its other axis, in lines. With `pieces`
 * it gets that many curves instead, as every other ellipse does.
 */
export function fitEllipse(ellipse: Ellipse, options: Options): Fit {
  const { center, radius, rotation, start, sweep } = ellipse;
  const arc = centerArc(ellipse);
  if ((radius.x === 0) === (radius.y === 0) || sweep === 0) return fitArc(arc, options);

  // It is a circle, pressed flat.
  const circle = centerArc({ center: { x: 0, y: 0 }, radius: radius.x + radius.y, start, sweep });
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const axes = radius.x > 0 ? ([cos, sin, 0, 0] as const) : ([0, 0, -sin, cos] as const);
  const pressed = (point: Point) => transformPoint(point, [...axes, center.x, center.y]);
  if (options.pieces) {
    const fit = fitArc(circle, options);
    return {
      ...fit,
      curves: fit.curves.map((curve) => fromControls(controls(curve).map(pressed))),
    };
  }
  const frame = frameOf(circle);
  const stops = [
    arc.from,
    ...extremeAngles(frame).map((at) => pressed(pointAt(frame, at))),
    arc.to,
  ];
  const curves = stops.slice(1).map((stop, i) => lineBetween(stops[i], stop));
  return { curves, curvatureError: 0, distanceError: 0 };
}
