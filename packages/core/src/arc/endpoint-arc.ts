import { DUST } from "../base/angle.js";
import { checkFinite, checkPoint } from "../base/check.js";
import type { Point } from "../base/types.js";
import type { Arc } from "./arc.js";
import { radiiOf, rotate } from "./ellipse.js";
import { checkSize, Frame, straighten } from "./frame.js";

/** An arc as SVG's A command gives it. */
export interface EndpointArcInit {
  from: Point;
  to: Point;
  /** One radius for a circle, or the two of an ellipse. Radii too short to reach are scaled up. */
  radius: number | Point;
  /** The angle of the ellipse's x axis, in radians: 0 by default. */
  rotation?: number;
  /** Whether to take the longer way round: false by default. */
  largeArc?: boolean;
  /** Whether the sweep is positive: false by default. */
  sweepFlag?: boolean;
}

/**
 * An arc between two points, by SVG's rules: equal points give an empty arc, and a zero radius a
 * straight one.
 * @throws RangeError or TypeError for a number that is not finite, or a negative radius.
 */
export function endpointArc(init: EndpointArcInit): Arc {
  // This is short, so that V8 inlines it and can then skip making the caller's objects.
  const { from, to, radius, rotation = 0 } = init;
  const x0 = from?.x;
  const y0 = from?.y;
  const x1 = to?.x;
  const y1 = to?.y;
  const rx = (radius as Point)?.x ?? radius;
  const ry = (radius as Point)?.y ?? radius;
  const { isFinite: finite } = Number;
  const ends = finite(x0) && finite(y0) && finite(x1) && finite(y1);
  if (!(ends && finite(rx) && rx >= 0 && finite(ry) && ry >= 0 && finite(rotation))) blame(init);
  const small = 1 - 2 * +!!init.largeArc;
  const sense = 2 * +!!init.sweepFlag - 1;
  const arc = new EndpointArc(x0, y0, x1, y1, rx, ry, rotation, small, sense);
  // Only numbers like these can make an arc too large, which has to be told now and not on use.
  if (!(x0 * x0 + y0 * y0 + x1 * x1 + y1 * y1 + rx + ry < 1e70 && rx * ry > 1e-70)) arc.frame();
  return arc;
}

/**
 * The numbers as they were given. Most such arcs are approximated once and dropped, so the frame is
 * worked out only then, and kept only if the arc is asked about itself.
 */
class EndpointArc implements Arc {
  // Only declared, so that each field is written once.
  declare private readonly x0: number;
  declare private readonly y0: number;
  declare private readonly x1: number;
  declare private readonly y1: number;
  declare private readonly rx: number;
  declare private readonly ry: number;
  declare private readonly turn: number;
  declare private readonly small: number;
  declare private readonly sense: number;
  declare private known: Frame | undefined;

  constructor(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    rx: number,
    ry: number,
    turn: number,
    small: number,
    sense: number,
  ) {
    this.x0 = x0;
    this.y0 = y0;
    this.x1 = x1;
    this.y1 = y1;
    this.rx = rx;
    this.ry = ry;
    this.turn = turn;
    this.small = small;
    this.sense = sense;
    this.known = undefined;
  }

  frame(spare?: Frame): Frame {
    if (this.known) return this.known;
    const frame = spare ?? new Frame();
    frame.x0 = this.x0;
    frame.y0 = this.y0;
    frame.x1 = this.x1;
    frame.y1 = this.y1;
    frame.rx = this.rx;
    frame.ry = this.ry;
    frame.cos = 1;
    frame.sin = 0;
    // Turning a circle there and back would only add rounding.
    if (this.turn !== 0 && this.rx !== this.ry) rotate(frame, this.turn);
    bend(frame, this.small, this.sense);
    if (!spare) this.known = frame;
    return frame;
  }

  get kind(): Arc["kind"] {
    return this.frame().kind;
  }

  get from(): Point {
    return this.frame().from;
  }

  get to(): Point {
    return this.frame().to;
  }

  get center(): Point {
    return this.frame().center;
  }

  get radius(): Point {
    return this.frame().radius;
  }

  get rotation(): number {
    return this.frame().rotation;
  }

  get start(): number {
    return this.frame().start;
  }

  get sweep(): number {
    return this.frame().sweep;
  }
}

function blame({ from, to, radius, rotation = 0 }: EndpointArcInit): void {
  checkPoint("from", from);
  checkPoint("to", to);
  radiiOf(radius);
  checkFinite("rotation", rotation);
}

/**
 * Completes an arc that has its ends, radii and rotation (SVG 2, appendix B.2.4 and B.2.5). The
 * flags come as signs, since a branch on them could not be predicted.
 * @param small 1 for the shorter way round, −1 for the longer.
 * @param sense The sign of the sweep.
 */
export function bend(arc: Frame, small: number, sense: number): Frame {
  let { rx, ry } = arc;
  if (rx === 0 || ry === 0) return straighten(arc);
  ry *= sense;
  const { cos, sin } = arc;

  // Half the chord, as it is on the unit circle. Its length is the sine of half the sweep.
  const dx = (arc.x1 - arc.x0) / 2;
  const dy = (arc.y1 - arc.y0) / 2;
  let hx = (cos * dx + sin * dy) / rx;
  let hy = (cos * dy - sin * dx) / ry;
  const square = hx * hx + hy * hy;
  let s = square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(hx, hy);
  if (s < 1e-300) return straighten(arc);

  let c = 0;
  // Only the rounding of its ends may keep a chord from being a diameter, and then it is one.
  const far = Math.abs(arc.x0) + Math.abs(arc.y0) + Math.abs(arc.x1) + Math.abs(arc.y1);
  if (square < 0.999 || 1 - square > DUST * (1 + far / Math.min(arc.rx, arc.ry))) {
    c = small * Math.sqrt(1 - square);
  } else {
    rx *= s;
    ry *= s;
    hx /= s;
    hy /= s;
    s = 1;
  }

  // The chord's midpoint, seen from the centre.
  const cotangent = c / s;
  const mx = hy * cotangent;
  const my = -hx * cotangent;
  arc.cx = arc.x0 + dx - (cos * rx * mx - sin * ry * my);
  arc.cy = arc.y0 + dy - (sin * rx * mx + cos * ry * my);
  arc.p = mx - hx;
  arc.q = my - hy;
  arc.rx = rx;
  arc.ry = ry;
  arc.c = c;
  arc.s = s;
  return checkSize(arc);
}
