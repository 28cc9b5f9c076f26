/** What the steps of the pipeline have in common. */
import { largest } from "../base/largest.js";
import type { Pair, Point } from "../base/types.js";
import type { Part } from "../outline/bend.js";
import type { Course, Cut } from "../outline/course.js";
import type { Node, Outline } from "../outline/outline.js";
import type { Reason } from "./report.js";

/** Something new in the place of a stretch of the outline that has a node in it or at its end. */
export interface Change {
  cuts: Pair<Cut>;
  /** Between ends that may have moved by rounding, to meet a neighbour. */
  make(from: Point, to: Point): Part;
  radius: number;
  /** How far its middle lies from what it replaces. Of two that cross, the deeper gives way. */
  depth: number;
  /** How much room it needs beyond its middle, and which way. */
  margin: Point;
}

/** A place where an operation has something to do. */
export interface Site {
  readonly course: Course;
  /** Undefined where it stays as it is. */
  readonly change: Change | undefined;
  /** Does as much as it can of what is clear of the rest of the shape. */
  giveWay(isClear: (change: Change) => boolean): void;
}

/** A site whose change is a corner. */
export interface CornerSite extends Site {
  /** By which all masters know it. */
  readonly node: Node;
  readonly point: Point;
  readonly asked: number;
  change: Change | undefined;
  reason: Reason | undefined;
  /** Whether it is a sharp corner, and no arc that was there. */
  readonly isNew: boolean;
  /** The nodes at the ends of its change. */
  readonly ends: Pair<Node>;
  /** Gives up its transitions, if it has any and is of use without them. */
  flatten?(): boolean;
  /** Takes a share of its radius, if it is a new corner and one that small can be made. */
  shrink?(share: number): boolean;
}

/** A change as it is drawn. Corners that have become one arc are several sites. */
export interface Drawn {
  change: Change;
  sites: CornerSite[];
}

/** Easing or rounding. */
export interface Step {
  /** An outline without the specks that are in the way, and whether that is worth a change by itself. */
  cleaned(outline: Outline, master: number): { outline: Outline; isMended: boolean };
  /** For each master, the sites of one contour in order along it, with the room shared out. */
  sitesOf(courses: Course[]): CornerSite[][];
  drawn(sites: CornerSite[]): Drawn[];
}

export const partOfChange = ({ make, cuts }: Change): Part => make(cuts[0].point, cuts[1].point);

/** Where some of a leg has to stay, the share of it that the changes at its ends may take together. */
export const MOST_OF_A_LEG = 0.9;

/** As a share of its size, the least that a change gives way to. */
const LEAST_CLEAR = 0.01;

/** The largest change that is clear. It is smaller than the one that was not, or giving way might never end. */
export function largestClear<Made extends Change>(
  make: (size: number) => Made | undefined,
  size: number,
  isClear: (change: Change) => boolean,
): Made | undefined {
  const attempt = (each: number) => {
    const made = make(each);
    return made && isClear(made) ? made : undefined;
  };
  return largest(attempt, 0.999 * size, LEAST_CLEAR);
}

export function stay(site: CornerSite, reason: Reason): void {
  site.change = undefined;
  site.reason = reason;
}

export const eachAlone = (sites: CornerSite[]): Drawn[] =>
  sites
    .filter(({ change }) => change)
    .map((site) => ({ change: site.change as Change, sites: [site] }));
