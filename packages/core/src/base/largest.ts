/** The one search for the largest thing that fits. */

/** It ends within this share of a size that failed. */
const NEAR_ENOUGH = 1 / 1024;
/** Or once it leaves no more than this share of the room. */
const SPARE = 0.02;

/** A size, and the share of the room that it took. */
interface SizeTrial {
  size: number;
  fill: number;
}

/** For a search that is likely to end where some room runs out, and whose attempts each start from the last. */
interface Foresight<T> {
  guess: number;
  /** One from before the search. */
  trial: SizeTrial | undefined;
  fillOf(made: T): number;
}

/** The size that should all but fill the room. The fill grows as some power of the size, which two trials tell. */
export function foreseen({ size, fill }: SizeTrial, other?: SizeTrial): number {
  const power = (other && Math.log(fill / other.fill) / Math.log(size / other.size)) || 1;
  return size * ((1 - SPARE / 2) / fill) ** (1 / Math.max(power, 0.5));
}

/**
 * What can be made at the largest size up to `most`. It goes down in widening steps, and then up
 * again to what is foreseen, or by halving.
 * @param least The share of its first size below which it gives up.
 */
export function largest<T>(
  make: (size: number) => T | undefined,
  most: number,
  least: number,
  foresight?: Foresight<T>,
): T | undefined {
  const first = Math.min(foresight?.guess ?? most, most);
  let [low, failed] = [first, Infinity];
  let best = make(first);
  for (let factor = 0.7; !best && low > least * first; factor *= 0.85) {
    failed = low;
    low *= factor;
    best = make(low);
  }
  let earlier = foresight?.trial;
  for (let streak = 1; best && low < most && failed - low > NEAR_ENOUGH * low; streak++) {
    const trial = { size: low, fill: foresight?.fillOf(best) ?? 0 };
    const isFull = trial.fill > 1 - SPARE;
    // What was asked is worth one try if it is so near.
    if (isFull && (low < (1 - 2 * SPARE) * most || failed <= most)) break;
    const hoped = isFull || !foresight ? most : Math.min(foreseen(trial, earlier), most);
    // An attempt may fail for having started far away. After three that succeed, it gets another.
    const isDoubted = foresight && streak === 3 && failed > (1 + SPARE) * low;
    const next = hoped < failed ? hoped : isDoubted ? failed : Math.sqrt(low) * Math.sqrt(failed);
    const made = make(next);
    if (made) [earlier, low, best] = [trial, next, made];
    else [failed, streak] = [next, 0];
    if (failed === low) [failed, streak] = [Infinity, 0];
  }
  return best;
}
