import { readFileSync } from "node:fs";
import { apart, bendOf, jointsOf } from "@bezarc/testing/corners";
import { pathDataIn } from "@bezarc/testing/corpus";
import { between, expectNear, forAll } from "@bezarc/testing/helpers";
import { outlinesOf } from "@bezarc/testing/path-data";
import fc from "fast-check";
import svgpath from "svgpath";
import { describe, expect, test } from "vitest";
import { filletCorners, roundDocument, roundRectPath, roundRectShape } from "../src/index.ts";

const fixture = (name) =>
  readFileSync(new URL(`fixtures/rounding/${name}.svg`, import.meta.url), "utf8");
const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${body}</svg>`;
const rect = (x, y, width, height, more = "") =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${more}/>`;
const SQUARE = rect(10, 10, 30, 30);
const LINES = 'fill="none" stroke="#000"';

function rounded(text, options) {
  const [corners, warnings] = [[], []];
  const result = roundDocument(text, {
    radius: 6,
    ...options,
    onCorner: (corner) => corners.push(corner),
    onWarning: ({ message }) => warnings.push(message),
  });
  const made = corners.filter(({ radius }) => radius > 0);
  return {
    result,
    warnings,
    radii: made.map(({ radius }) => +radius.toFixed(6)),
    points: made.map(({ point }) => `${point.x},${point.y}`),
    reasons: [...new Set(corners.flatMap(({ reason }) => reason ?? []))].join("; "),
  };
}

describe("what only serves the picture keeps its bytes", () => {
  test.each([
    ["an artboard's clip", fixture("figma-clip"), /only serves/],
    [
      "a bounding mask",
      svg(
        `<mask id="m">${rect(0, 0, 100, 100, 'fill="#fff"')}</mask><circle r="80" mask="url(#m)"/>`,
      ),
      /only serves/,
    ],
    ["an unpainted box", fixture("invisible"), /not painted/],
    [
      "a box that CSS leaves unpainted",
      svg(`<style>g{fill:#0000}</style><g>${SQUARE}</g>`),
      /not painted/,
    ],
    ["a hidden layer", svg(`<g style="display:none">${SQUARE}</g>`), /not painted/],
    [
      "what a pattern uses",
      svg('<defs><path id="a" d="M0 0H9V9Z"/></defs><pattern><use href="#a"/></pattern>'),
      /only serves/,
    ],
    [
      "the path of a text",
      svg('<defs><path id="a" d="M0 0H9V9"/></defs><text><textPath href="#a"/></text>'),
      /only serves/,
    ],
  ])("%s", (_, text, reason) => {
    expect(rounded(text, { smoothing: 0.6 })).toMatchObject({
      result: text,
      warnings: [],
      reasons: expect.stringMatching(reason),
    });
  });

  test.each([
    ["pattern", 4],
    ["marker", 2],
  ])("a %s, while what uses it is rounded", (name, count) => {
    const { result, radii } = rounded(fixture(name));
    expect(result).toContain(new RegExp(`<${name}.*</${name}>`).exec(fixture(name))[0]);
    expect(radii).toEqual(Array(count).fill(6));
  });

  test.each([
    ["bbox-clip", /units of a bounding box/],
    ["figma-outside-stroke", /repeats/],
  ])("%s, with a warning", (name, warning) => {
    const { result, warnings } = rounded(fixture(name));
    expect([result, warnings[0]]).toEqual([fixture(name), expect.stringMatching(warning)]);
  });

  test.each([
    ["the symbols of a sprite sheet", `<symbol>${SQUARE}</symbol><symbol>${SQUARE}</symbol>`, 8],
    [
      "what an animation shows",
      `<g opacity="0"><set attributeName="opacity" to="1"/>${SQUARE}</g>`,
      4,
    ],
    [
      "a clip whose corners show",
      '<clipPath id="c"><path d="M9 9H80L40 80Z"/></clipPath><image width="90" height="60" clip-path="url(#c)"/>',
      2,
    ],
    [
      "a shape that is its own clip",
      `${rect(9, 9, 30, 30, 'id="a"')}<clipPath id="c"><use href="#a"/></clipPath><circle r="30" fill="red" clip-path="url(#c)"/>`,
      4,
    ],
    [
      "art within a frame that a backdrop repeats",
      `<clipPath id="c">${rect(0, 0, 100, 100)}</clipPath><g clip-path="url(#c)">${rect(0, 0, 100, 100, 'fill="red"')}${SQUARE}</g>`,
      4,
    ],
    [
      "a filled line with an end marker, which stays open",
      '<polyline points="0 0 50 0 50 50" marker-end="url(#m)"/>',
      1,
    ],
    [
      "no line with markers between its ends",
      `<path d="M0 0H50V50" ${LINES} marker-mid="url(#m)"/>`,
      0,
    ],
  ])("but not %s", (_, body, count) => {
    expect(rounded(svg(body)).radii).toEqual(Array(count).fill(6));
  });
});

