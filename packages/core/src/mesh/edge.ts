/** The ribs of an extrusion: an edge that is as wide as was asked wherever it can be. */
import { stepsIn } from "../base/list.js";
import type { Point } from "../base/types.js";
import { distance } from "../base/vector.js";
import { boxOf, holds, padded } from "../outline/box.js";
import { folds, insetOf, twists } from "./inset.js";
import type { Island } from "./islands.js";
import { areaOf, Chords, coincide, piecesIn } from "./polygons.js";
import { type Post, perimeterOf, postsOf } from "./posts.js";
import { easeReach, findStems } from "./room.js";
import type { Rib } from "./solid.js";

/** Where the edge folds all the same, it shrinks by this much, and by more in each round. */
const SHRINK = 0.9;

/**
 * @param least A reach below this is none, since its rows would run together.
 * @param step The turn between the ribs that round a notch.
 */
export function ribsAround({ rims, grain }: Island, full: number, least: number, step: number) {
  const reach = full < least ? 0 : full;
  const loops = rims.map((rim) => postsOf(rim, reach, step));
  if (reach === 0) return loops.map((posts) => ribsOf({ posts, inset: posts }));
  findStems(loops, reach);
  const bands = loops.map((posts) => bandOn(posts, reach, least, grain));
  // This ends, since an edge of no reach cannot fold.
  for (let round = 1; ; round++) {
    const faulty = new Set(
      [...bands.flatMap(foldsIn), ...clashesOf(bands)].filter(({ reach }) => reach > 0),
    );
    if (faulty.size === 0) return bands.map(ribsOf);
    for (const post of faulty) post.room = post.reach * SHRINK ** Math.ceil(round / 2);
    for (const [i, posts] of loops.entries()) {
      if (posts.some((post) => faulty.has(post))) bands[i] = bandOn(posts, reach, least, grain);
    }
  }
}

/** The edge along one rim: its posts, and their points on the face. */
interface Band {
  posts: Post[];
  inset: Point[];
}

function bandOn(all: Post[], full: number, least: number, grain: number): Band {
  easeReach(all, full, least);
  const posts = withoutSpares(all);
  return { posts, inset: insetOf(posts, grain) };
}

/** A chord needs posts only where the reach changes, and one more, whose tilt is then none. */
function withoutSpares(posts: Post[]): Post[] {
  return posts.filter(({ spare, reach }, i) => {
    if (!spare) return true;
    for (let j = i - 2; j <= i + 2; j++) {
      if (Math.abs((posts.at(j % posts.length) as Post).reach - reach) > 1e-3 * reach) return true;
    }
    return false;
  });
}

/** The posts at which a band folds or twists. */
function foldsIn({ posts, inset }: Band): Post[] {
  if (!(areaOf(posts) * areaOf(inset) > 0)) return posts;
  const faulty: Post[] = [];
  for (let i = 0; i < posts.length; i++) {
    const j = (i + 1) % posts.length;
    const [from, to] = [posts[i], posts[j]];
    if (folds(from, to, inset[i], inset[j])) faulty.push(from, to);
    else if (twists(from, to, inset[i], inset[j])) faulty.push(from.reach > to.reach ? from : to);
  }
  return faulty;
}

/** The posts at which bands run into one another, or over a whole hole. */
function clashesOf(bands: Band[]): Post[] {
  const insets = bands.map(({ inset }) => inset);
  const chords = new Chords(insets);
  const crossing = chords.crossings().flat();
  if (crossing.length > 0) {
    return crossing.flatMap(({ loop, index }) => {
      const { posts } = bands[loop];
      return [posts[index], posts[(index + 1) % posts.length]];
    });
  }
  const inFace = new Set(piecesIn(insets, chords).flat());
  return bands
    .filter(({ inset }) => !inFace.has(inset))
    .flatMap((lost) => {
      const box = boxOf(lost.inset);
      const isNear = (post: Post) => holds(padded(box, 2 * post.reach), boxOf([post]));
      return bands.flatMap(({ posts }) => posts.filter(isNear));
    });
}

function ribsOf({ posts, inset }: Band): Rib[] {
  const { next, previous } = stepsIn(posts);
  const ribs = posts.map((post, i): Rib => {
    const { tangent, length, reach } = post;
    const [before, after] = [previous(i), next(i)];
    const rib = { outer: post, inner: inset[i], tangent, length, reach, change: undefined };
    if (posts[before].reach === posts[after].reach) return rib;
    // The nearer neighbour says more about the slope here.
    const [back, on] = [distance(posts[before], post), distance(post, posts[after])];
    const falling = back && (reach - posts[before].reach) / back;
    const rising = on && (posts[after].reach - reach) / on;
    const slope = back && on ? (falling * on + rising * back) / (back + on) : falling + rising;
    const isGathered = coincide(inset[before], inset[after]);
    const along = distance(inset[before], inset[after]) / (back + on);
    const change = isGathered
      ? { reach: slope, along: 0, inward: 0 }
      : { reach: slope, along: Math.max(along, 0.5), inward: slope };
    return { ...rib, change };
  });
  ribs.push({ ...ribs[0], length: perimeterOf(posts) });
  return ribs;
}
