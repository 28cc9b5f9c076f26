/** How dark each colour of an icon is as ink: from 0 for paper to 1 for the strongest. */
import type { Fill } from "@bezarc/svg/picture";
import { areaOf, areasOf, fillOf, type PaintLayer, type Patch } from "./layers.js";

/** A colour that is brighter than this is white. */
const WHITE = 0.95;
/** One colour stands out on another if their brightness differs by this share of the icon's range. */
const CONTRAST = 0.25;
/** A colour that is nearer to the paper than this share of the furthest is a tint. */
const TINT = 0.6;
/** Well above the half by which a stroke lies on its own fill. */
const MOSTLY = 0.7;
/** A backdrop covers this share of the page. */
const BACKDROP = 0.9;

/** How strong a fill looks on white. */
const darknessOf = (layer: PaintLayer) => layer.opacity * (1 - fillOf(layer).brightness);

/**
 * The layer that fills the page behind the icon, if there is one. A dark one under light shapes is
 * no backdrop, but a tile with holes.
 */
export function backdropOf(
  patches: Patch[],
  shown: PaintLayer[],
  pageArea: number,
): PaintLayer | undefined {
  const [lowest, ...others] = shown;
  if (others.length === 0) return undefined;
  const covered = patches.filter(
    ({ layers, beneath, onPage }) =>
      onPage && (layers.includes(lowest) || beneath.includes(lowest)),
  );
  if (areaOf(covered) < BACKDROP * pageArea) return undefined;
  const darkness = darknessOf(lowest);
  const isLike = (layer: PaintLayer) =>
    fillOf(layer).color === fillOf(lowest).color && layer.opacity <= lowest.opacity;
  if (others.every(isLike)) return undefined;
  const hasDarker = others.some((layer) => darknessOf(layer) > darkness);
  const hasLighter = others.some((layer) => darknessOf(layer) < darkness - CONTRAST);
  const isBackdrop = darkness < CONTRAST || (hasDarker && (darkness < 0.5 || !hasLighter));
  return isBackdrop ? lowest : undefined;
}

/**
 * The shade of each layer. White is paper, and so is a light shape on a dark one. A tint is faint, and
 * so is a colour on which a darker shape would be lost. Any other colour is full ink.
 */
export function shadesOf(
  patches: Patch[],
  layers: PaintLayer[],
  backdrop?: PaintLayer,
): Map<PaintLayer, number> {
  const fills = layers.map(fillOf);
  const darkest = fills.reduce((least, { brightness }) => Math.min(least, brightness), 1);
  // An icon of one colour is ink, and so is a white one, which is meant for a dark page.
  if (darkest > WHITE || fills.every(({ color }) => color === fills[0].color)) {
    return new Map(layers.map((layer) => [layer, 1]));
  }

  const isPaper = backdrop?.fill && backdrop.opacity > WHITE && backdrop.fill.brightness > darkest;
  const paper = isPaper ? fillOf(backdrop) : { color: "#ffffff", brightness: 1 };
  const depthOf = ({ brightness }: Fill) =>
    Math.max(paper.brightness - brightness, 0) / (paper.brightness - darkest);
  const depths = new Map(layers.map((layer) => [layer, depthOf(fillOf(layer))]));
  const { holes, grounds } = stacksOf(patches, depths);
  const furthest = fills.reduce(
    (most, { color }) => Math.max(most, darkerBy(color, paper.color)),
    1,
  );

  const shadeOf = (layer: PaintLayer, depth: number) => {
    const { color, brightness } = fillOf(layer);
    const strength = darkerBy(color, paper.color) / furthest;
    if (holes.has(layer) || (brightness > WHITE && strength < 0.1)) return 0;
    if (strength >= TINT && !grounds.has(layer)) return 1;
    // A bright colour such as yellow shows more than its brightness says.
    return Math.max(depth, strength / 3);
  };
  return new Map([...depths].map(([layer, depth]) => [layer, shadeOf(layer, depth)]));
}

/** The most that any channel of one `#rrggbb` is below the other's. */
function darkerBy(color: string, paper: string): number {
  const channel = (hex: string, at: number) => Number.parseInt(hex.slice(at, at + 2), 16);
  return Math.max(0, ...[1, 3, 5].map((at) => channel(paper, at) - channel(color, at)));
}

/** The layers that lie mostly on darker ones, and those on which a darker one mostly lies. */
function stacksOf(patches: Patch[], depths: Map<PaintLayer, number>) {
  const overlaps = new Map<
    PaintLayer,
    { onDarker: number; onLighter: number; lighter: Set<PaintLayer> }
  >();
  for (const { layers, beneath, area } of patches) {
    const stack = [...beneath, ...layers].filter((layer) => depths.has(layer));
    const top = stack[stack.length - 1];
    const rise = (under: PaintLayer) => (depths.get(top) ?? 0) - (depths.get(under) ?? 0);
    const under = stack.findLast((layer) => Math.abs(rise(layer)) > CONTRAST);
    if (!under || !layers.includes(top)) continue;
    const overlap = overlaps.get(top) ?? { onDarker: 0, onLighter: 0, lighter: new Set() };
    overlap[rise(under) < 0 ? "onDarker" : "onLighter"] += area;
    if (rise(under) > 0) overlap.lighter.add(under);
    overlaps.set(top, overlap);
  }
  const areas = areasOf(patches);
  const [holes, grounds] = [new Set<PaintLayer>(), new Set<PaintLayer>()];
  for (const [layer, { onDarker, onLighter, lighter }] of overlaps) {
    const most = MOSTLY * (areas.get(layer) ?? 0);
    if (onDarker > most) holes.add(layer);
    if (onLighter > most) for (const each of lighter) grounds.add(each);
  }
  return { holes, grounds };
}
