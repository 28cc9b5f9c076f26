/** Skia's stroker and path operations, as pathkit-wasm has them. It ships no types. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

interface SkPath {
  addPath(path: SkPath): SkPath;
  transform(...matrix: number[]): SkPath;
  stroke(options: { width: number; cap: unknown; join: unknown }): SkPath | null;
  simplify(): SkPath | null;
  op(other: SkPath, operation: unknown): SkPath | null;
  toSVGString(): string;
  toCmds(): number[][];
  delete(): void;
}

interface PathKit {
  NewPath(): SkPath;
  FromSVGString(d: string): SkPath;
  PathOp: { UNION: unknown };
  StrokeCap: { ROUND: unknown };
  StrokeJoin: { ROUND: unknown };
}

export function loadPathKit(): Promise<PathKit> {
  const require = createRequire(import.meta.url);
  // Left to itself, it would fetch the file by a URL.
  const wasmBinary = readFileSync(require.resolve("pathkit-wasm/bin/pathkit.wasm"));
  return require("pathkit-wasm/bin/pathkit.js")({ wasmBinary });
}

function stroked(kit: PathKit, path: SkPath, width: number, scale: number): SkPath {
  path.transform(scale, 0, 0, 0, scale, 0, 0, 0, 1);
  path.stroke({ width: width * scale, cap: kit.StrokeCap.ROUND, join: kit.StrokeJoin.ROUND });
  path.simplify();
  return path;
}

/** The usual way: each shape's round stroke is united with the rest, and written as path data. */
export function uniteStrokes(kit: PathKit, paths: string[], width: number, scale: number): string {
  const all = kit.NewPath();
  for (const d of paths) {
    const path = stroked(kit, kit.FromSVGString(d), width, scale);
    all.op(path, kit.PathOp.UNION);
    path.delete();
  }
  const d = all.toSVGString();
  all.delete();
  return d;
}

/** The fastest way: all shapes are one path, and its conics come out as they are. */
export function strokeAtOnce(kit: PathKit, paths: string[], width: number, scale: number): unknown {
  const all = kit.NewPath();
  for (const d of paths) {
    const path = kit.FromSVGString(d);
    all.addPath(path);
    path.delete();
  }
  const commands = stroked(kit, all, width, scale).toCmds();
  all.delete();
  return commands;
}
