import { buildIconFont } from "@bezarc/iconfont";
import { unarc, unarcDocument } from "@bezarc/svg";
import { icons, paths } from "./corpus.js";
import { sink, whole } from "./race.js";

const [job, times] = process.argv.slice(2);
const repeated = <T>(items: T[]) => Array.from({ length: Number(times) }, () => items).flat();
const megabytes = (text: string) => `${(text.length / 1e6).toFixed(1)} MB`;

function prepare(): [size: string, run: () => unknown] {
  if (job === "path") {
    const d = repeated(paths).join("");
    return [`one path of ${megabytes(d)}`, () => unarc(d).charCodeAt(1)];
  }
  if (job === "document") {
    const svg = `<svg>${repeated(icons)
      .map((icon) => icon.svg)
      .join("")}</svg>`;
    return [
      `one document of ${megabytes(svg)}`,
      () => unarcDocument(svg, { shapes: true }).charCodeAt(1),
    ];
  }
  const bootstrap = icons.filter(({ name }) => name.startsWith("bootstrap")).slice(0, 500);
  // Each copy is a little smaller than the last, so that no two glyphs are alike.
  const all = repeated(bootstrap).map(({ svg }, i) => {
    const size = 16 + Math.floor(i / bootstrap.length) / 10;
    return {
      name: `${i}`,
      svg: svg.replace('viewBox="0 0 16 16"', `viewBox="0 0 ${size} ${size}"`),
    };
  });
  const format = job === "otf" ? "otf" : "ttf";
  return [
    `${whole(all.length)} icons to ${job.toUpperCase()}`,
    () => buildIconFont(all, { format }),
  ];
}

const [size, run] = prepare();
const start = performance.now();
sink[0] = await run();
const time = performance.now() - start;
console.log(JSON.stringify({ size, time, memory: process.resourceUsage().maxRSS / 1024 }));
