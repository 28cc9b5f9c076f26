/** A smooth rectangle as path data, as a user interface asks for one on every resize. */
import { roundRectPath } from "@bezarc/svg";
import { getSvgPath } from "figma-squircle";
import { race, ratio, report, sink } from "./race.js";

interface Card {
  width: number;
  height: number;
  /** One radius, or those of the four corners, clockwise from the top left. */
  radius: number | number[];
  smoothing: number;
}

const COUNT = 2000;

/** Multiples of an irrational number spread evenly, and no two calls are alike. */
const spread = (i: number, step: number, low: number, high: number) =>
  low + (high - low) * ((i * Math.sqrt(step)) % 1);

const cards = (radiusOf: (i: number) => Card["radius"], smoothing?: number): Card[] =>
  Array.from({ length: COUNT }, (_, i) => ({
    width: spread(i, 2, 120, 400),
    height: spread(i, 3, 60, 120),
    radius: radiusOf(i),
    smoothing: smoothing ?? spread(i, 7, 0.2, 1),
  }));

function asFigmaTakes({ width, height, radius, smoothing }: Card) {
  const box = { width, height, cornerSmoothing: smoothing };
  if (typeof radius === "number") return { ...box, cornerRadius: radius };
  return {
    ...box,
    topLeftCornerRadius: radius[0],
    topRightCornerRadius: radius[1],
    bottomRightCornerRadius: radius[2],
    bottomLeftCornerRadius: radius[3],
  };
}

export function compareRoundRects(): void {
  const small = (i: number, step = 5) => spread(i, step, 4, 18);
  const kinds: [string, Card[]][] = [
    ["Cards", cards(small)],
    ["Any radius, up to a pill", cards((i) => spread(i, 5, 4, 64))],
    ["Pills", cards(() => 60)],
    ["Cards with four radii", cards((i) => [5, 11, 13, 17].map((step) => small(i, step)))],
    ["Cards, all at smoothing 0.6", cards(small, 0.6)],
    [
      "Four radii, up to a pill",
      cards((i) => [5, 11, 13, 17].map((step) => spread(i, step, 4, 64))),
    ],
  ];
  const rows = kinds.map(([name, given]) => {
    const translated = given.map(asFigmaTakes);
    const [theirs, ours] = race(
      [
        () => {
          for (const card of translated) sink[0] = getSvgPath(card).charCodeAt(1);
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
