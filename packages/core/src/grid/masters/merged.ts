/** Two corners of one master may be one in another, where the leg between them has shrunk to nothing. */
import { angleBetween } from "../../base/vector.js";
import type { Drawn } from "../../corner/site.js";
import { type Node, originOf } from "../../outline/outline.js";
import type { LinkItem } from "../place/items.js";
import { tangentOf } from "../place/links.js";

/** Gives such a corner the outer nodes of the two, so that its curve is shared out among theirs, and lists those corners. */
export function spanMergedCorners(masters: LinkItem[][]): Drawn[] {
  const merged: Drawn[] = [];
  if (masters.every((own) => own.length === masters[0].length)) return merged;
  const places = masters.map(
    (own) => new Map(own.map(({ node }, i): [Node, number] => [originOf(node), i])),
  );
  for (const [m, own] of masters.entries()) {
    for (const [i, item] of own.entries()) {
      // The way from this end of a corner to the next corner, across a leg.
      const way = item.drawn === own.at(i - 1)?.drawn ? 0 : item.drawn ? -1 : 1;
      for (const [k, other] of way === 0 ? [] : masters.entries()) {
        const at = places[k].get(originOf(item.node));
        if (k === m || at === undefined) continue;
        const itemAt = (index: number) => other.at(index % other.length) as LinkItem;
        const { drawn } = itemAt(way > 0 ? at + 1 : at - 2);
        let end = at + way;
        while (
          drawn &&
          Math.abs(end - at) < other.length &&
          itemAt(way > 0 ? end : end - 1).drawn === drawn
        )
          end += way;
        if (!drawn) continue;
        const turnTo = (index: number) =>
          Math.abs(angleBetween(tangentOf(item.link, 0), tangentOf(itemAt(index).link, 0)));
        const isLacking = [at + way, end].every(
          (index) => !places[m].has(originOf(itemAt(index).node)),
        );
        if (!isLacking || turnTo(end) >= turnTo(at)) continue;
        item.node = itemAt(end).node;
        merged.push((item.drawn ?? own.at(i - 1)?.drawn) as Drawn);
        break;
      }
    }
  }
  return merged;
}
