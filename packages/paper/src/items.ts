/** Finding the items that an operation works on. */
import { invalid } from "@bezarc/core/adapter";
import { isObject } from "./values.js";

/** An item, or what holds some. */
export type Holder = paper.Item | paper.Project | paper.SymbolDefinition;

/** One, or a list such as `project.selectedItems`. */
export type Artwork = Holder | readonly Holder[];

/** What lies directly within. A compound path counts as one item. */
export function partsOf(artwork: Holder): Holder[] | undefined {
  if ("layers" in artwork) return artwork.layers;
  if (!("matrix" in artwork)) return artwork.item ? [artwork.item] : [];
  if (artwork.className === "SymbolItem") return [(artwork as paper.SymbolItem).definition];
  return artwork.className === "CompoundPath" ? undefined : artwork.children;
}

export const isItem = (value: unknown): value is paper.Item =>
  isObject(value) && "globalMatrix" in value;

function checkHolder(name: string, value: unknown): void {
  const { className } = Object(value);
  if (isItem(value) || className === "Project" || className === "SymbolDefinition") return;
  throw invalid(name, "a Paper item, a project or a symbol definition", value);
}

/** What was given, checked. A selection lists an item beside its parent, and it counts once. */
export function rootsOf(artwork: Artwork): Holder[] {
  const isList = Array.isArray(artwork);
  const given: Holder[] = isList ? [...artwork] : [artwork as Holder];
  for (const [i, each] of given.entries())
    checkHolder(isList ? `At index ${i}, the item` : "item", each);
  const all = new Set(given);
  const isWithin = ({ parent }: paper.Item): boolean =>
    Boolean(parent) && (all.has(parent) || isWithin(parent));
  return [...all].filter((each) => !(isItem(each) && isWithin(each)));
}

/** The items that hold no others, at any depth. Those of a symbol come once. */
export function leavesOf(artwork: Artwork): paper.Item[] {
  const below = (each: Holder): paper.Item[] =>
    partsOf(each)?.flatMap(below) ?? [each as paper.Item];
  return [...new Set(rootsOf(artwork).flatMap(below))];
}

/** Shapes, text and rasters hold none. */
export function pathsOf(leaf: paper.Item): paper.Path[] {
  if (leaf.className === "CompoundPath") return leaf.children.flatMap(pathsOf);
  return leaf.className === "Path" ? [leaf as paper.Path] : [];
}

/** A Shape's outline as a path that is in no layer, and any other item as it is. */
export const expanded = (item: paper.Item): paper.Item =>
  item.className === "Shape" ? (item as paper.Shape).toPath(false) : item;
