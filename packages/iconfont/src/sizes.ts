/** What the sizes of a set's icons say: where its baseline goes, and which icons do not belong. */
import type { Picture } from "@bezarc/svg/picture";
import { DESCENDER, UNITS_PER_EM } from "./metrics.js";
import type { IconNote } from "./notes.js";

/** An icon's height in the units of its viewBox, and in the pixels that it was drawn for. */
export interface Heights {
  units: number;
  grid: number;
}

/** Fewer lines than this are no grid, but a cropped or a normalised viewBox. */
const LEAST_GRID = 8;
/** A `height` below this is not taken for the size that an icon was drawn for. */
const LEAST_SIZE = 16;
/** An icon is far from the others if it is scaled this much more or less. */
const FAR = 2;

const rounded = (value: number) => Number(value.toPrecision(5));

/** A viewBox may be finer than the pixels, as 960 units are on 20, or be in millimetres. */
export function heightsOf({ viewHeight = 0, height }: Picture): Heights {
  const [units, pixels] = [rounded(viewHeight), rounded(height)];
  const isFiner = !Number.isInteger(units) || (pixels >= LEAST_SIZE && units % pixels === 0);
  return { units, grid: isFiner ? pixels : units };
}

/** The most frequent value, or the greatest of several, and how often it comes. */
function commonest(values: number[]): [value: number, count: number] {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([a, m], [b, n]) => n - m || b - a)[0];
}

/**
 * In font units. Browsers put the baseline between two rows of pixels, so the edges of an icon are
 * sharp only if the baseline is a line of its grid.
 * @param height The height that the user gave all icons.
 */
export function descenderOf(icons: Heights[], height?: number, descent?: number): number {
  // Subtracted, since negating would make -0 of 0.
  if (descent !== undefined) return 0 - Math.round(descent * UNITS_PER_EM);
  const [grid, count] = height ? [height, icons.length] : commonest(icons.map((icon) => icon.grid));
  if (2 * count <= icons.length || !Number.isInteger(grid) || grid < LEAST_GRID) return DESCENDER;
  const step = UNITS_PER_EM / grid;
  return -Math.round(step * Math.round((grid * -DESCENDER) / UNITS_PER_EM));
}

/** For icons that each fill the em, and so are not drawn to one scale. */
export function outliersOf(icons: Map<string, Heights>): IconNote[] {
  const [height] = commonest([...icons.values()].map((icon) => icon.units));
  const [grid] = commonest([...icons.values()].map((icon) => icon.grid));
  const isFar = (a: number, b: number) => Math.max(a / b, b / a) >= FAR;
  return [...icons].flatMap(([icon, heights]) => {
    const { units } = heights;
    if (!isFar(units, height) || !isFar(heights.grid, grid)) return [];
    return {
      icon,
      line: undefined,
      message: `its height is ${units} where that of others is ${height}, so it is drawn at ${Number((height / units).toPrecision(2))} times their scale`,
      cause: "a height far from the others'",
      advice: `If all are in the same units, --height ${height} gives them one scale.`,
    };
  });
}
