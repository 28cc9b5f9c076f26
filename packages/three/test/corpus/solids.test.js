/** Real letters and icons, and drawings made to be hard, by a measurer that knows only triangles. */
import { outlineStroke } from "@bezarc/svg";
import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import { between, forAll } from "@bezarc/testing/helpers";
import { extentOf, faultsOf } from "@bezarc/testing/mesh";
import { drawGlyphs, TYPEFACES, typeface } from "@bezarc/testing/typefaces";
import fc from "fast-check";
import { DOMParser } from "linkedom";
import * as THREE from "three";
import { SVGLoader } from "three/examples/jsm/loaders/SVGLoader.js";
import { expect, test, vi } from "vitest";
import { roundedBox, roundedExtrusion } from "../../src/index.ts";
import { disc, polygon, rectangle, withHoles } from "../helpers.js";

/** The area that is ink in any of some `ShapePath`s, by level lines through them. */
function inkIn(paths) {
  const loops = paths.map(({ subPaths }) => subPaths.map((path) => path.getPoints(24)));
  const { min, max } = new THREE.Box2().setFromPoints(loops.flat(2));
  const step = (max.y - min.y) / 1000;
  let area = 0;
  for (let y = min.y + step / 2; y < max.y; y += step) {
    const hits = [];
    for (const [path, own] of loops.entries()) {
      for (const points of own) {
        let a = points.at(-1);
        for (const b of points) {
          if (a.y > y !== b.y > y) {
            hits.push([a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y), path, Math.sign(b.y - a.y)]);
          }
          a = b;
        }
      }
    }
    hits.sort((a, b) => a[0] - b[0]);
    const turns = paths.map(() => 0);
    const isInk = (turn, i) => (paths[i].userData?.style?.fillRule === "evenodd" ? turn % 2 : turn);
    for (const [i, [x, path, way]] of hits.entries()) {
      if (turns.some(isInk)) area += (x - hits[i - 1][0]) * step;
      turns[path] += way;
    }
  }
  return area;
}

/** A fold would count twice in the shadow, and a lost piece not at all. */
function expectSound(name, paths, settings) {
  const solid = roundedExtrusion(paths, settings);
  expect(faultsOf(solid), name).toEqual({});
  expect(Math.abs(extentOf(solid).shadow / inkIn(paths) - 1), name).toBeLessThan(0.01);
  return solid;
}

test.each(Object.keys(TYPEFACES))("every glyph of %s is a sound solid", async (name) => {
  const font = await typeface(name);
  const glyphs = Array.from({ length: font.numGlyphs }, (_, i) => font.glyphs.get(i));
  const drawn = glyphs.filter(({ path }) => path.commands.length > 0);
  expect(drawn.length).toBeGreaterThan(200);
  for (const glyph of drawn) {
    const path = drawGlyphs(new THREE.ShapePath(), font, [glyph]);
    expectSound(`glyph ${glyph.index}`, [path], { depth: 0.2, edgeRadius: 0.02 });
  }
  const line = [..."Overlapping script, far from the origin"].map((each) => font.charToGlyph(each));
  expectSound("a line", [drawGlyphs(new THREE.ShapePath(), font, line)], { depth: 0.2 });
});

test("an edge that fits a bold letter's stems is kept all round it", async () => {
  const font = await typeface("inter");
  for (const letter of "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789") {
    const shapes = drawGlyphs(new THREE.ShapePath(), font, [font.charToGlyph(letter)]).toShapes();
    const { userData } = roundedExtrusion(shapes, { depth: 0.2, edgeRadius: 0.01 });
    expect(userData.edgeRadius, letter).toBe(0.01);
  }
});

test.each(["simple-icons", "bootstrap-icons"])("100 of %s are sound solids", (set) => {
  vi.stubGlobal("DOMParser", DOMParser);
  const icons = iconsOf(set);
  for (let i = 0; i < 100; i++) {
    const { name, svg } = icons[Math.floor((i * icons.length) / 100)];
    const { paths } = new SVGLoader().parse(svg.replaceAll("currentColor", "black"));
    expectSound(name, paths, { depth: 3, edgeRadius: 0.3 });
  }
});

