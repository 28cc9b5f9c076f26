/** A path between its rings. A place on it is a ring's index, plus a share of the way to the next. */
import { indexBelow } from "../base/list.js";
import { root } from "../base/root.js";
import { advance3, angle3, distance3, length3, minus3, type Point3 } from "../base/space.js";
import { axisToward, carried, type Ring, rollTo, turned } from "./rings.js";

/** A ring anywhere, with the curvature there as a vector toward its centre. */
interface Seat extends Ring {
  bend: Point3;
}

const STRAIGHT = { x: 0, y: 0, z: 0 };

export class Rail {
  readonly length: number;
  /** The place of the last ring. */
  readonly end: number;
  readonly #lengths: number[];

  constructor(
    readonly rings: Ring[],
    readonly closed: boolean,
  ) {
    this.#lengths = rings.map(({ length }) => length);
    this.end = rings.length - 1;
    this.length = this.#lengths[this.end];
  }

  /** The place at a share of the length. */
  placeAt(share: number): number {
    const lengths = this.#lengths;
    if (share === 0 || share === 1) return share * this.end;
    const i = indexBelow(lengths, share * this.length);
    return i + ((share * this.length - lengths[i]) / (lengths[i + 1] - lengths[i]) || 0);
  }

  /** Round a closed rail, places go on into the next lap. */
  at(place: number): Seat {
    const laps = this.closed ? Math.floor(place / this.end) : 0;
    const i = Math.min(Math.floor(place - laps * this.end), this.end - 1);
    const seat = seatBetween(this.rings[i], this.rings[i + 1], place - laps * this.end - i);
    seat.length += laps * this.length;
    return seat;
  }
}

function seatBetween(from: Ring, to: Ring, share: number): Seat {
  const { way } = to;
  if (share === 0 || share === 1) {
    const bend = way?.stretch.bendAt(share ? way.t1 : way.t0) ?? STRAIGHT;
    return { ...(share ? to : from), bend };
  }
  // So it is across a gap, round a sharp corner, and where the path stands still.
  let point = advance3(from.point, minus3(to.point, from.point), share);
  const turn = share * angle3(from.tangent, to.tangent);
  let tangent = turned(from.tangent, axisToward(from, to.tangent), turn);
  let bend = STRAIGHT;
  if (way && to.length > from.length) {
    // So short a way is nearly its chord, however unevenly its parameter runs.
    const { stretch, t0, t1 } = way;
    const start = stretch.at(t0).point;
    const wanted = share * distance3(start, stretch.at(t1).point);
    const t = root((each) => distance3(start, stretch.at(each).point) - wanted, t0, t1);
    const exact = stretch.at(t);
    point = exact.point;
    if (length3(exact.tangent) > 0) tangent = exact.tangent;
    bend = stretch.bendAt(t);
  }
  const twist = rollTo(from, to);
  const normal = turned(carried(from, tangent), tangent, share * twist);
  return { point, tangent, normal, bend, length: from.length + share * (to.length - from.length) };
}
