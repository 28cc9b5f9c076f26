/** Bounds on the work for one icon, far beyond what a glyph could hold. */
const LIMITS = {
  points: [500_000, "The outlines flatten beyond the limit of 500,000 points"],
  /** Crossings can grow as the square of the segments. Each is two cuts. */
  cuts: [100_000, "The outlines cross beyond the limit of 50,000 times"],
  /** Long edges side by side are all compared, though they never cross. */
  pairs: [50_000_000, "The outlines are tangled beyond the limit of 50,000,000 pairs of edges"],
  /** Each side of each border asks whether a shape or a clip covers it. */
  overlaps: [10_000_000, "The shapes overlap beyond the limit of 10,000,000 times"],
} as const;

export class Budget {
  spent = 0;
  readonly #most: number;

  constructor(private readonly kind: keyof typeof LIMITS) {
    this.#most = LIMITS[kind][0];
  }

  /** @throws RangeError beyond the limit. */
  spend(amount: number): void {
    this.spent += amount;
    if (this.spent > this.#most) throw new RangeError(LIMITS[this.kind][1]);
  }
}
