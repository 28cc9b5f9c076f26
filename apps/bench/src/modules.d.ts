declare module "svgpath/lib/a2c.js" {
  export default function a2c(...numbers: number[]): number[][];
}

declare module "svg-arc-to-cubic-bezier" {
  import type arcToBezier from "@bezarc/svg/compat";

  const library: typeof arcToBezier;
  export default library;
}

declare module "@bezarc/testing/corpus" {
  export function folderOf(set: string): string;
  export function iconsOf(set: string): { name: string; svg: string }[];
  export function pathDataIn(svg: string): string[];
}

declare module "@bezarc/testing/mesh" {
  export function worstOn(geometry: object, measure: (point: number[]) => number): number;
}

declare module "@bezarc/testing/typefaces" {
  interface Font {
    charToGlyph(letter: string): object;
  }
  export function typeface(name: string): Promise<Font>;
  export function drawGlyphs<Path>(path: Path, font: Font, glyphs: object[]): Path;
}

declare module "@bezarc/testing/corners" {
  export type Curve = number[][];
  export function bendOf(curve: Curve, t: number): number;
  export function jointsOf(curves: Curve[], closed?: boolean): { jump: number }[];
  export function samplesOf(curves: Curve[], steps?: number): number[][];
  export function nearestOn(polyline: number[][], point: number[]): { distance: number };
}

declare module "@bezarc/testing/path-data" {
  export function outlinesOf(d: string, speck?: number): number[][][][];
}
