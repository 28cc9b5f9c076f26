import { curvatureComb, type Matrix } from "@bezarc/core";
import { compose, piecesOf } from "@bezarc/core/adapter";
import { boxOf, IDENTITY } from "@bezarc/core/internal";
import type { Arguments } from "./arguments.js";
import { type Artwork, expanded, type Holder, isItem, partsOf, pathsOf, rootsOf } from "./items.js";
import { cubicsOf, matrixOf, readContour } from "./read-contours.js";
import { aside, create } from "./scope.js";

/** By default a typical tooth is this share of the item's size. */
const TOOTH = 0.1;

/** The curves in some artwork, where its matrices and the one around it put them. */
function curvesIn(given: Holder, around: Matrix): number[][] {
  const artwork = isItem(given) ? expanded(given) : given;
  const matrix = isItem(artwork) ? compose(around, matrixOf(artwork.matrix)) : around;
  const parts = partsOf(artwork) ?? (artwork as paper.Item).children;
  if (parts) return parts.flatMap((part) => curvesIn(part, matrix));
  const paths = pathsOf(artwork as paper.Item);
  return paths.flatMap((path) => piecesOf(cubicsOf(readContour(path, matrix))));
}

export function comb(args: Arguments): paper.Group {
  const { scope } = args;
  const items = rootsOf(args.take("item") as Artwork);
  const optional = (name: string) => (args.peek(name) == null ? undefined : args.number(name));
  const [givenScale, steps] = [optional("scale"), optional("steps")];
  const properties = args.finish();
  const [option] = Object.entries(args.options).find(([, value]) => value !== undefined) ?? [];
  if (option) throw new TypeError(`A comb fits no curves, and takes no ${option}`);

  const curves = items.flatMap((item) =>
    curvesIn(item, isItem(item) && item.parent ? matrixOf(item.parent.globalMatrix) : IDENTITY),
  );
  const combs = curves.map((points) => curvatureComb({ degree: 3, points }, steps));
  const { left, right, bottom, top } = boxOf(combs.flat().map(({ point }) => point));
  const size = Math.max(right - left, top - bottom, 0);
  const curvatures = combs.flat().map(({ curvature }) => Math.abs(curvature));
  const bent = curvatures.filter((curvature) => curvature * size > 1e-6).sort((a, b) => a - b);
  const scale = givenScale ?? (TOOTH * size) / (bent[bent.length >> 1] ?? 1);

  const teeth = combs.map((samples) =>
    samples.map(({ point, normal, curvature }) => {
      // A cusp's tooth would be endless.
      const length = Math.max(-100 * size, Math.min(scale * curvature, 100 * size));
      return [
        [point.x, point.y],
        [point.x + normal.x * length, point.y + normal.y * length],
      ];
    }),
  );
  const envelope = teeth.map((curve) => curve.map(([, tip]) => tip));

  const loose = aside(args.placement);
  const line = (segments: number[][]) => create(scope, scope.Path, loose).set({ segments });
  const part = (name: string, lines: number[][][]) =>
    create(scope, scope.CompoundPath, loose).set({ children: lines.map(line), name });
  const children = [part("teeth", teeth.flat()), part("envelope", envelope)];
  const style = { strokeColor: "#d6336c", strokeWidth: 0.5, fillColor: null };
  return create(scope, scope.Group, args.placement).set({ children, ...style, ...properties });
}
