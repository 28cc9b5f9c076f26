const counted = (count: number) => Math.round(count).toLocaleString("en");

/** Bounds on the work for one drawing, far beyond what a glyph could hold. */
const LIMITS = {
  points: [500_000, (most: number) => `flatten beyond the limit of ${counted(most)} points`],
  /** Crossings can grow as the square of the segments. Each is two cuts. */
  cuts: [100_000, (most: number) => `cross beyond the limit of ${counted(most / 2)} times`],
  /** Edges that fan out from one place are all compared, though they never cross. */
  pairs: [
    50_000_000,
    (most: number) => `are tangled beyond the limit of ${counted(most)} pairs of edges`,
  ],
  /** Each side of each border asks whether a shape or a clip covers it. */
  overlaps: [10_000_000, (most: number) => `overlap beyond the limit of ${counted(most)} times`],
} as const;

export class Budget {
  spent = 0;
  readonly #most: number;

  /** @param leeway How many times the usual limit a large drawing gets. */
  constructor(
    private readonly kind: keyof typeof LIMITS,
    leeway = 1,
  ) {
    this.#most = LIMITS[kind][0] * leeway;
  }

  /** @throws RangeError beyond the limit. */
  spend(amount: number): void {
    this.spent += amount;
    if (this.spent <= this.#most) return;
    throw new RangeError(`The outlines ${LIMITS[this.kind][1](this.#most)}`);
  }
}
