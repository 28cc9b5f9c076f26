/** Paths and strokes in a box of 100, with many of the coincidences that real drawings have. */
import { between } from "@bezarc/testing/helpers";
import fc from "fast-check";

const coordinate = fc.oneof(between(20, 80), between(45, 55), fc.constantFrom(30, 40, 50, 60, 70));
const point = fc.tuple(coordinate, coordinate).map((pair) => pair.join(" "));
const flags = fc.constantFrom("0 0", "0 1", "1 0", "1 1");
const radius = between(1, 25);
const command = (letter, ...parts) => fc.tuple(...parts).map((all) => letter + all.join(" "));
const step = fc.tuple(between(-6, 6), between(-6, 6)).map((pair) => pair.join(" "));
const twice = (value) => value.map((each) => `${each} ${each}`);

export const LINES = [command("L", point), command("l", step)];

export const CIRCLES = [
  command("A", twice(radius), fc.constant(0), flags, point),
  command("a", twice(between(1, 8)), fc.constant(0), flags, step),
];

export const CURVES = [
  command("Q", point, point),
  command("C", point, point, point),
  command("C", point, twice(point)),
  command("S", point, point),
  command("c", step, step, step),
  command("A", between(8, 25), between(8, 25), between(0, 180), flags, point),
];

export const pathOf = (commands) =>
  fc
    .tuple(point, fc.array(fc.oneof(...commands), { minLength: 1, maxLength: 5 }), fc.boolean())
    .map(([start, segments, closed]) => `M${start}${segments.join("")}${closed ? "Z" : ""}`);

export const solid = {
  width: fc.oneof(between(1, 8), between(8, 40)),
  cap: fc.constantFrom("butt", "round", "square"),
  join: fc.constantFrom("miter", "miter-clip", "arcs", "round", "bevel"),
  miterLimit: between(1, 6),
};

export const dashes = {
  dash: fc
    .tuple(
      fc.oneof(fc.constant(0), between(1, 30)),
      fc.array(between(3, 30), { minLength: 1, maxLength: 3 }),
    )
    .map(([first, rest]) => [first, ...rest]),
  dashOffset: fc.oneof(fc.constant(0), between(-50, 50)),
};
