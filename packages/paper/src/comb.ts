import { curvatureComb } from "@bezarc/core";
import { piecesOf } from "@bezarc/core/adapter";
import type { Arguments } from "./arguments.js";
import { cubicsOf, pathsIn } from "./paths.js";
import { type Scope, within } from "./scope.js";

/** By default a typical tooth is this share of the item's size. */
const TOOTH = 0.1;

export function comb(scope: Scope, args: Arguments): paper.Group {
  const item = args.take("item") as paper.Item;
  const paths = pathsIn(item);
  const givenScale = args.has("scale") ? args.number("scale") : undefined;
  const steps = args.has("steps") ? args.number("steps") : undefined;
  const combs = paths
    .flatMap((path) => piecesOf(cubicsOf(path, path.globalMatrix)))
    .map((points) => curvatureComb({ degree: 3, points }, steps));

  const { width, height } = item.bounds;
  const size = Math.max(width, height);
  const curvatures = combs.flat().map(({ curvature }) => Math.abs(curvature));
  const bent = curvatures.filter((curvature) => curvature * size > 1e-6).sort((a, b) => a - b);
  const scale = givenScale ?? (TOOTH * size) / (bent[bent.length >> 1] ?? 1);

  const line = (segments: number[][]) =>
    new scope.Path(within(scope, { segments }, { insert: false }));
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
  const part = (name: string, lines: number[][][]) =>
    new scope.CompoundPath(within(scope, { children: lines.map(line) }, { name, insert: false }));
  const children = [
    part("teeth", teeth.flat()),
    part(
      "envelope",
      teeth.map((curve) => curve.map(([, tip]) => tip)),
    ),
  ];
  const style = { strokeColor: "#d6336c", strokeWidth: 0.5, fillColor: null };
  return new scope.Group(within(scope, { children, ...style }, args.properties));
}
