/** Keeps new corners from kinking the instances between masters. */
import { type Bezier, controls } from "../../base/bezier.js";
import { rotated } from "../../base/list.js";
import type { Pair, Point } from "../../base/types.js";
import { distance, lengthOf } from "../../base/vector.js";
import type { CornerSite } from "../../corner/site.js";
import type { Contour } from "../../outline/contour.js";
import { type Node, originOf } from "../../outline/outline.js";
import type { LinkItem } from "../place/items.js";
import type { GridSettings } from "../settings.js";
import { kinkBetweenMasters } from "./kinks.js";
import { cutStub, feetAt, mirror, takesImage } from "./mirror.js";

/** In radians, the kink that an edit may add between two masters, 5°, and what it aims at, so as to leave 1° to rounding. */
const KINK = { most: Math.PI / 36, aim: Math.PI / 45 };
/** A corner gives up this share of its size at a time, so many times at the most, and not once it spans so few steps of the grid. */
const SHRINK = { step: 0.25, times: 4, least: 5 };

/** A kink that an edit has added, and could not take out again. */
export interface NewKink {
  masters: Pair<number>;
  /** In the first of them. */
  point: Point;
  size: number;
}

type NodeKink = NewKink & { index: number; arms: Pair<Pair<Point>> };

const ringOf = (segments: Contour["segments"]): Point[] =>
  segments.flatMap((curve) => controls(curve as Bezier).slice(0, -1));

export class Steadier {
  readonly #shrunk = new Map<CornerSite, number>();

  constructor(
    private readonly sources: readonly (readonly Contour[])[],
    private readonly neighbours: Pair<number>[],
    private readonly isSmooth: (node: Node, master: number) => boolean,
    private readonly settings: GridSettings,
  ) {}

  /** Before rounding, readies the legs that would kink. Where one cannot be, corners shrink, and it gives false. */
  prepare(masters: LinkItem[][], closed: boolean): boolean {
    const given = masters.map((own) => [...own]);
    const kinks = this.#kinksOver(KINK.aim, masters, closed);
    const isReady = (index: number) => {
      // The first item of a leg that was cut has its node.
      const at = masters[0].findIndex(({ node }) => node === given[0][index].node);
      const feet = this.settings.fit.pieces ? undefined : feetAt(masters, at);
      if (!feet) return false;
      // A whole leg would bow with a wider kink than this.
      const isSlight = kinks.every((kink) => kink.index !== index || kink.size < 2 * KINK.most);
      const isWhole = isSlight && feet.every((foot) => takesImage(foot, this.settings.tolerance));
      return isWhole || cutStub(masters, feet, this.settings);
    };
    const ready = new Set(indicesOf(kinks).filter(isReady));
    return !this.#shrinkFor(
      kinks.filter(({ index }) => !ready.has(index)),
      given,
    );
  }

  /** After rounding, mirrors the handles at the nodes that kink, and gives the kinks that are left. Undefined if corners shrink for those. */
  finish(masters: LinkItem[][], closed: boolean): NewKink[] | undefined {
    let kinks = this.#kinksOver(KINK.aim, masters, closed);
    // A line that becomes a curve has a new arm at its other end too.
    for (let pass = 0; pass < 2 && kinks.length > 0 && !this.settings.fit.pieces; pass++) {
      for (const index of indicesOf(kinks)) mirror(feetAt(masters, index) ?? [], this.settings);
      kinks = this.#kinksOver(KINK.most, masters, closed);
    }
    if (this.#shrinkFor(kinks, masters)) return undefined;
    return kinks.map(({ masters, point: { x, y }, size }) => ({ masters, point: { x, y }, size }));
  }

  /** Tells whether any corner did shrink. */
  #shrinkFor(kinks: NodeKink[], masters: LinkItem[][]): boolean {
    // To shrink a corner in two masters would mend nothing, so its worst kink says in which.
    const culprits = new Map<Node, CornerSite>();
    for (const kink of kinks.sort((a, b) => a.size - b.size))
      for (const site of culpritsOf(kink, masters)) culprits.set(site.node, site);
    return [...culprits.values()].filter((site) => this.#shrinks(site)).length > 0;
  }

  #shrinks(site: CornerSite): boolean {
    const times = this.#shrunk.get(site) ?? 0;
    this.#shrunk.set(site, times + 1);
    const [from, to] = site.change?.cuts.map(({ point }) => point) ?? [];
    return (
      times < SHRINK.times &&
      distance(from, to) > SHRINK.least * this.settings.grid &&
      site.shrink?.(1 - SHRINK.step) === true
    );
  }

  #kinksOver(limit: number, masters: LinkItem[][], closed: boolean): NodeKink[] {
    if (this.neighbours.length === 0) return [];
    const rings = masters.map((items) => {
      const ring: Point[] = [];
      for (const { link } of items)
        for (let k = 0; k < link.points.length - 1; k++) ring.push(link.points[k]);
      return ring;
    });
    const kinks: NodeKink[] = [];
    let at = 0;
    for (const [index, { node, kept, link }] of masters[0].entries()) {
      const isOld = (index === 0 && !closed) || (kept && masters[0].at(index - 1)?.kept);
      for (const pair of isOld ? [] : this.neighbours) {
        const { size, arms } = kinkBetweenMasters([rings[pair[0]], rings[pair[1]]], at);
        if (size <= limit || !pair.every((m) => this.isSmooth(masters[m][index].node, m))) continue;
        if (size > limit + this.#kinkBefore(node, pair))
          kinks.push({ masters: pair, point: rings[pair[0]][at], size, index, arms });
      }
      at += link.points.length - 1;
    }
    return kinks;
  }

  #kinkBefore(node: Node, pair: Pair<number>): number {
    const { kind, contour, segment } = originOf(node);
    if (kind !== "given" || !pair.every((m) => this.isSmooth(originOf(node), m))) return 0;
    const around = (m: number) => {
      const { segments } = this.sources[m][contour];
      return ringOf(rotated(segments, segment));
    };
    return kinkBetweenMasters([around(pair[0]), around(pair[1])], 0).size;
  }
}

const indicesOf = (kinks: NodeKink[]) => [...new Set(kinks.map(({ index }) => index))];

/** The corners at the ends of a leg beside a node, in the master where they leave that leg's arm too short. */
function culpritsOf({ masters: pair, index, arms }: NodeKink, masters: LinkItem[][]): CornerSite[] {
  return [0, 1].flatMap((side) => {
    const ratios = [0, 1].map((m) => lengthOf(arms[side][m]) / lengthOf(arms[1 - side][m]) || 0);
    const items = masters[pair[Number(ratios[1] < ratios[0])]];
    const itemAt = (offset: number) =>
      items.at((index + side - 1 + offset) % items.length) as LinkItem;
    return itemAt(0).drawn
      ? []
      : [itemAt(-1), itemAt(1)].flatMap(({ drawn }) => drawn?.sites ?? []);
  });
}
