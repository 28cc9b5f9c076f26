import type { CornerReport } from "@bezarc/core";
import { counted, say } from "../terminal.js";

const shown = (value: number) => Number(value.toPrecision(6));

/** The corners of a run that are not as they were asked for. */
export class Shortfalls {
  readonly #counts = new Map<string, number>();

  constructor(
    private readonly verbose: boolean,
    private readonly noun: string,
  ) {}

  add(place: string, { point, asked, radius, reason }: CornerReport): void {
    if (!reason) return;
    const what = radius === 0 ? "left" : radius < asked ? "smaller" : "less smooth";
    const key = `${what}: ${reason}`;
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
    const size = what === "smaller" ? `radius ${shown(radius)}, not ${shown(asked)}` : what;
    if (this.verbose) say(`${place}: at ${shown(point.x)}, ${shown(point.y)}: ${size}: ${reason}`);
  }

  /** Summed up by their reason. */
  lines(): string[] {
    const sorted = [...this.#counts].sort((a, b) => b[1] - a[1]);
    const lines = sorted.map(([key, count]) => `  ${counted(count, this.noun)} ${key}`);
    return this.verbose || lines.length === 0
      ? lines
      : [...lines, "Add --verbose for each one's place."];
  }
}