describe("shapes that meet stay together", () => {
  test("stacked bars are round only on top, and a spine keeps its tip", () => {
    const bars = rounded(fixture("stacked-bars"), { only: "[x]" });
    expect(bars.points).toEqual(["15,30", "40,30", "55,45", "80,45"]);
    expect(bars.reasons).toBe("it meets another shape");
    expect(rounded(fixture("junction")).points).toEqual(["10,80", "10,20"]);
    const onePath = svg(`<path d="M90 50L10 80V20ZM10 50H90" ${LINES}/>`);
    expect(rounded(onePath).points).toEqual(["10,80", "10,20"]);
  });

  test("a map is round only at its outer corners, however its parts are placed", () => {
    const cells = [0, 1, 2].flatMap((x) =>
      [0, 1, 2].map((y) =>
        rect(0, 0, 20, 20, `transform="rotate(17) translate(${20 * x} ${20 * y})"`),
      ),
    );
    expect(rounded(svg(cells.join(""))).points).toEqual(["0,0", "0,20", "20,0", "20,20"]);
  });

  test("a corner stops short of where another shape joins its side, and of the end of a line", () => {
    const steps = rounded(svg(rect(10, 50, 40, 40) + rect(12, 10, 35, 40, 'fill="red"')));
    expect(steps.radii).toEqual([2, 3, 6, 6, 6, 6]);
    const { result } = rounded(
      svg(`<g ${LINES}><path d="M10 20L90 50L10 80"/><path d="M10 50H86"/></g>`),
    );
    const curves = outlinesOf(pathDataIn(result)[0])[0];
    const [a, b, c, d] = curves[(curves.length - 1) >> 1].map(([x]) => x);
    expectNear(curves.length % 2 ? (a + 3 * b + 3 * c + d) / 8 : d, 86, 0.02);
  });

  test.each([
    ["the same paint", "", "", 6],
    ["the same paint in other words", 'fill="#000"', 'style="fill:black"', 6],
    ["another paint", "", 'fill="red"', 8],
    ["a paint that shows through", 'opacity=".5"', 'opacity=".5"', 8],
  ])("a corner within %s", (_, first, second, count) => {
    const body = `<polygon points="0 0 60 0 90 90 0 60" ${first}/>${rect(50, -20, 30, 40, second)}`;
    expect(rounded(svg(body)).radii).toHaveLength(count);
  });

  test("a dot that is drawn as a tiny stroked square stays", () => {
    const text = svg(`<path d="M9 9h.008v.008H9Z" ${LINES} stroke-linejoin="round"/>`);
    expect(rounded(text)).toMatchObject({ result: text, reasons: "its stroke makes a dot of it" });
  });

  test("a card on a panel shows, though the backdrop has its paint", () => {
    const body = rect(0, 0, 100, 100) + rect(5, 5, 90, 90, 'fill="red"') + SQUARE;
    expect(rounded(svg(body)).radii).toHaveLength(12);
  });

  test("copies that multiply without end are refused", () => {
    const levels = Array.from(
      { length: 30 },
      (_, i) => `<g id="g${i}"><use href="#g${i + 1}"/><use href="#g${i + 1}"/></g>`,
    );
    const long = `<path id="g30" d="M0 0${"h1v1".repeat(2000)}"/>`;
    expect(() => rounded(svg(levels.join("") + long))).toThrow(/limit of 500,000/);
  });
});

