/** What translucent fills make together, as a browser works it out. */
import type { Fill } from "@bezarc/svg/picture";

/** A fill at some place, with the share of it that its masks let through there. */
interface Coat {
  fill: Fill;
  level: number;
}

/** The weights of a luminance mask. */
function luminanceOf({ color }: Fill): number {
  const rgb = Number.parseInt(color.slice(1), 16);
  return (0.2125 * (rgb >> 16) + 0.7154 * ((rgb >> 8) & 255) + 0.0721 * (rgb & 255)) / 255;
}

/**
 * The opacity of some coats over one another, and their luminance on black.
 * @param depth How many groups they are known to share.
 */
export function composite(coats: Coat[], depth = 0): { opacity: number; luminance: number } {
  let [opacity, luminance] = [0, 0];
  for (let start = 0, end = 1; start < coats.length; start = end++) {
    const { fill, level } = coats[start];
    const { groups = [] } = fill;
    const group = groups[depth];
    while (group && coats[end]?.fill.groups?.[depth] === group) end++;
    const top = group
      ? composite(coats.slice(start, end), depth + 1)
      : { opacity: 1, luminance: luminanceOf(fill) };
    const share =
      group?.opacity ?? groups.reduce((own, each) => own / each.opacity, level * fill.opacity);
    const left = 1 - share * top.opacity;
    opacity = share * top.opacity + left * opacity;
    luminance = share * top.luminance + left * luminance;
  }
  return { opacity, luminance };
}
