/** Places a contour on a font's grid, with the same points in every master. */
import { type Bezier, fromControls } from "../base/bezier.js";
import type { Draft } from "../corner/draft.js";
import type { Placing } from "../corner/placing.js";
import { REASONS } from "../corner/report.js";
import { type Drawn, MOST_OF_A_LEG, stay } from "../corner/site.js";
import { kinkBetween } from "../measure/joints.js";
import type { Contour } from "../outline/contour.js";
import { NEARLY_STRAIGHT } from "../outline/course.js";
import type { Leg } from "../outline/leg.js";
import { type Node, nodeLike, type Outline, originOf, redrawn } from "../outline/outline.js";
import { endOf, type Segment, startOf } from "../outline/segment.js";
import { conformed } from "./masters/conform.js";
import { spanMergedCorners } from "./masters/merged.js";
import type { NewKink, Steadier } from "./masters/steady.js";
import { cornerLinks } from "./place/corner-links.js";
import { cornersIn, keyOf, type LinkItem, placeItems } from "./place/items.js";
import { isLevel } from "./place/levels.js";
import { curvesOfLink, isPointLink, linkOf } from "./place/links.js";
import { ROOMY } from "./place/place.js";
import {
  gradeOf,
  isSmooth,
  type RoundCorner,
  sidesShown,
  WIDEST_FORCED_KINK,
} from "./place/showing.js";
import { snap } from "./place/snap.js";
import type { GridSettings } from "./settings.js";

/** In steps of the grid: one for each corner, and one between them. */
const LEAST_LEG = 3;

/** A corner in each master that has it. */
interface SharedCorner {
  node: Node;
  masters: ({ drawn: Drawn; corner: RoundCorner } | undefined)[];
}

export class GridPlacing implements Placing {
  readonly leastLeg: number;
  /** Those between masters that could not be mended. */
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

  /** Masters never use a leg up, or an instance would have nothing to take its direction from. A slanted one keeps a few steps of the grid too. */
  usable({ length, ahead }: Leg, masters: number): number {
    if (masters === 1) return length;
    const { grid } = this.settings;
    const least = isLevel(ahead) ? 0 : Math.min(ROOMY * grid, length - 2 * LEAST_LEG * grid);
    return Math.min(MOST_OF_A_LEG * length, length - least);
  }