test.each(["otto", "picrew", "podman"])("the edge of %s runs over none of its holes", (name) => {
  vi.stubGlobal("DOMParser", DOMParser);
  const { svg } = iconsOf("simple-icons").find((icon) => icon.name === name);
  expectSound(name, new SVGLoader().parse(svg).paths, { depth: 4, edgeRadius: 0.3 });
});

test("united strokes are sound solids", () => {
  vi.stubGlobal("DOMParser", DOMParser);
  const icons = iconsOf("heroicons").filter(({ name }) => name.startsWith("24/outline"));
  for (const { name, svg } of icons.filter((_, i) => i % 8 === 0)) {
    const stroke = { width: 1.5, cap: "round", join: "round", unite: true };
    const inks = pathDataIn(svg).map((d) => `<path d="${outlineStroke(d, stroke)}"/>`);
    const { paths } = new SVGLoader().parse(`<svg>${inks.join("")}</svg>`);
    expectSound(name, paths, { depth: 2, edgeRadius: 0.4 });
  }
});

const one = fc.constantFrom;
const smoothing = one(0, 0.6, 1);

test("drawings that cross, touch and double back give sound solids, at any scale", () => {
  // Whole numbers make points coincide and fall in line.
  const number = fc.oneof(fc.integer({ min: 0, max: 5 }), between(0, 5));
  const size = one(1, 2, 3, 0.999, 0.01);
  const points = fc.array(fc.tuple(number, number), { minLength: 3, maxLength: 7 });
  const drawing = fc.record({
    kind: one(0, 1, 2, 3),
    points,
    size,
    other: fc.oneof(size, one(1e-4)),
  });
  const shape = fc.array(drawing, { minLength: 1, maxLength: 3 });
  const draw = ({ kind, points, size, other }, k) => {
    const [first, ...rest] = points.map(([x, y]) => [k * x, k * y]);
    if (kind === 0) return polygon(first, ...rest);
    if (kind === 1) return rectangle(...first, k * size, k * other);
    if (kind === 2) return disc(...first, k * size);
    const path = polygon(first);
    for (const [i, point] of rest.entries())
      path.bezierCurveTo(...point, ...rest.at(i - 1), ...rest.at(i - 2));
    return path;
  };
  forAll(
    {
      shapes: fc.array(shape, { minLength: 1, maxLength: 3 }),
      k: one(1, 0.1, 1e-9, 1e9),
      depth: one(0.1, 1, 5),
      edge: one(0, 0.01, 0.1, 0.3, 5),
      tolerance: one(undefined, 0.05, 0.005),
      smoothing,
    },
    ({ shapes, k, depth, edge, tolerance, smoothing }) => {
      const drawn = shapes.map((paths) => withHoles(...paths.map((path) => draw(path, k))));
      const settings = {
        depth: k * depth,
        edgeRadius: k * edge,
        tolerance: tolerance && k * tolerance,
        smoothing,
      };
      expect(faultsOf(roundedExtrusion(drawn, settings))).toEqual({});
    },
    300,
  );
});

test("boxes of any proportions are sound, and as large as was asked", () => {
  const size = one(1, 2, 1.00001, 0.01, 300);
  const radius = one(0, 1e-7, 1e-4, 0.1, 0.374, 0.49999, 0.5, 1e3);
  forAll(
    { width: size, height: size, depth: size, radius, edgeRadius: radius, smoothing },
    (settings) => {
      const box = roundedBox(settings);
      expect(faultsOf(box)).toEqual({});
      box.computeBoundingBox();
      const { width, height, depth } = settings;
      expect([...box.boundingBox.max]).toEqual(
        [width, height, depth].map((each) => Math.fround(each / 2)),
      );
    },
    400,
  );
});
