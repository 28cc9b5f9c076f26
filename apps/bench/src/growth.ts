/** Time and memory at one size and at ten times that. Each run has a process of its own. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { ratio, report, whole } from "./race.js";

const JOBS = "path document corners serpentine plate walk stroke sources otf ttf".split(" ");

export function measureGrowth(): void {
  const script = fileURLToPath(new URL("growth-run.ts", import.meta.url));
  const rows = JOBS.map((job) => {
    const [small, large] = [1, 10].map((times) => {
      const output = execFileSync(process.execPath, [...process.execArgv, script, job, `${times}`]);
      return JSON.parse(output.toString()) as { size: string; time: number; memory: number };
    });
    const both = (key: "time" | "memory") =>
      `${whole(small[key])} → ${whole(large[key])} (${ratio(large[key] / small[key])})`;
    return [`${small.size} → ${large.size}`, both("time"), both("memory")];
  });
  report("Growth", [["Input", "ms", "Peak memory of the process, MB"], ...rows]);
}