  place(drafts: Draft[]): Outline<Bezier>[] | undefined {
    const { closed } = drafts[0].course.outline;
    const shared = sharedCorners(drafts);
    const links = new Map(shared.map((corner) => [corner.node, this.#linksOf(corner)]));
    if ([...links.values()].includes(undefined)) return undefined;
    const own = drafts.map((draft, m) => this.#itemsOf(draft, m, links as Map<Node, LinkItem[][]>));
    // One curve is what can be shared out.
    if (this.#compacts(shared, spanMergedCorners(own))) return undefined;
    const masters = conformed(own, closed);
    if (this.steadier?.prepare(masters, closed) === false) return undefined;

    for (const [m, items] of masters.entries())
      placeItems(items, closed, this.#sources[m].nodes, this.settings);
    // A curve that has shrunk to a point would interpolate against real ones.
    const lost = masters.flatMap(drawnAsPoints);
    if (this.#compacts(shared, lost)) return undefined;
    const placed = masters.map((items) => cornersIn(items, closed));
    if (!shared.map((corner) => this.#shows(corner, placed)).every(Boolean)) return undefined;
    const kinks = this.steadier ? this.steadier.finish(masters, closed) : [];
    if (!kinks) return undefined;
    this.kinks.push(...kinks);

    const keepsPoints = this.settings.fit.pieces !== undefined;
    const needed = masters[0].map(
      (_, i) => keepsPoints || masters.some((own) => !isPointLink(own[i].link)),
    );
    if (!needed.includes(true)) needed[0] = true;
    const inner = sharedJoints(masters);
    return masters.map((items, m) => placedOutline(items, needed, inner, drafts[m].course.outline));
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
    if (!links && this.#makeCompact(shared)) return this.#linksOf(shared);
    if (!links)
      return this.#concede(shared, hidden < 0 ? shared.masters.findIndex(Boolean) : hidden);

    const [start] = present[0].drawn.sites[0].ends;
    const nodes = links[0].map((_, i) => (i === 0 ? start : nodeLike(start, "added")));
    let next = 0;
    return shared.masters.map((each) =>
      links[each ? next++ : 0].map((link, i) => ({ link, node: nodes[i], drawn: each?.drawn })),
    );
  }

  /** Makes a new, smooth corner one cubic in every master, unless it is that already. */
  #makeCompact({ node, masters }: SharedCorner): boolean {
    const present = masters.filter((each) => each !== undefined);
    if (
      masters.length === 1 ||
      this.#compact.has(node) ||
      !present[0].drawn.sites[0].isNew ||
      !isSmooth(present[0].corner)
    )
      return false;
    this.#compact.add(node);
    for (const site of present.flatMap(({ drawn }) => drawn.sites)) site.reason ??= REASONS.plain;
    return true;
  }

  /** Makes those corners compact that have one of some changes, and tells whether any was not. */
  #compacts(shared: SharedCorner[], changes: (Drawn | undefined)[]): boolean {
    const own = shared.filter(({ masters }) =>
      masters.some((each) => each && changes.includes(each.drawn)),
    );
    return own.filter((corner) => this.#makeCompact(corner)).length > 0;
  }

  /** A new corner gives up its transitions first. An old arc stays as it is. */
  #concede(shared: SharedCorner, master: number): undefined {
    if (this.#makeCompact(shared)) return;
    for (const site of shared.masters[master]?.drawn.sites ?? []) {
      if (shared.masters.length > 1 || !site.flatten?.()) stay(site, REASONS.coarse);
    }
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
      const isOfSpline = [node, entries[i + 1]?.node].some((end) => end?.kind === "implied");
      const isFinal =
        isGiven ||
        (curve === course.segment(index as number) && (isOfSpline || this.#isOnGrid(curve)));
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

  /** Whether rounding has left enough of a corner. If not, it gives something up. */
  #shows(shared: SharedCorner, placed: ReturnType<typeof cornersIn>[]): boolean {
    const isCompact = this.#compact.has(shared.node);
    const grades = shared.masters.map((each, m) => {
      const { links = [], legs = [] } = (each && placed[m].get(each.drawn)) ?? {};
      return each && gradeOf(each.corner, links, legs, this.settings, isCompact);
    });
    const failing = grades.findIndex((grade) => grade !== undefined && grade !== "good");
    if (failing < 0) return true;
    const isPlain = isCompact || !shared.masters.some((each) => each && isSmooth(each.corner));
    if (!isPlain || !grades.includes("good")) return this.#concede(shared, failing) ?? false;
    // A speck of a corner in a hairline master is no reason to leave the bold ones sharp.
    for (const [m, each] of shared.masters.entries()) {
      for (const site of grades[m] === "lost" ? (each?.drawn.sites ?? []) : [])
        site.reason = REASONS.coarse;
    }
    return true;
  }

  #isOnGrid(numbers: readonly number[]): boolean {
    return numbers.every((value) => snap(value, this.settings.grid) === value);
  }
}

const drawnAsPoints = (items: LinkItem[]) =>
  items.filter(({ drawn, link }) => drawn && isPointLink(link)).map(({ drawn }) => drawn);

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

/** The implied nodes within each item, the same in all masters. An older one is stored once a curve beside it changes. */
function sharedJoints(masters: LinkItem[][]): Node[][] {
  return masters[0].map(({ node, link }, i) => {
    if (originOf(node).kind === "implied") {
      const isIntact = masters.every((own) => own[i].kept && own.at(i - 1)?.kept);
      const shared = isIntact ? node : nodeLike(node, "added");
      for (const own of masters) own[i].node = shared;
    }
    return link.points.slice(link.cubic ? 4 : 3).map(() => nodeLike(node, "implied"));
  });
}

/** @param needed Whether each item has a length in any master. */
function placedOutline(
  items: LinkItem[],
  needed: boolean[],
  inner: Node[][],
  source: Outline,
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
      nodes.push(k === 0 ? own : inner[i][k - 1]);
    }
  }
  return { ...redrawn(source, segments, nodes), errors: [] };
}