describe("elements of one outline", () => {
  const KITE = "M50 10L80 40L50 90L20 40Z";
  const fill = `<path id="fill" d="${KITE}"/>`;
  const stroke = (more = "", d = KITE) => `<path d="${d}" ${LINES} stroke-width="4" ${more}/>`;
  const cut = (name, d = KITE) => `<${name} id="c"><path d="${d}" fill="#fff"/></${name}>`;
  const HALF = stroke('transform="scale(2)"', "M25 5L40 20L25 45L10 20Z");

  test.each([
    ["a fill and a stroke", fill + stroke()],
    ["the same from another start, backwards", fill + stroke("", "M80 40L50 10L20 40L50 90Z")],
    [
      "a polygon that is moved there",
      `${fill}<polygon points="45 10 75 40 45 90 15 40" transform="translate(5)"/>`,
    ],
    ["a mask and its inside stroke", cut("mask") + fill + stroke('mask="url(#c)"')],
    [
      "a photo's clip and its frame",
      `${cut("clipPath")}<image width="9" height="9" clip-path="url(#c)"/>${stroke()}`,
    ],
    ["two scales, in the document's units", fill + HALF, { units: "document" }],
  ])("are rounded alike: %s", (_, body, options) => {
    const { result, warnings } = rounded(svg(body), { smoothing: 0.6, ...options });
    const [expected] = outlinesOf(filletCorners(KITE, { radius: 6, smoothing: 0.6 }));
    const paths = [...result.matchAll(/ d="(.*?)"(?:[^>]*transform="(.*?)")?/g)];
    expect([warnings, paths.length]).toEqual([[], body.match(/<(path|polygon)/g).length]);
    for (const [, d, transform = ""] of paths)
      expect(
        apart(outlinesOf(svgpath(d).transform(transform).toString())[0], expected, 4),
      ).toBeLessThan(2e-3);
  });

  test("a card and the clip of its group are rounded together", () => {
    const card = `<clipPath id="c">${SQUARE}</clipPath><g clip-path="url(#c)">${SQUARE}<circle r="20" fill="red"/></g>`;
    expect(rounded(svg(card)).radii).toEqual(Array(8).fill(6));
  });

  test("a photo is rounded by its clip, and holds a frame only where it has none", () => {
    const photo = (more) =>
      `<image x="10" y="10" width="30" height="30" ${more}/>${rect(10, 10, 30, 30, LINES)}`;
    const clipped = `<clipPath id="c">${SQUARE}</clipPath>${photo('clip-path="url(#c)"')}`;
    expect([clipped, photo("")].map((body) => rounded(svg(body)).radii.length)).toEqual([8, 0]);
  });

  test("a corner that a neighbour holds in one stays in all", () => {
    const post = `<path d="M50 91.5V99" ${LINES}/>`;
    const tips = ["50,10", "80,40", "20,40"];
    expect(rounded(svg(fill + stroke() + post)).points).toEqual([...tips, ...tips]);
  });

  test("an open fill keeps the ends of its stroke", () => {
    const open = "M10 10H90V90";
    const { result } = rounded(svg(`<path d="${open}"/>${stroke("", open)}`));
    const [first, second] = pathDataIn(result);
    expect([first, first.includes("c")]).toEqual([second, true]);
  });

  test.each([
    ["their scales differ", fill + HALF],
    ["only one is selected", fill + stroke(), { only: "#fill" }],
    [
      "their radii differ",
      fill + stroke(),
      { radius: ({ element }) => (element.attributes.id ? 3 : 6) },
    ],
    ["one cannot change", `${fill + stroke()}<animate href="#fill" attributeName="d"/>`],
    [
      "a clip repeats one subpath",
      `${cut("clipPath", `${KITE}M0 0H9V9Z`)}<circle r="99" clip-path="url(#c)"/>${stroke()}`,
    ],
    [
      "a copy is bound to one that stays",
      `${fill + stroke()}<use href="#fill" x="99"/><g transform="translate(99)">${HALF}</g>`,
    ],
  ])("stay, reported, where %s", (_, body, options) => {
    const { result, warnings, reasons } = rounded(svg(body), options);
    expect(result).toBe(svg(body));
    expect(warnings).toContainEqual(expect.stringMatching(/would not change alike/));
    expect(reasons).toBe("it meets another shape");
  });
});

