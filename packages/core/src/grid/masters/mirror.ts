/**
 * A node whose two handles are mirror images in every master is smooth in every instance. So a leg
 * takes the image of its corner's handle, and the corner keeps its radius.
 */
import { type Bezier, controls, fromControls, partOf, pointOn } from "../../base/bezier.js";
import type { Point } from "../../base/types.js";
import { advance, distance, dot, minus } from "../../base/vector.js";
import { nodeLike } from "../../outline/outline.js";
import { footOn } from "../../outline/segment.js";
import type { LinkItem } from "../place/items.js";
import { type Link, linkOf, withHandles } from "../place/links.js";
import type { GridSettings } from "../settings.js";

/** A leg is cut only where that leaves most of it, and room for a cut at its other end. */
const MOST_CUT = 0.45;
/** As a share of the longest image, the far handle of a stub with which the thin and the bold masters stray alike. */
const FAR_HANDLE = 0.6;

/** Where a corner meets its leg, in one master. */
interface Footing {
  leg: LinkItem;
  /** The end of the leg that is at the corner. */
  end: 0 | 1;
  image: Point;
}

/** By master. Undefined unless just one side of the node is a corner. */
export function feetAt(masters: LinkItem[][], index: number): Footing[] | undefined {
  const isCorner = (at: number) => masters.some((own) => own.at(at)?.drawn);
  if (isCorner(index) === isCorner(index - 1)) return undefined;
  const end = isCorner(index) ? 1 : 0;
  return masters.map((own) => {
    const [leg, corner] = [own.at(index - end), own.at(index + end - 1)] as LinkItem[];
    const [node, handle] = fromEnd(corner.link, 1 - end);
    return { leg, end, image: advance(node, minus(node, handle), 1) };
  });
}

const fromEnd = ({ points }: Link, end: number) => (end ? points.toReversed() : points);

/** How far a cubic lies from a curve that it stands for, at a few places. */
function strayOf(points: Point[], old: Bezier): number {
  const cubic = fromControls(points);
  const strayAt = (t: number) =>
    distance(pointOn(cubic, t), pointOn(old, footOn(old, pointOn(cubic, t), t)));
  return Math.max(strayAt(0.3), strayAt(0.5), strayAt(0.7));
}

/**
 * Whether a leg has room for the image, and keeps its shape with it.
 * @param leeway By how much it may overstep that, for what rounding has done.
 */
export function takesImage({ leg, end, image }: Footing, tolerance: number, leeway = 1): boolean {
  const points = withHandles(fromEnd(leg.link, end), 0);
  return (
    points.length === 4 &&
    2 * distance(points[0], image) <= leeway * distance(points[0], points[3]) &&
    dot(minus(points[2], image), minus(points[3], points[0])) >= 0 &&
    strayOf(points.with(1, image), fromControls(points)) <= leeway * tolerance
  );
}

/**
 * Before rounding, cuts a stub off a leg that is too long to take the images as a whole. Its one
 * handle is the image, and its other the same share of the next in every master, so neither node
 * can kink. Tells whether there was room, and the leg has kept its shape.
 */
export function cutStub(
  masters: LinkItem[][],
  feet: Footing[],
  { tolerance, fit }: GridSettings,
): boolean {
  const legs = feet.map(({ leg, end }) => fromEnd(leg.link, end));
  if (legs[0].length > 3 && !feet[0].leg.link.cubic) return false;
  const shares = legs.map((points, m) => {
    const speed = (points.length - 1) * distance(points[0], points[1]);
    return (3 * distance(points[0], feet[m].image)) / speed;
  });
  const ratio = FAR_HANDLE * Math.max(...shares);
  const parts = legs.map((points, m) => {
    // A cubic follows a curve best where its handles make up two thirds of its length.
    const t = (shares[m] + ratio) / (2 + ratio);
    const curve = fromControls(points);
    const [old, rest] = [partOf(curve, 0, t), partOf(curve, t, 1)];
    const [node, ahead] = controls(rest);
    const handle = advance(node, minus(node, ahead), (ratio * (points.length - 1)) / 3);
    const stub = [points[0], feet[m].image, handle, node];
    return t <= MOST_CUT && strayOf(stub, old) <= tolerance ? [stub, controls(rest)] : undefined;
  });
  if (parts.includes(undefined)) return false;

  const node = nodeLike(feet[0].leg.node, "added");
  for (const [m, { leg, end }] of feet.entries()) {
    const [stub, rest] = (parts[m] as Point[][]).map((own) =>
      linkOf(fromControls(end ? own.reverse() : own)),
    );
    stub.cubic = fit.degree === 3;
    const [first, second] = end ? [rest, stub] : [stub, rest];
    masters[m].splice(
      masters[m].indexOf(leg),
      1,
      { link: first, node: leg.node },
      { link: second, node },
    );
  }
  return true;
}

/** After rounding, gives a leg its images if it can take them. */
export function mirror(feet: Footing[], { grid, tolerance, fit }: GridSettings): void {
  if (!feet.every((foot) => takesImage(foot, tolerance, 1.5))) return;
  for (const { leg, end, image } of feet) {
    const points = withHandles(leg.link.points, grid).with(end ? -2 : 1, image);
    leg.link = {
      points,
      cubic: leg.link.cubic || (leg.link.points.length === 2 && fit.degree === 3),
    };
    leg.kept = undefined;
  }
}
