/** One job of `growth.ts`, at so many times its usual size. */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { harmonizeSources, readSources, roundSources } from "@bezarc/font-sources";
import { buildIconFont } from "@bezarc/iconfont";
import { filletCorners, outlineStroke, smoothCorners, unarc, unarcDocument } from "@bezarc/svg";
import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import svgpath from "svgpath";
import { icons, paths } from "./corpus.js";
import { sink, whole } from "./race.js";

type Workload = () => [size: string, run: () => unknown];

const [name, times] = process.argv.slice(2);
const repeated = <T>(items: T[]) => Array.from({ length: Number(times) }, () => items).flat();
const megabytes = (text: string) => `${(text.length / 1e6).toFixed(1)} MB`;
const bootstrap = icons.filter((icon) => icon.name.startsWith("bootstrap")).slice(0, 500);

const path: Workload = () => {
  const d = repeated(paths).join("");
  return [`one path of ${megabytes(d)}`, () => unarc(d).charCodeAt(1)];
};

const document: Workload = () => {
  const svg = `<svg>${repeated(icons.map((icon) => icon.svg)).join("")}</svg>`;
  return [
    `one document of ${megabytes(svg)}`,
    () => unarcDocument(svg, { shapes: true }).charCodeAt(1),
  ];
};

const corners: Workload = () => {
  const placed = repeated(bootstrap).map(({ svg }, i) =>
    svgpath(pathDataIn(svg)[0] ?? "")
      .abs()
      .translate(20 * (i % 50), 20 * Math.floor(i / 50))
      .round(3),
  );
  const d = placed.join("");
  const run = () => filletCorners(smoothCorners(d), { radius: 0.5, smoothing: 0.6 });
  return [`corners of ${whole(placed.length)} icons in one path`, run];
};

const polyline = (count: number, at: (i: number) => number[]) =>
  `M${Array.from({ length: count }, (_, i) => at(i).join(" ")).join("L")}`;

/** The box of each long, slanted line overlaps those of thousands of others. */
const serpentine: Workload = () => {
  const count = 4000 * Number(times);
  const d = polyline(count, (i) => (i % 4 === 1 || i % 4 === 2 ? [i + 5e4, 5e4] : [i, 0]));
  return [`a serpentine of ${whole(count)} corners`, () => filletCorners(d, { radius: 0.2 })];
};

const plate: Workload = () => {
  const count = 1000 * Number(times);
  const holes = Array.from(
    { length: count },
    (_, i) => `M${10 * (i % 100)} ${10 * Math.floor(i / 100)}v6h6v-6z`,
  );
  const d = `M-5 -5H1001V${count / 10 + 1}H-5z${holes.join("")}`;
  return [
    `a plate with ${whole(count)} holes`,
    () => filletCorners(d, { radius: 2, innerRadius: 1 }),
  ];
};

const walk: Workload = () => {
  const count = 10_000 * Number(times);
  let [seed, x, y] = [1, 0, 0];
  const step = () => {
    seed = (seed * 16807) % 2147483647;
    return (seed % 2001) / 100 - 10;
  };
  const d = polyline(count, () => {
    [x, y] = [x + step(), y + step()];
    return [x, y];
  });
  return [`a random walk of ${whole(count)} points`, () => filletCorners(d, { radius: 1 })];
};

const stroke: Workload = () => {
  const d = repeated(iconsOf("lucide-static").flatMap(({ svg }) => pathDataIn(svg))).join("M0 0");
  return [
    `one stroke of ${megabytes(d)}`,
    () => outlineStroke(d, { width: 2, cap: "round", join: "round" }),
  ];
};

/** The example family, with its glyphs under many names. */
const sources: Workload = () => {
  const folder = mkdtempSync(join(tmpdir(), "bezarc-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  cpSync(new URL("../../../docs/examples/family", import.meta.url), folder, { recursive: true });
  const designspace = join(folder, "Trial.designspace");
  const count = 500 * Number(times);
  for (const { ufo, glyphNames, glyph } of readSources(designspace).masters) {
    const texts = glyphNames.map((each) => readFileSync(glyph(each)?.file ?? "", "utf8"));
    let entries = "";
    for (let i = 0; i < count; i++) {
      writeFileSync(join(ufo, `glyphs/g${i}.glif`), texts[i % texts.length]);
      entries += `<key>g${i}</key><string>g${i}.glif</string>`;
    }
    writeFileSync(join(ufo, "glyphs/contents.plist"), `<plist><dict>${entries}</dict></plist>`);
  }
  const run = () => [
    roundSources(readSources(designspace), { radius: 30, smoothing: 0.6 }),
    harmonizeSources(readSources(designspace)),
  ];
  return [`${whole(count)} glyphs in two masters`, run];
};

const font =
  (format: "otf" | "ttf"): Workload =>
  () => {
    // Each copy is a little smaller than the last, so that no two glyphs are alike.
    const all = repeated(bootstrap).map(({ svg }, i) => {
      const size = 16 + Math.floor(i / bootstrap.length) / 10;
      return {
        name: `${i}`,
        svg: svg.replace('viewBox="0 0 16 16"', `viewBox="0 0 ${size} ${size}"`),
      };
    });
    return [
      `${whole(all.length)} icons to ${format.toUpperCase()}`,
      () => buildIconFont(all, { format }),
    ];
  };

const JOBS: Record<string, Workload> = {
  path,
  document,
  corners,
  serpentine,
  plate,
  walk,
  stroke,
  sources,
  otf: font("otf"),
  ttf: font("ttf"),
};

const [size, run] = JOBS[name]();
const start = performance.now();
sink[0] = await run();
const time = performance.now() - start;
console.log(JSON.stringify({ size, time, memory: process.resourceUsage().maxRSS / 1024 }));
