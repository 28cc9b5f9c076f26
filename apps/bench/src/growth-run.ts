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
  const bootstrap = icons.filter(({ name }) => name.startsWith("bootstrap"));
  const all = repeated(bootstrap).map(({ svg }, i) => ({ name: `${i}`, svg }));
  return [`${whole(all.length)} icons to OTF`, () => buildIconFont(all)];
}

const [size, run] = prepare();
const start = performance.now();
sink[0] = await run();
const time = performance.now() - start;
console.log(JSON.stringify({ size, time, memory: process.resourceUsage().maxRSS / 1024 }));