describe("choosing", () => {
  test("in the document's units, a radius is as it is seen under any transform", () => {
    const seen = (d, transform) => outlinesOf(svgpath(d).transform(transform).toString())[0];
    for (const transform of ["scale(.1)", "scale(4 1)", "rotate(30) skewX(20) scale(-2 3)"]) {
      const [d] = pathDataIn(
        rounded(svg(`<g transform="${transform}"><path d="M1.1 0H400V300H1.1Z"/></g>`), {
          units: "document",
          smoothing: 0.6,
        }).result,
      );
      const image = svgpath("M1.1 0H400V300H1.1Z").transform(transform).toString();
      const expected = outlinesOf(filletCorners(image, { radius: 6, smoothing: 0.6 }))[0];
      expect(apart(seen(d, transform), expected, 4)).toBeLessThan(2e-3);
    }
    const copies = svg(`${rect(0, 0, 9, 9, 'id="a"')}<use href="#a" x="20" transform="scale(2)"/>`);
    expect(rounded(copies, { units: "document" }).warnings[0]).toMatch(/several sizes/);
    expect(rounded(fixture("scaled"), { units: "document" }).radii).toEqual(Array(16).fill(6));
  });

  test("a selector takes what it matches, holds or uses", () => {
    const text = svg(
      `<g class="a">${SQUARE}</g><defs>${rect(60, 0, 20, 20, 'id="b"')}</defs><use href="#b"/>`,
    );
    expect(["g.a", "use", "rect"].map((only) => rounded(text, { only }).points[0])).toEqual([
      "10,10",
      "60,0",
      "10,10",
    ]);
    expect(rounded(text, { only: "g.a" }).radii).toHaveLength(4);
    expect(rounded(text, { only: "#c" })).toMatchObject({
      result: text,
      warnings: ["No element matches #c"],
    });
    for (const only of ["", "a >", "a:hover", 3])
      expect(() => rounded(text, { only })).toThrow(/only must be/);
    expect(() => rounded(text, { units: "px" })).toThrow(/units must be/);
  });

  test("a function for the radius is told the element", () => {
    const radius = ({ element }) =>
      element.name === "rect" ? Number(element.attributes.class) : 0;
    const text = svg(`${rect(0, 0, 30, 30, 'class="3"')}<path d="M50 50H90V90Z"/>`);
    expect(rounded(text, { radius }).radii).toEqual([3, 3, 3, 3]);
  });
});

