/** Every icon of the npm packages bootstrap-icons and simple-icons. */
import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import svgpath from "svgpath";

export const icons = ["bootstrap-icons", "simple-icons"].flatMap((set) =>
  iconsOf(set).map(({ name, svg }) => ({ name: `${set}/${name}.svg`, svg })),
);

export const paths = icons.flatMap(({ svg }) => pathDataIn(svg));

export const DEGREES = 180 / Math.PI;

function numbersOf(d: string): number[] {
  const found: number[] = [];
  svgpath(d)
    .abs()
    .iterate(([command, ...numbers], _, x, y) => {
      const [rx, ry, angle, ...rest] = numbers as number[];
      if (command === "A") found.push(x, y, rx, ry, angle / DEGREES, ...rest);
    });
  return found;
}

/** Nine numbers an arc, as `approximateInto` takes them. */
export const packed = Float64Array.from(paths.flatMap(numbersOf));

/** Where each arc starts in them. */
export const arcs = Array.from({ length: packed.length / 9 }, (_, i) => 9 * i);
