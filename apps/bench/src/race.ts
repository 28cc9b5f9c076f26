const WARM_UP = 5;

/** Results go here, so that the optimiser cannot drop the work. */
export const sink: unknown[] = new Array(64).fill(null);

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The median time of each runner, in milliseconds. They take turns, each round starting with the
 * next, so that a busy machine or one runner's garbage slows them all alike.
 */
export function race(runners: (() => unknown)[], rounds: number): number[] {
  const times = runners.map((): number[] => []);
  for (let round = 0; round < WARM_UP + rounds; round++) {
    for (let turn = 0; turn < runners.length; turn++) {
      const index = (round + turn) % runners.length;
      const start = performance.now();
      sink[0] = runners[index]();
      if (round >= WARM_UP) times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}

/** Prints a Markdown table. */
export function report(title: string, [heading, ...rows]: string[][]): void {
  const lines = [heading, heading.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}

export const whole = (value: number): string => Math.round(value).toLocaleString("en");
export const ratio = (value: number): string => `${value.toFixed(2)}×`;
export const percent = (share: number): string => `${(100 * share).toPrecision(3)}%`;
