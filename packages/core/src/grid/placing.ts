/** Places a contour on a font's grid, with the same points in every master. */
import { type Bezier, fromControls } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import { angleBetween } from "../base/vector.js";
import { NEARLY_STRAIGHT } from "../corner/course.js";
import type { Draft } from "../corner/draft.js";
import type { Placing } from "../corner/placing.js";
import { REASONS } from "../corner/report.js";
import { type Drawn, stay } from "../corner/site.js";
import { kinkBetween } from "../measure/joints.js";
import type { Contour } from "../outline/contour.js";
import { type Node, nodeLike, type Outline } from "../outline/outline.js";
import { endOf, type Segment, startOf } from "../outline/segment.js";
import { conformed, type LinkItem } from "./masters/conform.js";
import { spanMergedCorners } from "./masters/merged.js";
import type { NewKink, Steadier } from "./masters/steady.js";
import { cornerLinks } from "./place/corner-links.js";
import { curvesOfLink, isPointLink, type Link, lastOf, linkOf, tangentOf } from "./place/links.js";
import { pin, placeLinks } from "./place/place.js";
import {
  gradeOf,
  isSmooth,
  type RoundCorner,
  sidesShown,
  WIDEST_FORCED_KINK,
} from "./place/showing.js";
import { snap } from "./place/snap.js";
import type { GridSettings } from "./settings.js";

/** Masters never use a leg up, or an instance would have nothing to take its direction from. */
const MOST_OF_A_LEG = 0.9;

/** In steps of the grid: one for each corner, and one between them. */
const LEAST_LEG = 3;

/** A corner in each master that has it. */
interface SharedCorner {
  node: Node;
  masters: ({ drawn: Drawn; corner: RoundCorner } | undefined)[];
}

const keyOf = ({ x, y }: Point) => `${x} ${y}`;

export class GridPlacing implements Placing {
  readonly leastLeg: number;
  /** Those between masters that shrinking a corner did not mend. */
  readonly kinks: NewKink[] = [];
  /** The corners that are one cubic in every master, since some master is too small for more. */
  readonly #compact = new Set<Node>();
  readonly #sources: { segments: Set<Segment>; nodes: Set<string> }[];

  constructor(
    masters: readonly (readonly Contour[])[],
    private readonly settings: GridSettings,
    private readonly steadier?: Steadier,
  ) {
    this.leastLeg = LEAST_LEG * settings.grid;
    this.#sources = masters.map((contours) => {
      const segments = new Set(contours.flatMap((contour) => contour.segments));
      const nodes = [...contours.map(({ start }) => start), ...Array.from(segments, endOf)];
      return {
        segments,
        nodes: new Set(nodes.filter((node) => !this.#isOnGrid([node.x, node.y])).map(keyOf)),
      };
    });
  }

  isCorner(before: Segment, after: Segment, isMarkedSmooth: boolean): boolean {
    const curves = [before, after] as Bezier[];
    const { size, rounding } = kinkBetween(curves[0], curves[1]);
    const isForced = curves[0].length + curves[1].length > 8 && rounding <= this.settings.grid;
    return size > (Number(isForced) + Number(isMarkedSmooth)) * WIDEST_FORCED_KINK;
  }

  usable({ length }: { length: number }, masters: number): number {
    return masters > 1 ? MOST_OF_A_LEG * length : length;
  }

