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
