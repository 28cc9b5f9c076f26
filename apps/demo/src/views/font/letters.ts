/** A small font: each letter is its width and the path of a pen, in a frame 70 high with y up. */
import { fromPathData } from "@bezarc/opentype";
import { outlineStroke } from "@bezarc/svg";
import type { Typeface } from "./typeset.js";

const BOWL = "M6 25a19 19 0 0 0 38 0a19 19 0 0 0-38 0z";
const RING = "M6 35a29 29 0 0 0 58 0a29 29 0 0 0-58 0z";
const ARCH = "M6 27a17 17 0 0 0 34 0V0";
const LOBE = "M6 0V64H26a17 17 0 0 0 0-34H6";
const DOT = "M6 0V12";

const LETTERS: Record<string, [width: number, path: string]> = {
  " ": [16, ""],
  A: [60, "M5.6 2L27 64H33L54.4 2M13 21H47"],
  B: [50, "M6 36H26a14 14 0 0 1 0 28H6V6H29a15 15 0 0 1 0 30H20"],
  C: [60, "M55.5 55.5a29 29 0 1 1 0-41"],
  D: [58, "M6 6V64H23a29 29 0 0 0 0-58z"],
  E: [44, "M44 64H6V6H44M6 36H39"],
  F: [44, "M44 64H6V0M6 35H39"],
  G: [70, "M55.5 55.5A29 29 0 1 1 64 35H36"],
  H: [54, "M6 0V70M48 0V70M6 36H48"],
  I: [12, "M6 0V70"],
  J: [44, "M38 70V22a16 16 0 0 0-32 0"],
  K: [52, "M6 0V70M46 66L6 26M21 41L47 3"],
  L: [42, "M6 70V6H42"],
  M: [70, "M6 0V64H12L35 24L58 64H64V0"],
  N: [58, "M6 0V64H12L46 6H52V70"],
  O: [70, RING],
  P: [49, LOBE],
  Q: [70, `${RING}M40 26L65 1`],
  R: [51, `${LOBE}M25 30L45 3`],
  S: [46, "M41 64H21a14.5 14.5 0 0 1 0-29H25a14.5 14.5 0 0 0 0-29H3"],
  T: [52, "M0 64H52M26 0V64"],
  U: [56, "M6 70V28a22 22 0 0 1 44 0V70"],
  V: [60, "M5.6 68L27 6H33L54.4 68"],
  W: [88, "M6 68.5L21 6H26L42 56H46L62 6H67L82 68.5"],
  X: [56, "M5 3L51 67M5 67L51 3"],
  Y: [56, "M5 67L28 32L51 67M28 32V0"],
  Z: [50, "M1 64H43V60L7 10V6H50"],
  a: [50, `${BOWL}M44 0V50`],
  b: [50, `${BOWL}M6 0V74`],
  c: [43, "M38.4 38.4a19 19 0 1 1 0-26.8"],
  d: [50, `${BOWL}M44 0V74`],
  e: [50, "M6 25H44A19 19 0 1 1 25 6H42"],
  f: [32, "M13 0V55a13 13 0 0 0 13 13H33M0 44H31"],
  g: [50, `${BOWL}M44 50V3a18 18 0 0 0-18-18H9`],
  h: [46, `${ARCH}M6 0V74`],
  i: [12, "M6 0V50M6 60V72"],
  j: [14, "M8 50V-3a12 12 0 0 0-12-12M8 60V72"],
  k: [44, "M6 0V74M38 46L6 18M19 29.4L39 3"],
  l: [12, "M6 0V74"],
  m: [72, "M6 0V50M6 29a15 15 0 0 0 30 0V0M36 29a15 15 0 0 0 30 0V0"],
  n: [46, `${ARCH}M6 0V50`],
  o: [50, BOWL],
  p: [50, `${BOWL}M6-21V50`],
  q: [50, `${BOWL}M44-21V50`],
  r: [30, "M6 0V50M6 25a19 19 0 0 0 19 19H31"],
  s: [40, "M36 44H15.5a9.5 9.5 0 0 1 0-19H24.5a9.5 9.5 0 0 0 0-19H2"],
  t: [33, "M13 65V19a13 13 0 0 1 13-13H33M0 44H32"],
  u: [46, "M6 50V23a17 17 0 0 1 34 0M40 0V50"],
  v: [48, "M5.6 48L22 6H26L42.4 48"],
  w: [74, "M6 48.5L18 6H22L35 42H39L52 6H56L68 48.5"],
  x: [46, "M5 3.5L41 46.5M5 46.5L41 3.5"],
  y: [48, "M5.6 48L24 4M42.4 48L14.5-19"],
  z: [42, "M1 44H35V41L7 9V6H42"],
  0: [50, "M6 25V45a19 19 0 0 0 38 0V25a19 19 0 0 0-38 0z"],
  1: [28, "M0 64H22V0"],
  2: [48, "M6 47a17 17 0 1 0 28.9-12.2L8 8.7V6H48"],
  3: [46, "M4 64H24a14 14 0 0 0 0-28H13M18 36H25a15 15 0 0 0 0-30H2"],
  4: [54, "M38 0V64H34L6 24V20H54"],
  5: [48, "M43 64H9V40H25a17 17 0 0 0 0-34H3"],
  6: [50, `${BOWL}M6 25V41a23 23 0 0 0 23 23H40`],
  7: [46, "M0 64H40V60L16 2"],
  8: [46, "M9 50a14 14 0 0 0 28 0a14 14 0 0 0-28 0zM6 22a17 16 0 0 0 34 0a17 16 0 0 0-34 0z"],
  9: [50, "M6 45a19 19 0 0 0 38 0a19 19 0 0 0-38 0zM44 45V29a23 23 0 0 0-23-23H10"],
  ".": [12, DOT],
  ",": [14, "M9 12L4-10"],
  "-": [26, "M0 28H26"],
  "!": [12, `${DOT}M6 22V70`],
  "?": [42, "M19 0V12M19 21V36H22a14 14 0 0 1 0 28H2"],
};

/** In the frame's units, of which ten make one of the font's. */
const [STEM, SIDE, SCALE] = [11, 4.5, 10];

export const OWN_FONT: Typeface = {
  unitsPerEm: 1000,
  glyphOf(character) {
    if (!Object.hasOwn(LETTERS, character)) return undefined;
    const [width, path] = LETTERS[character];
    // The strokes stay apart, as a designer draws them. Path data has y down.
    const { commands } = fromPathData(outlineStroke(path, { width: STEM }), {
      transform: [SCALE, 0, 0, -SCALE, SCALE * SIDE, 0],
      baseline: 0,
    });
    return { commands, advance: SCALE * (width + 2 * SIDE) };
  },
};
