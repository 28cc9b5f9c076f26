/** Finding the items that an operation works on. */
import { invalid } from "@bezarc/core/adapter";
import { isObject } from "./values.js";

/** An item, or what holds some. */
export type Artwork = paper.Item | paper.Project | paper.SymbolDefinition;

/** What lies directly within. A compound path counts as one item. */
export function partsOf(artwork: Artwork): Artwork[] | undefined {
  if ("layers" in artwork) return artwork.layers;
  if (!("matrix" in artwork)) return artwork.item ? [artwork.item] : [];
  if (artwork.className === "SymbolItem") return [(artwork as paper.SymbolItem).definition];
  return artwork.className === "CompoundPath" ? undefined : artwork.children;
}

export const isItem = (value: unknown): value is paper.Item =>
  isObject(value) && "globalMatrix" in value;

export function checkArtwork(artwork: Artwork): void {
  const { className } = Object(artwork);
  if (isItem(artwork) || className === "Project" || className === "SymbolDefinition") return;
  throw invalid("item", "a Paper item, a project or a symbol definition", artwork);
}

/** The items that hold no others, at any depth. Those of a symbol come once. */
export function leavesOf(artwork: Artwork): paper.Item[] {
  checkArtwork(artwork);
  const below = (each: Artwork): paper.Item[] =>
    partsOf(each)?.flatMap(below) ?? [each as paper.Item];
  return [...new Set(below(artwork))];
}

/** Shapes, text and rasters hold none. */
export function pathsOf(leaf: paper.Item): paper.Path[] {
  if (leaf.className === "CompoundPath") return leaf.children.flatMap(pathsOf);
  return leaf.className === "Path" ? [leaf as paper.Path] : [];
}

/** A Shape's outline as a path that is in no layer, and any other item as it is. */
export const expanded = (item: paper.Item): paper.Item =>
  item.className === "Shape" ? (item as paper.Shape).toPath(false) : item;
