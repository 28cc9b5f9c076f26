/** Keeps new corners from kinking the instances between masters. */
import { type Bezier, controls } from "../../base/bezier.js";
import type { Pair, Point } from "../../base/types.js";
import { distance } from "../../base/vector.js";
import type { CornerSite } from "../../corner/site.js";
import type { Contour } from "../../outline/contour.js";
import { type Node, originOf } from "../../outline/outline.js";
import type { LinkItem } from "../place/items.js";
import { kinkBetweenMasters } from "./kinks.js";

/** In radians, the kink that an edit may add between two masters: 5°. */
export const MOST_KINK = Math.PI / 36;
/** Of which rounding may add this much: 1°. */
export const FOR_THE_GRID = Math.PI / 180;
/** A corner gives up this share of its size at a time, so many times at the most, and not once it spans so few steps of the grid. */
const SHRINK = { step: 0.25, times: 4, least: 6 };

/** A kink that an edit has added, and could not take out again. */
export interface NewKink {
  masters: Pair<number>;
  /** In the first of them. */
  point: Point;
  size: number;
}

const ringOf = ({ segments }: Contour): Point[] =>
  segments.flatMap((curve) => controls(curve as Bezier).slice(0, -1));

export class Steadier {
  readonly #shrunk = new Map<CornerSite, number>();

  constructor(
    private readonly sources: readonly (readonly Contour[])[],
    private readonly neighbours: Pair<number>[],
    private readonly isSmooth: (node: Node, master: number) => boolean,
    private readonly grid: number,
  ) {}

  /** Shrinks the corners of a contour that add a kink over the limit, and tells whether there were any. */
  shrinkCorners(masters: LinkItem[][], closed: boolean, limit: number): boolean {
    const kinks = this.#kinksOver(limit, masters, closed).sort((a, b) => b.size - a.size);
    const culprits = kinks.flatMap(({ masters: pair, index, arms }) =>
      culpritsAt(
        pair.map((m) => masters[m]),
        index,
        arms,
      ),
    );
    const shrinks = (site: CornerSite) => {
      const times = this.#shrunk.get(site) ?? 0;
      this.#shrunk.set(site, times + 1);
      const [from, to] = site.change?.cuts.map(({ point }) => point) ?? [];
      return (
        times < SHRINK.times &&
        distance(from, to) > SHRINK.least * this.grid &&
        site.shrink(1 - SHRINK.step)
      );
    };
    // To shrink a corner in two masters would mend nothing, so its worst kink says in which.
    const chosen = culprits.filter(
      (site, i) => culprits.findIndex(({ node }) => node === site.node) === i,
    );
    return chosen.filter(shrinks).length > 0;
  }

  kinksOf(masters: LinkItem[][], closed: boolean): NewKink[] {
    return this.#kinksOver(MOST_KINK, masters, closed).map(
      ({ masters, point: { x, y }, size }) => ({ masters, point: { x, y }, size }),
    );
  }

  #kinksOver(limit: number, masters: LinkItem[][], closed: boolean) {
    const kinks: (NewKink & { index: number; arms: Pair<Pair<number>> })[] = [];
    const rings = masters.map((items) => {
      const ring: Point[] = [];
      for (const {
        link: { points },
      } of this.neighbours.length > 0 ? items : []) {
        for (let k = 0; k < points.length - 1; k++) ring.push(points[k]);
      }
      return ring;
    });
    for (
      let index = 0, at = 0;
      index < masters[0].length;
      at += masters[0][index++].link.points.length - 1
    ) {
      const { node, kept } = masters[0][index];
      if ((index === 0 && !closed) || (kept && masters[0].at(index - 1)?.kept)) continue;
      for (const pair of this.neighbours) {
        const { size, arms } = kinkBetweenMasters([rings[pair[0]], rings[pair[1]]], at);
        if (size <= limit || !pair.every((m) => this.isSmooth(masters[m][index].node, m))) continue;
        if (size > limit + this.#kinkBefore(node, pair))
          kinks.push({ masters: pair, point: rings[pair[0]][at], size, index, arms });
      }
    }
    return kinks;
  }

  #kinkBefore(node: Node, pair: Pair<number>): number {
    const { kind, contour, segment } = originOf(node);
    if (kind !== "given" || !pair.every((m) => this.isSmooth(originOf(node), m))) return 0;
    const [a, b] = pair.map((m) => this.sources[m][contour]);
    const at = ringOf({ ...a, segments: a.segments.slice(0, segment) }).length;
    return kinkBetweenMasters([ringOf(a), ringOf(b)], at).size;
  }
}

/** The corners at the ends of a leg beside a node, in the master where they leave that leg's arm too short. */
function culpritsAt(pair: LinkItem[][], index: number, arms: Pair<Pair<number>>): CornerSite[] {
  return [0, 1].flatMap((side) => {
    const ratios = arms.map((own) => own[side] / own[1 - side] || 0);
    const items = pair[Number(ratios[1] < ratios[0])];
    const itemAt = (offset: number) =>
      items.at((index + side - 1 + offset) % items.length) as LinkItem;
    return itemAt(0).drawn
      ? []
      : [itemAt(-1), itemAt(1)].flatMap(({ drawn }) => drawn?.sites ?? []);
  });
}