describe("writing", () => {
  test("no editor's attribute is left to draw the old shape", () => {
    const { result } = rounded(fixture("ink-rect").replace("<path", '<path inkscape:label="a"'));
    expect(result.match(/ (inkscape|sodipodi):[\w-]+/g)).toEqual([" inkscape:label"]);
    const grouped = svg(`<g inkscape:path-effect="#e">${SQUARE}</g>`);
    expect(rounded(grouped)).toMatchObject({
      result: grouped,
      warnings: [expect.stringMatching(/its group/)],
    });
  });

  test("path data is short, and has no jump of 0.1%", () => {
    expect(pathDataIn(rounded(svg(SQUARE), { precision: 1 }).result)).toEqual([
      "M16 10H34c3.3 0 6 2.7 6 6V34c0 3.3-2.7 6-6 6H16c-3.3 0-6-2.7-6-6V16C10 12.7 12.7 10 16 10Z",
    ]);
    const inputs = {
      scale: fc.constantFrom(1e-3, 1, 1e3),
      x: between(50, 90),
      radius: between(0.2, 9),
      smoothing: between(0.05, 1),
    };
    forAll(
      inputs,
      ({ scale, x, radius, smoothing }) => {
        const d = svgpath(`M3 7L${x} 11L60 ${x}L9 40Z`).scale(scale).round(6).toString();
        const options = { radius: radius * scale, smoothing };
        const [short] = pathDataIn(roundDocument(svg(`<path d="${d}"/>`), options));
        const long = filletCorners(d, options);
        const [curves] = outlinesOf(short, 1e-9 * scale);
        const most = Math.max(...curves.map((curve) => Math.abs(bendOf(curve, 0))));
        for (const { jump, kink } of jointsOf(curves, true))
          expect(Math.max(jump / most, kink)).toBeLessThan(1e-3);
        const gaps = outlinesOf(long)[0]
          .flat(2)
          .map((value, i) => Math.abs(value - curves.flat(2)[i]));
        expect(Math.max(...gaps)).toBeLessThan(1e-3 * scale);
        expect(short.length).toBeLessThan(0.9 * long.length);
      },
      30,
    );
  });
});

describe("roundRectShape", () => {
  /** What a browser makes of it in a box. */
  function dataIn(shape, size) {
    let axis = 1;
    const lengths = shape.replace(/calc\(.*?\)\)?|min\(.*?\)|[\d.]+(px|%)?/g, (text) => {
      axis = 1 - axis;
      const terms = text
        .match(/[\d.]+%?/g)
        .map((n) => (n.endsWith("%") ? size[axis] / 100 : 1) * Number.parseFloat(n));
      return text.startsWith("calc") ? terms[0] - Math.min(...terms.slice(1)) : Math.min(...terms);
    });
    return lengths
      .replace(/curve to (\S+ \S+) with (\S+ \S+) \/ (\S+ [^,]+),/g, "C$2 $3 $1")
      .replace("shape(from", "M")
      .replaceAll("line to", "L")
      .replace("close)", "Z")
      .replaceAll(",", "");
  }

  test.each([
    [{ radius: 16, smoothing: 0.6 }],
    [{ radius: [30, 0, { x: 20, y: 10 }, 4], smoothing: 1 }],
    [{ radius: 999, height: 48, smoothing: 0.6 }],
    [{ radius: [40, 8, 0, 8], height: 60 }],
    [{ radius: 0 }],
  ])("%j is roundRectPath at any size", (corners) => {
    for (const [width, free] of [
      [200, 120],
      [777, 333],
    ]) {
      const height = corners.height ?? free;
      const [expected] = outlinesOf(roundRectPath({ ...corners, width, height }));
      const [curves] = outlinesOf(dataIn(roundRectShape(corners), [width, height]));
      expect(curves).toHaveLength(expected.length);
      expect(apart(curves, expected, 2)).toBeLessThan(1e-3);
    }
  });

  test("names what is wrong", () => {
    expect(() => roundRectShape({})).toThrow(/radius must be given/);
    expect(() => roundRectShape({ radius: -1 })).toThrow(/radius .* -1/);
    expect(() => roundRectShape({ radius: 1, height: 0 })).toThrow(/height .* 0/);
    expect(() => roundRectShape({ radius: 1, width: 9 })).toThrow(/width .* follows its box/);
    expect(() => roundRectShape({ radius: 1, smoothing: 60 })).toThrow(/smoothing .* 60/);
  });
});
