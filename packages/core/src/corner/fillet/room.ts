/** Gives the corners of one contour their legs, and each the largest radius that those have room for. */
import { stepsIn } from "../../base/list.js";
import type { Pair } from "../../base/types.js";
import type { Course } from "../../outline/course.js";
import { Leg } from "../../outline/leg.js";
import { REASONS } from "../report.js";
import { stay } from "../site.js";
import type { Fillet } from "./fillet.js";
import { FLAT, rectangleScale } from "./rectangle.js";
import { type Claim, share } from "./share.js";

/** A corner that turns by less than this, 12°, may be a facet of a flattened curve. A sharper one can take its place. */
const FACET = Math.PI / 15;

export interface Room {
  /** The indices of the nodes that no corner may pass, beside those of the corners. */
  stops: number[];
  /** Whether a corner keeps to the two segments beside it, so that like shapes get like results. */
  bySegment: boolean;
  /** Whether corners may use up the line between them, and become one arc. */
  merges: boolean;
  /** How much of a leg the corners at its ends may take together. */
  usable(leg: Leg): number;
}

/** A node at which legs end, and how much a sharper corner there has taken before and after it. */
interface Post {
  index: number;
  fillet: Fillet | undefined;
  taken: Pair<number>;
}

export function shareRoom(course: Course, fillets: Fillet[], room: Room): void {
  const { count, outline } = course;
  const wanted = fillets.filter(({ asked, reason }) => asked > 0 && !reason);
  const facets = new Set(room.bySegment ? [] : wanted.filter(({ turn }) => Math.abs(turn) < FACET));
  // By the index of the node, so that they come out in order.
  const posts = new Array<Post | undefined>(count + 1).fill(undefined);
  const post = (index: number, fillet?: Fillet) => {
    posts[index] = { index, fillet, taken: [0, 0] };
  };
  for (const index of room.bySegment ? outline.segments.keys() : room.stops) post(index);
  for (const fillet of fillets) if (!facets.has(fillet)) post(fillet.index);
  for (const index of outline.closed ? [] : [0, count]) post(index);
  for (const rank of [wanted.filter((fillet) => !facets.has(fillet)), [...facets]]) {
    if (rank.length === 0) continue;
    for (const fillet of rank) post(fillet.index, fillet);
    const standing = posts.filter((each) => each !== undefined);
    fitAll(course, withoutCovered(course, standing), room);
    for (const each of standing) {
      each.taken = each.fillet?.change?.reaches ?? each.taken;
      each.fillet = undefined;
    }
  }
}

/** The posts but for the facets that a corner has taken. */
function withoutCovered(course: Course, posts: Post[]): Post[] {
  const covered = new Set<Post>();
  for (const [i, { index, taken }] of posts.entries()) {
    if (taken[0] === 0) continue;
    for (const way of [-1, 1]) {
      for (let k = i + way; posts.at(k % posts.length)?.fillet; k += way) {
        const other = posts.at(k % posts.length) as Post;
        const at = other.index + Math.floor(k / posts.length) * course.count;
        if (
          course.lengthBetween(Math.min(at, index), Math.max(at, index)) >
          taken[Number(way > 0)] + course.noise
        )
          break;
        covered.add(other);
        stay(other.fillet as Fillet, REASONS.covered);
      }
    }
  }
  return posts.filter((post) => !covered.has(post));
}

function fitAll(course: Course, posts: Post[], room: Room): void {
  const { previous, next } = stepsIn(posts);
  const legOf = (i: number, side: number) => {
    const { index, taken } = posts[side ? next(i) : previous(i)];
    const round = side ? Number(next(i) <= i) : -Number(previous(i) >= i);
    return new Leg(course, posts[i].index, index + round * course.count, taken[1 - side]);
  };
  const claims = posts.map(({ fillet }, i): Claim | undefined => {
    if (!fillet) return undefined;
    const legs: Pair<Leg> = [legOf(i, 0), legOf(i, 1)];
    const rooms = legs.map(room.usable) as Pair<number>;
    // A leg that meets itself has half of its length for each end.
    const wants = fillet.claim(legs, posts.length > 1 ? rooms : [rooms[0] / 2, rooms[1] / 2]);
    const most = (fillet.change?.radius ?? fillet.most) / fillet.most;
    return wants && { wants, needs: [...wants], legs: rooms, linked: false, most };
  });
  const fillets = posts.map(({ fillet }, i) => claims[i] && fillet);
  const scale = room.merges ? scaleAsRectangle(course, posts, claims) : undefined;
  for (const [i, claim] of claims.entries()) {
    const fillet = fillets[i];
    if (!claim || !fillet) continue;
    claim.linked = claims[next(i)] !== undefined;
    if (scale !== undefined) claim.most = scale;
    for (const side of room.merges ? [0, 1] : []) {
      const other = fillets[side ? next(i) : previous(i)];
      if (scale !== undefined || (other && mayMerge(fillet, other)))
        claim.needs[side] = fillet.most * fillet.tangent;
    }
  }

  const made = claims.filter((claim) => claim !== undefined);
  const shares = share(made);
  const sizes = made.map(({ most }, i) => Math.min(most, ...shares[i]));
  const steps = stepsIn(made);
  for (const [i, fillet] of fillets.filter((each) => each !== undefined).entries()) {
    const { wants, needs, legs } = made[i];
    fillet.squeezed = [0, 1].some((side) => {
      const other = side ? steps.next(i) : steps.previous(i);
      const theirs = made[side ? i : other].linked ? made[other].wants[1 - side] * sizes[other] : 0;
      return needs[side] < wants[side] && wants[side] * sizes[i] + theirs > legs[side] * (1 + FLAT);
    });
    const reach = sizes[i] * fillet.most * (fillet.squeezed ? fillet.tangent : fillet.reach);
    fillet.fitWithin(
      fillet.isBetweenLines ? [reach, reach] : [wants[0] * shares[i][0], wants[1] * shares[i][1]],
    );
  }
}

/** Two such corners are one arc if they use up the line between them. */
const mayMerge = (a: Fillet, b: Fillet) =>
  a.isBetweenLines &&
  b.isBetweenLines &&
  a.turn * b.turn > 0 &&
  Math.abs(a.most / b.most - 1) < FLAT;

/** By how much all four radii shrink, if the contour is a rectangle. */
function scaleAsRectangle(
  course: Course,
  posts: Post[],
  claims: (Claim | undefined)[],
): number | undefined {
  if (posts.length !== 4 || !course.outline.closed || !course.straight.every(Boolean))
    return undefined;
  if (posts.some(({ fillet, taken }) => taken[0] > 0 || fillet?.isBetweenLines === false))
    return undefined;
  const radii = posts.map(({ fillet }, i) => (claims[i] && fillet?.most) ?? 0);
  return rectangleScale(
    posts.map(({ index }) => ({ ...course.point(index), z: 0 })),
    radii,
  );
}
