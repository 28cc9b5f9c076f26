import { Pen } from "@bezarc/core";
import { drawContour } from "@bezarc/core/adapter";
import { startOf } from "@bezarc/core/internal";
import { difference, render } from "@bezarc/testing/render";
import { expect, test } from "vitest";
import { readPicture } from "../src/picture/index.ts";

const svg = (body) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 30">${body}</svg>`;
const stroked = (body) => svg(`<g fill="none" stroke="red" stroke-width="3">${body}</g>`);

/** A picture's fills as a document of plain paths. */
function redrawn({ fills }) {
  const paths = fills.map(({ contours, color, opacity, rule }) => {
    let d = "";
    const letters = {
      moveTo: "M",
      lineTo: "L",
      quadraticCurveTo: "Q",
      bezierCurveTo: "C",
      closePath: "Z",
    };
    const write =
      (letter) =>
      (...numbers) => {
        d += letter + numbers.join(" ");
      };
    const pen = new Pen(
      Object.fromEntries(Object.entries(letters).map(([name, letter]) => [name, write(letter)])),
    );
    for (const segments of contours)
      drawContour(pen, { start: startOf(segments[0]), segments, closed: true });
    return `<path fill="${color}" opacity="${opacity}" fill-rule="${rule}" d="${d}"/>`;
  });
  return svg(paths.join(""));
}

function expectStroked(body, right = body) {
  const picture = readPicture(stroked(body), { strokes: true });
  expect([picture.unsupported, picture.warnings]).toEqual([[], []]);
  expect(difference(render(stroked(right)), render(redrawn(picture)))).toBeLessThan(0.003);
}

test.each([
  '<line x1="10%" y1="4" x2="30" y2="20" stroke-linecap="square"/>',
  '<polygon points="5 5 35 5 20 25"/><polyline points="5 28 9 15 13 28" stroke-miterlimit="2"/>',
  '<circle cx="20" cy="15" r="9" fill="blue"/>',
  '<circle cx="20" cy="15" r="9" fill="blue" paint-order="stroke"/>',
  '<circle cx="20" cy="15" r="9" fill="blue" style="paint-order: markers fill"/>',
  '<ellipse cx="20" cy="15" rx="15" ry="7" stroke-dasharray="5,2 1" stroke-dashoffset="-3"/>',
  '<rect x="5" y="5" width="30" height="20" rx="4" stroke-width="5%" stroke-dasharray="10%"/>',
  '<path d="M4 4h8v9" transform="matrix(2.5 .3 .4 1 0 3)" stroke-linejoin="round" stroke-linecap="round"/>',
  '<path d="M9 9zM20 9h0M30 9" stroke-linecap="round"/>',
  '<path d="M4 4h30v20" stroke-dasharray="3 -1" stroke-linejoin="miter-clip" stroke-linecap="odd"/>',
  '<path d="M4 25C40 0 0 0 36 25" stroke-width=".5mm" stroke-opacity=".7"/>',
])("the stroke of %s is as in resvg", (body) => expectStroked(body));

test.each([
  [
    '<path d="M2 2h8v6" transform="scale(3 4)" vector-effect="non-scaling-stroke"/>',
    '<path d="M6 8h24v24"/>',
  ],
  [
    '<g vector-effect="non-scaling-stroke"><path d="M2 4h8" transform="scale(2)"/></g>',
    '<path d="M4 8h16" stroke-width="6"/>',
  ],
  [
    '<path d="M5 9h30" pathLength="3" stroke-dasharray="1" stroke-dashoffset=".5"/>',
    '<path d="M5 9h5m10 0h10"/>',
  ],
  [
    '<path d="M5 9h30" style="--w:2px;stroke-width:var(--w, 9)"/>',
    '<path d="M5 9h30" stroke-width="2"/>',
  ],
])("the stroke of %s is as SVG 2 says", expectStroked);

test("unless it is asked, a picture lists strokes, masks and gradients as unsupported", () => {
  const body =
    '<mask id="m"/><linearGradient id="g"><stop/></linearGradient><path d="M0 0h9v9z" stroke="red" mask="url(#m)"/><circle r="1" fill="url(#g)"/>';
  const contours = [
    [
      [0, 0, 9, 0],
      [9, 0, 9, 9],
      [9, 9, 0, 0],
    ],
  ];
  expect([svg(body)].map(readPicture)).toStrictEqual([
    {
      width: 40,
      height: 30,
      fills: [
        {
          color: "#000000",
          brightness: 0,
          opacity: 1,
          contours,
          rule: "nonzero",
          clips: [],
          line: 1,
        },
      ],
      unsupported: [
        "<path> has a mask",
        "<path> has a stroke",
        "<circle> has a gradient or pattern fill",
      ].map((message) => ({ message, line: 1 })),
      warnings: [],
    },
  ]);
});

// Each is one colour, #7654cd, in the examples of CSS Color 4, or else a mix of plain ones.
test.each([
  ["lab(44.36% 36.05 -58.99)", "#7654cd"],
  ["lch(44.36 69.13 301.43deg)", "#7654cd"],
  ["color(xyz-d65 0.21661 0.14602 0.59452)", "#7654cd"],
  ["color(xyz-d50 0.2005 0.14089 0.4472)", "#7654cd"],
  ["oklch(62.8% 0.2577 29.23)", "#ff0000"],
  ["oklab(1 none 0)", "#ffffff"],
  ["color(display-p3 0.9175 0.2003 0.1386)", "#ff0000"],
  ["color(srgb 20% 0.4 1 / 50%)", "#3366ff"],
  ["hwb(0.5turn 20% 20%)", "#33cccc"],
  ["hsl(120 100 25)", "#008000"],
  ["rgb(100% 0 none)", "#ff0000"],
  ["color-mix(in srgb, rgb(0, 0, 255) 20%, white)", "#ccccff"],
  ["light-dark(navy, white)", "#000080"],
])("%s is %s in a thorough reading", (fill, color) => {
  const { fills } = readPicture(svg(`<circle r="1" fill="${fill}"/>`), { thorough: true });
  expect(fills.map((each) => each.color)).toEqual([color]);
});

test.each([
  [{ strokes: "yes" }, /strokes must be true or false/],
  [{ thorough: 1 }, /thorough must be true or false/],
  [true, /options must be an object/],
])("the options %o are refused", (options, message) => {
  expect(() => readPicture(svg(""), options)).toThrow(message);
});
