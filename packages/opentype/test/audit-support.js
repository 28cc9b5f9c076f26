/** Small fonts for the tests of `audit` and `refit`, and joints measured with the oracle alone. */
import { createRequire } from "node:module";
import { jointsOf as measuredJoints } from "@bezarc/testing/corners";
import { oddFont } from "@bezarc/testing/odd-fonts";

const opentype = createRequire(import.meta.url)("opentype.js");

export const parsed = (bytes) => opentype.parse(new Uint8Array(bytes).buffer);
export const fixture = (name) => parsed(oddFont(name));

const KEYS = { M: "x y", L: "x y", Q: "x1 y1 x y", C: "x1 y1 x2 y2 x y" };

/** Absolute path data with every command's letter written. */
export const pathOf = (d) => ({
  commands: d.match(/[MLQCZ][^MLQCZ]*/g).map(([type, ...rest]) => {
    const numbers = rest.join("").trim().split(/[ ,]+/).map(Number);
    const entries = KEYS[type]?.split(" ").map((key, i) => [key, numbers[i]]) ?? [];
    return { type, ...Object.fromEntries(entries) };
  }),
});

/** The path data of lines and curves end to end, each a list of [x, y]. */
export const dataOf = (curves, end = "Z") =>
  `M${curves[0][0]}${curves.map(([, ...rest]) => " LQC"[rest.length] + rest.join(" ")).join("")}${end}`;

/** A font of these paths or path data, by name. */
export function fontOf(outlines, outlinesFormat = "cff") {
  const glyphs = Object.entries(outlines).map(([name, outline]) => ({
    name,
    path: typeof outline === "string" ? pathOf(outline) : outline,
  }));
  return { outlinesFormat, glyphs: { length: glyphs.length, get: (index) => glyphs[index] } };
}

/** Each contour's lines and curves, each a list of [x, y]. */
export function contoursOf({ commands }) {
  const contours = [];
  let [start, current] = [];
  for (const { type, x1, y1, x2, y2, x, y } of commands) {
    const end = type === "Z" ? start : [x, y];
    const handles = [
      [x1, y1],
      [x2, y2],
    ].filter(([each]) => each !== undefined);
    if (type === "M") {
      contours.push([]);
      start = end;
    } else if (handles.length > 0 || `${end}` !== `${current}`) {
      contours.at(-1).push([current, ...handles, end]);
    }
    current = end;
  }
  return contours;
}

/** The joint where each curve of a ring starts, with its kink in degrees and its jump as a share. */
export const jointsOf = (curves) =>
  turned(measuredJoints(curves, true), curves.length - 1).map((joint, i) => ({
    ...joint,
    degrees: (joint.kink * 180) / Math.PI,
    share: joint.jump / Math.max(...joint.curvatures.map(Math.abs)),
    beside: curves.at(i - 1).length === 2 || curves[i].length === 2,
  }));

/** An arc about a centre as one cubic. `tension` scales the classic handles. */
export function arcCubic([cx, cy], radius, start, sweep, tension = 1) {
  const handle = (4 / 3) * Math.tan(sweep / 4) * tension;
  const at = (angle, along) => [
    cx + radius * (Math.cos(angle) - along * Math.sin(angle)),
    cy + radius * (Math.sin(angle) + along * Math.cos(angle)),
  ];
  return [at(start, 0), at(start, handle), at(start + sweep, -handle), at(start + sweep, 0)];
}

export const rounded = (curves) =>
  curves.map((curve) => curve.map((point) => point.map((value) => Math.round(value) + 0)));

/** The same ring, started at another node. */
export const turned = (curves, by) => curves.map((_, i) => curves[(i + by) % curves.length]);
