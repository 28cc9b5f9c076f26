/** `bezarc font` beside fantasticon, each as a whole process that writes a TTF, its CSS, a page and a map. */
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { folderOf } from "@bezarc/testing/corpus";
import { median, ratio, report, whole } from "./race.js";

const ROUNDS = 7;
const BEZARC = fileURLToPath(new URL("../../../packages/cli/bin/bezarc.js", import.meta.url));
const FANTASTICON = createRequire(import.meta.url).resolve("fantasticon/bin/fantasticon");

/** Has a process report the CPU time of all its threads as it exits. */
const REPORTER = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from "node:fs";
  import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => writeSync(3, JSON.stringify(process.cpuUsage())));
`)}`;

const COMMANDS = [
  (icons: string, out: string) => [
    ...[FANTASTICON, icons, "-o", out, "--font-height", "1200", "--normalize"],
    ...["--font-types", "ttf", "--asset-types", "css", "html", "json"],
  ],
  (icons: string, out: string) => [BEZARC, "font", icons, "-o", join(out, "icons.ttf")],
];

/** In milliseconds. */
function timesOf(args: string[]): { wall: number; cpu: number } {
  const start = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, ["--import", REPORTER, ...args], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  const wall = performance.now() - start;
  if (status !== 0) throw new Error(`${args[0]} failed: ${stderr}`);
  const { user, system } = JSON.parse(String(output[3])) as NodeJS.CpuUsage;
  return { wall, cpu: (user + system) / 1000 };
}

function rowsFor(title: string, icons: string, scratch: string): string[][] {
  const runs = COMMANDS.map((): ReturnType<typeof timesOf>[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const i of round % 2 ? [1, 0] : [0, 1]) {
      runs[i].push(timesOf(COMMANDS[i](icons, mkdtempSync(join(scratch, "out-")))));
    }
  }
  return (["wall", "cpu"] as const).map((clock) => {
    const [theirs, ours] = runs.map((each) => median(each.map((times) => times[clock])));
    const label = `${title}, ${clock === "cpu" ? "CPU time" : "wall clock"}`;
    return [label, whole(theirs), whole(ours), ratio(theirs / ours)];
  });
}

export function compareFonts(): void {
  const scratch = mkdtempSync(join(tmpdir(), "bezarc-bench-"));
  try {
    const source = folderOf("bootstrap-icons");
    const files = readdirSync(source).sort();
    const rows = [files, files.slice(0, 500)].flatMap((chosen) => {
      const icons = join(scratch, `${chosen.length}`);
      mkdirSync(icons);
      for (const file of chosen) copyFileSync(join(source, file), join(icons, file));
      return rowsFor(`${whole(chosen.length)} icons`, icons, scratch);
    });
    const heading = ["bootstrap-icons to TTF", "fantasticon, ms", "bezarc, ms", "Speed"];
    report("Icon fonts", [heading, ...rows]);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
