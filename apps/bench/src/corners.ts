/** A smooth rectangle as path data, as a user interface asks for one on every resize. */
import { roundRectPath } from "@bezarc/svg";
import { getSvgPath } from "figma-squircle";
import { race, ratio, report, sink } from "./race.js";

interface Card {
  width: number;
  height: number;
  radius: number;
  smoothing: number;
}

const COUNT = 2000;

/** Multiples of an irrational number spread evenly, and no two calls are alike. */
const spread = (i: number, step: number, low: number, high: number) =>
  low + (high - low) * ((i * Math.sqrt(step)) % 1);

const cards = (radiusOf: (i: number) => number): Card[] =>
  Array.from({ length: COUNT }, (_, i) => ({
    width: spread(i, 2, 120, 400),
    height: spread(i, 3, 60, 120),
    radius: radiusOf(i),
    smoothing: spread(i, 7, 0.2, 1),
  }));

export function compareRoundRects(): void {
  const kinds: [string, Card[]][] = [
    ["Cards", cards((i) => spread(i, 5, 4, 18))],
    ["Any radius, up to a pill", cards((i) => spread(i, 5, 4, 64))],
    ["Pills", cards(() => 60)],
  ];
  const rows = kinds.map(([name, given]) => {
    const [theirs, ours] = race(
      [
        () => {
          for (const { width, height, radius, smoothing } of given) {
            const d = getSvgPath({
              width,
              height,
              cornerRadius: radius,
              cornerSmoothing: smoothing,
            });
            sink[0] = d.charCodeAt(1);
          }
        },
        () => {
          for (const card of given) sink[0] = roundRectPath(card).charCodeAt(1);
        },
      ],
      15,
    );
    const micros = (time: number) => ((1000 * time) / COUNT).toFixed(1);
    return [name, micros(theirs), micros(ours), ratio(theirs / ours)];
  });
  report("Smooth rectangles", [["Shapes", "figma-squircle, µs", "bezarc, µs", "Speed"], ...rows]);
}
