import { afterEach, describe, test } from "vitest";
import { expectAsPaper } from "../as-paper.js";
import { builds } from "../builds.js";
import { documentedForms, namesOf, pairForms, product, rectangleObjects } from "./forms.js";

const JUNK = [undefined, null, Number.NaN, Infinity, -7, 0, true, "", "wide", [], [[1, 2]], {}];

/** A last argument that is undefined or {} stands for the options, which Paper does not have. */
const endsInOptions = (args) => args.at(-1) === undefined || args.at(-1) === JUNK.at(-1);

/** Paper takes the rotation for the other half of such a radius. */
function hasScalarRadius(args) {
  const rest = args.slice(args.slice(0, 2).every(Number.isFinite) ? 2 : 1);
  return typeof rest[0] === "number" && rest.length > 2 && rest.length < 5;
}

describe.each(builds)("$name", (build) => {
  const { paper } = build;
  const { Path, Point, Rectangle, Size } = paper;
  afterEach(() => paper.project.clear());

  const point = (x, y) => pairForms(paper, Point, x, y);
  const size = (x, y) => pairForms(paper, Size, x, y);
  const single = (runs) => runs.filter((run) => run.length === 1);
  const radii = [[4], [null], [0], ...size(5, 3), [[50, 0]], [[50, 50]]];
  const few = (runs) => [runs[0], runs[1], runs[5], runs.at(-2), runs.at(-1)];
  const box = new Rectangle(3, 5, 40, 24);
  const sizes = [...size(40, 24), ...few(size(-40, 24))];
  const corners = [[3, 5, 40, 24], ...product(single(point(3, 5)), sizes)];

  const inOrder = {
    Circle: product(point(3, 5), single(radii)),
    Ellipse: [...corners, [box], [[3, 5, 40, 24]], [[3, 5, 0, 24]], [{ ...box }]],
    Rectangle: [
      ...product(corners, [[], [4]]),
      ...product(
        [
          [box],
          [3, 5, 40, 24],
          [
            [3, 5],
            [0, 9],
          ],
        ],
        radii,
      ),
    ],
    Arc: product(point(3, 5), few(point(20, -9)), few(point(31, 8))),
    arcTo: [
      ...product(point(20, -9), [[], [true], [false], ...point(31, 8)]),
      ...product(
        few(point(20, -9)),
        [...few(size(19, 12)), [[-19, 12]], [[0, 4]], [null], [[1, 2]]],
        [[0], [25]],
        [
          [true, false],
          [0, 1],
          [true, true],
        ],
      ),
      [[1, 2]],
      [
        [1, 2],
        [1, 2],
      ],
      [[1, 2], [4, 4], 0, true, true],
    ],
  };

  const values = {
    center: single(point(3, 5)),
    radius: single(radii),
    rectangle: [[box], [[3, 5, 40, 24]], [{ topLeft: [3, 5], bottomRight: [9, 20] }]],
    from: single(point(3, 5)),
    through: single(few(point(20, -9))),
    to: single(few(point(31, 8))),
  };
  const named = (names) =>
    product(...names.map((name) => values[name].map(([value]) => [[name, value]]))).map(
      Object.fromEntries,
    );
  const objects = rectangleObjects(paper);
  const byName = {
    Circle: [
      ...named(namesOf(Path.Circle)),
      ...single(point(3, 5))
        .filter(([form]) => form.constructor === Object)
        .map(([form]) => ({ ...form, radius: 3 })),
    ],
    Ellipse: [
      ...named(["center", "radius"]),
      ...named(["rectangle"]),
      ...objects,
      { ...box, radius: null },
    ],
    Rectangle: [
      ...named(namesOf(Path.Rectangle)),
      ...objects.map((form) => ({ ...form, radius: 2 })),
    ],
    Arc: named(namesOf(Path.Arc)),
  };

  const styles = [
    { fillColor: "#f00", name: "dot", data: { id: 7 } },
    { strokeColor: [0, 0, 1], strokeWidth: 3, dashArray: [2, 1], selected: true },
    { insert: false, opacity: 0.5, closed: false },
    { style: { fillColor: "#00f" }, applyMatrix: false, scaling: 2 },
    { pivot: [0, 0], rotation: 30, position: [7, 8] },
  ];

  test.each(Object.keys(inOrder))("%s takes each form of its arguments in order", (name) => {
    expectAsPaper(build, name, inOrder[name]);
  });

  test.each(Object.keys(byName))("%s takes each form of one object, with styles", (name) => {
    expectAsPaper(
      build,
      name,
      byName[name].map((form, i) => [{ ...form, ...styles[i % styles.length] }]),
    );
  });

  test.each(Object.keys(inOrder))("%s takes the examples in Paper's docs", (name) => {
    expectAsPaper(
      build,
      name,
      documentedForms(build, name === "arcTo" ? "path.arcTo" : `new Path.${name}`),
    );
  });

  test.each(Object.keys(inOrder))("%s draws broken forms as Paper does, or refuses", (name) => {
    const some = (forms) => forms.filter((_, i) => i % Math.ceil(forms.length / 60) === 0);
    const lists = some(inOrder[name])
      .flatMap((args) =>
        args.flatMap((_, i) => [args.slice(0, i), ...JUNK.map((junk) => args.with(i, junk))]),
      )
      .filter((args) => !endsInOptions(args) && !(name === "arcTo" && hasScalarRadius(args)));
    const objects = some(byName[name] ?? []).flatMap((form) =>
      Object.keys(form).flatMap((key) => JUNK.map((junk) => [{ ...form, [key]: junk }])),
    );
    expectAsPaper(build, name, [...lists, ...objects], true);
  });
});