  place(drafts: Draft[]): Outline<Bezier>[] | undefined {
    const { closed } = drafts[0].course.outline;
    const shared = sharedCorners(drafts);
    const links = new Map(shared.map((corner) => [corner.node, this.#linksOf(corner)]));
    if ([...links.values()].includes(undefined)) return undefined;
    const own = drafts.map((draft, m) => this.#itemsOf(draft, m, links as Map<Node, LinkItem[][]>));
    if (own.length > 1) spanMergedCorners(own);
    const masters = conformed(own, closed);
    for (const [m, items] of masters.entries())
      this.#placeItems(items, closed, this.#sources[m].nodes);
    if (!shared.map((corner) => this.#shows(corner, masters, closed)).every(Boolean))
      return undefined;

    const kinks = this.steadier ? this.steadier.kinksOf(masters, closed) : [];
    if (!kinks) return undefined;
    this.kinks.push(...kinks);

    const keepsPoints = this.settings.fit.pieces !== undefined;
    const needed = masters[0].map(
      (_, i) => keepsPoints || masters.some((own) => !isPointLink(own[i].link)),
    );
    if (!needed.includes(true)) needed[0] = true;
    return masters.map((items, m) => outlineOf(items, needed, drafts[m].course.outline));
  }

  /** Each master's links for a corner, before rounding. Undefined if it had to give something up. */
  #linksOf(shared: SharedCorner): LinkItem[][] | undefined {
    const present = shared.masters.filter((each) => each !== undefined);
    const corners = present.map(({ corner }) => corner);
    const { isNew } = present[0].drawn.sites[0];
    const isCompact = this.#compact.has(shared.node);
    // An arc that was there can do with one transition, and a new corner needs both.
    const isHidden = (corner: RoundCorner) => {
      const shown = isSmooth(corner) ? sidesShown(corner, this.settings) : [true];
      return isNew ? shown.includes(false) : !shown.includes(true);
    };
    const hidden = isCompact
      ? -1
      : shared.masters.findIndex((each) => each && isHidden(each.corner));
    const links = hidden < 0 ? cornerLinks(corners, this.settings, isCompact) : undefined;
    if (!links)
      return this.#concede(shared, hidden < 0 ? shared.masters.findIndex(Boolean) : hidden);

    const [start] = present[0].drawn.sites[0].ends;
    const nodes = links[0].map((_, i) => (i === 0 ? start : nodeLike(start, "added")));
    let next = 0;
    return shared.masters.map((each) =>
      links[each ? next++ : 0].map((link, i) => ({ link, node: nodes[i], drawn: each?.drawn })),
    );
  }

  /** A new corner gives up its transitions first. An old arc stays as it is. */
  #concede({ node, masters }: SharedCorner, master: number): undefined {
    const { drawn, corner } = masters[master] as NonNullable<SharedCorner["masters"][number]>;
    if (
      masters.length > 1 &&
      drawn.sites[0].isNew &&
      isSmooth(corner) &&
      !this.#compact.has(node)
    ) {
      this.#compact.add(node);
      for (const each of masters)
        for (const site of each?.drawn.sites ?? []) site.reason ??= REASONS.plain;
      return;
    }
    for (const site of drawn.sites)
      if (masters.length > 1 || !site.flatten()) stay(site, REASONS.coarse);
  }

  #itemsOf(
    { course, entries }: Draft,
    master: number,
    corners: Map<Node, LinkItem[][]>,
  ): LinkItem[] {
    return entries.flatMap(({ part, node, index, drawn }, i): LinkItem[] => {
      if (drawn) {
        const [first, ...others] = (corners.get(drawn.sites[0].node) as LinkItem[][])[master];
        return [{ ...first, node }, ...others];
      }
      const curve = part as Bezier;
      const isGiven = this.#sources[master].segments.has(curve);
      const isFinal =
        isGiven || (curve === course.segment(index as number) && this.#isOnGrid(curve));
      const item = { link: linkOf(curve), node, kept: isFinal ? curve : undefined, isGiven };
      // A master whose radius is 0 has all the points of the others' corner on its sharp one.
      const others = corners.get(node)?.[master];
      const before = entries.at(i - 1)?.part as Bezier;
      if (
        !others ||
        others[0].drawn ||
        entries.at(i - 1)?.drawn ||
        !this.isCorner(before, curve, false)
      )
        return [item];
      if (kinkBetween(before, curve).size <= NEARLY_STRAIGHT) return [item];
      const point = startOf(curve);
      const collapsed = ({ link, node }: LinkItem) => ({
        node,
        link: { ...link, points: linkOf(fromControls(link.points.map(() => point))).points },
      });
      return [...others.map(collapsed), item];
    });
  }

  /** @param offGrid The source's own nodes that are not on the grid, and stay so. */
  #placeItems(items: LinkItem[], closed: boolean, offGrid: Set<string>): void {
    const ring = items.filter(({ link }) => !isPointLink(link));
    const empty = new Set(items.filter(({ link }) => isPointLink(link)));
    if (ring.length === 0) return;
    for (const [i, { link, node, kept }] of ring.entries()) {
      const before = closed || i > 0 ? ring.at(i - 1) : undefined;
      const spot = link.points[0];
      if (before) before.link.points[before.link.points.length - 1] = spot;
      const isSharp =
        !before ||
        Math.abs(angleBetween(tangentOf(before.link, 1), tangentOf(link, 0))) > 2 * NEARLY_STRAIGHT;
      const isOld = kept || before?.kept || offGrid.has(keyOf(spot));
      if (isOld) spot.holdsX = spot.holdsY = true;
      spot.old =
        Boolean(isOld) || node.kind === "given" || (isSharp && node.kind === "crossing") || !before;
    }
    const end = lastOf(ring[ring.length - 1].link);
    if (!closed) [end.old, end.holdsX, end.holdsY] = [true, true, true];
    for (const { link } of ring) if (link.points[0].old) pin(link.points[0], this.settings.grid);
    placeLinks(
      ring.flatMap(({ link, kept }) => (kept ? [] : link)),
      this.settings,
    );

    let node = ring[0].link.points[0];
    for (const item of items) {
      if (empty.has(item) || isPointLink(item.link)) item.link.points.fill(node);
      node = lastOf(item.link);
    }
  }

  /** Whether rounding has left enough of a corner. If not, it gives something up. */
  #shows(shared: SharedCorner, masters: LinkItem[][], closed: boolean): boolean {
    const isCompact = this.#compact.has(shared.node);
    const grades = shared.masters.map((each, m) => {
      if (!each) return undefined;
      const ring = masters[m].filter(({ link }) => !isPointLink(link));
      const links = ring.flatMap(({ link, drawn }) => (drawn === each.drawn ? link : []));
      const beside = (link: Link | undefined, end: number) => {
        const at = ring.findIndex((item) => item.link === link) + (end ? 1 : -1);
        // Where it ends at an old node, that may be a sharp one.
        return link?.points.at(-end)?.old
          ? undefined
          : (closed ? ring.at(at % ring.length) : ring[at])?.link;
      };
      return gradeOf(
        each.corner,
        links,
        [beside(links[0], 0), beside(links.at(-1), 1)],
        this.settings,
        isCompact,
      );
    });
    const isSmoothStill =
      !isCompact && shared.masters.some((each) => each && isSmooth(each.corner));
    // A tiny arc in a hairline master is no reason to leave the bold ones sharp.
    const failing = grades.includes("lost")
      ? grades.indexOf("lost")
      : isSmoothStill || !grades.includes("good")
        ? grades.indexOf("poor")
        : -1;
    if (failing >= 0) this.#concede(shared, failing);
    return failing < 0;
  }

  #isOnGrid(numbers: readonly number[]): boolean {
    return numbers.every((value) => snap(value, this.settings.grid) === value);
  }
}

function sharedCorners(drafts: Draft[]): SharedCorner[] {
  const found = new Map<Node, SharedCorner>();
  for (const [m, { entries }] of drafts.entries()) {
    for (const { part, drawn } of entries) {
      if (!drawn) continue;
      const { node } = drawn.sites[0];
      const shared = found.get(node) ?? { node, masters: drafts.map(() => undefined) };
      shared.masters[m] = { drawn, corner: part as RoundCorner };
      found.set(node, shared);
    }
  }
  return [...found.values()];
}

/** @param needed Whether each item has a length in any master. */
function outlineOf(
  items: LinkItem[],
  needed: boolean[],
  { closed, convex }: Outline,
): Outline<Bezier> {
  const segments: Bezier[] = [];
  const nodes: Node[] = [];
  let dropped: Node | undefined;
  for (const [i, { link, node, kept }] of items.entries()) {
    // Of the nodes that fall on one point, the source's own is kept.
    const own = dropped && node.kind === "added" ? dropped : node;
    dropped = needed[i] ? undefined : own;
    for (const [k, curve] of !needed[i] ? [] : (kept ? [kept] : curvesOfLink(link)).entries()) {
      segments.push(curve);
      nodes.push(k === 0 ? own : nodeLike(node, "implied"));
    }
  }
  return {
    start: startOf(segments[0]),
    segments,
    closed,
    nodes,
    convex,
    errors: [],
  };
}
