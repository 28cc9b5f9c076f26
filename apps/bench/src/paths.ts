/** Whole path data, from text to text. */
import { unarc, unarcDocument } from "@bezarc/svg";
import { pathDataIn } from "@bezarc/testing/corpus";
import { SVGPathData } from "svg-pathdata";
import svgpath from "svgpath";
import { icons, paths } from "./corpus.js";
import { race, ratio, report, sink, whole } from "./race.js";

const megabytes = (texts: string[]) =>
  (texts.reduce((sum, text) => sum + text.length, 0) / 1e6).toFixed(2);

/** It throws on a few degenerate arcs, and those paths count as unchanged. */
function viaPathData(d: string): string {
  try {
    return new SVGPathData(d).aToC().encode();
  } catch {
    return d;
  }
}

export function comparePathData(): void {
  const entries: [string, (d: string) => string][] = [
    ["`svgpath(d).unarc().toString()`", (d) => svgpath(d).unarc().toString()],
    ["the same with `.round(4)`", (d) => svgpath(d).unarc().round(4).toString()],
    ["svg-pathdata's `aToC()`", viaPathData],
    ["`unarc(d)`", (d) => unarc(d)],
  ];
  const times = race(
    entries.map(([, convert]) => () => {
      // Reading a character makes V8 join a string that it has only linked so far.
      for (const d of paths) sink[0] = convert(d).charCodeAt(1);
    }),
    9,
  );
  report(`${whole(paths.length)} paths, ${megabytes(paths)} MB`, [
    ["Converter", "ms", "Speed", "Output, MB"],
    ...entries.map(([name, convert], i) => [
      name,
      whole(times[i]),
      ratio(times[0] / times[i]),
      megabytes(paths.map(convert)),
    ]),
  ]);
}

export function compareDocuments(): void {
  const documents = icons.filter(({ name }) => name.startsWith("simple")).map(({ svg }) => svg);
  const data = documents.flatMap(pathDataIn);
  const [alone, inDocuments] = race(
    [
      () => {
        for (const d of data) sink[0] = unarc(d).charCodeAt(1);
      },
      () => {
        for (const svg of documents) sink[0] = unarcDocument(svg).charCodeAt(1);
      },
    ],
    15,
  );
  console.log(
    `\nOn simple-icons, unarcDocument takes ${ratio(inDocuments / alone)} the time of unarc.`,
  );
}
