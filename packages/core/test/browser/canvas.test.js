/** The Pen beside a real Canvas. Both get the same calls, and must paint the same pixels. */
import { fileURLToPath } from "node:url";
import { serve } from "@bezarc/testing/browser";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";

const { PI } = Math;
const one = fc.constantFrom;
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));

// Few values come often, so that points coincide and line up, and sizes vanish.
const coordinate = fc.oneof(one(20, 50, 80), whole(10, 90));
const point = [coordinate, coordinate];
const radius = fc.oneof(one(0, 10, 30), whole(4, 44));
const size = fc.oneof(one(0, 30, -30, 60), whole(-40, 40));
const angle = fc.oneof(
  one(0, 1, PI / 2, PI, -PI, 2 * PI, -2 * PI, 4 * PI),
  whole(-80, 80).map((n) => n / 8),
);
const corner = fc.oneof(radius, fc.record({ x: whole(1, 40), y: whole(1, 40) }));

const ARGUMENTS = {
  beginPath: [],
  closePath: [],
  moveTo: point,
  lineTo: point,
  quadraticCurveTo: [...point, ...point],
  bezierCurveTo: [...point, ...point, ...point],
  arc: [...point, radius, angle, angle, fc.boolean()],
  ellipse: [...point, radius, radius, angle, angle, angle, fc.boolean()],
  arcTo: [...point, ...point, radius],
  rect: [...point, size, size],
  roundRect: [
    ...point,
    size,
    size,
    fc.oneof(corner, fc.array(corner, { minLength: 1, maxLength: 4 })),
  ],
};
/** Which arguments are radii. */
const RADII = { arc: [3], ellipse: [3, 4], arcTo: [5], roundRect: [5] };
const STYLES = ["nonzero", "evenodd", "joins", "miters", "caps", "dashes"];

const good = fc.oneof(
  ...Object.entries(ARGUMENTS).map(([name, rest]) => fc.tuple(fc.constant(name), ...rest)),
);
const spoiled = fc
  .tuple(good, whole(1, 5), one(Number.NaN, Infinity, -7))
  .map(([call, index, value]) => call.map((given, i) => (i === index ? value : given)));
const calls = fc.array(
  fc.oneof({ arbitrary: good, weight: 9 }, { arbitrary: spoiled, weight: 1 }),
  { minLength: 1, maxLength: 7 },
);

const startsAnew = ([name]) => ["beginPath", "moveTo", "rect", "roundRect"].includes(name);

/** How many turns an arc's angles span in its own direction. NaN for any other call. */
function turnsOf(call) {
  if (call[0] !== "arc" && call[0] !== "ellipse") return Number.NaN;
  const [start, end, backwards] = call.slice(-3);
  return ((backwards ? -1 : 1) * (end - start)) / (2 * PI);
}

/** Whether a call can draw a line of no length, and no more. */
function mayBeDot(call, last) {
  if (call[0] !== "lineTo" && call[0] !== "arcTo")
    return turnsOf(call) === 0 || (turnsOf(call) < Infinity && call[3] === 0);
  return (
    !last ||
    last[0] === "closePath" ||
    mayBeDot(last) ||
    (last[1] === call[1] && last[2] === call[2])
  );
}

/**
 * Where Chromium leaves the HTML standard, the Pen does not follow, and no comparison is made. A
 * corner with one radius of 0 is never generated: Chromium takes its other radius for 0 too.
 */
const DEPARTURES = [
  // It starts a mirrored or flat roundRect at another corner, and goes on from there.
  ({ call: [name, , , width, height], next, style }) =>
    name === "roundRect" &&
    !(width > 0 && height > 0) &&
    (style === "dashes" || (next && !startsAnew(next))),
  // Its angles are float32, so whole turns against the direction give all or nothing.
  ({ call }) =>
    turnsOf(call) < -0.5 &&
    Math.abs(turnsOf(call) - Math.round(turnsOf(call))) < 1e-6 &&
    (call.at(-3) !== 0 || turnsOf(call) < -1.5),
  // For the same reason, it can lose a full circle that is a whole path.
  ({ call, last, next }) => call[0] === "arc" && turnsOf(call) >= 1 && !last && !next,
  // After a closed subpath, an arcTo takes the point that was drawn last for the current one.
  ({ call: [name, x, y, , height], next }) =>
    name === "rect" && next?.[0] === "arcTo" && next[1] === x && next[2] === y + height,
  ({ call, last, next }) =>
    call[0] === "closePath" &&
    next?.[0] === "arcTo" &&
    next[1] === last?.at(-2) &&
    next[2] === last.at(-1),
  // It forgets a path of no length when that is closed.
  ({ call, before }) =>
    call[0] === "closePath" &&
    before.some((each, i) => mayBeDot(each, before[i - 1])) &&
    before.every(
      (each, i) => mayBeDot(each, before[i - 1]) || ["moveTo", "closePath"].includes(each[0]),
    ),
  // It keeps subpaths of no length, which get caps and use up a dash.
  ({ call, last, style }) =>
    (style === "caps" || style === "dashes") &&
    mayBeDot(call, last) &&
    (!last || startsAnew(last) || last[0] === "closePath"),
  ({ call: [name, , , width, height], next, style }) =>
    style === "caps" &&
    ((name === "roundRect" && width === 0 && height === 0) ||
      (["rect", "roundRect"].includes(name) && next?.[0] === "closePath")),
];

function chromiumDeparts(list, style) {
  const isRefused = (call) =>
    call.some(Number.isNaN) ||
    call.includes(Infinity) ||
    RADII[call[0]]?.some((i) => call[i] === -7);
  const taken = list.filter((call) => !isRefused(call));
  const path = taken.slice(taken.findLastIndex(([name]) => name === "beginPath") + 1);
  return path.some((call, i) => {
    const place = { call, before: path.slice(0, i), last: path[i - 1], next: path[i + 1], style };
    return DEPARTURES.some((departs) => departs(place));
  });
}

/** Runs in the page. Gives the lists on which the two differ, and how many pixels had ink. */
function compare({ lists, style }) {
  // Chromium's own edges can be most of a pixel off, so each pixel here is three by three of its.
  const context = new OffscreenCanvas(300, 300).getContext("2d", { willReadFrequently: true });
  const paint = (list, target) => {
    context.reset();
    context.scale(3, 3);
    const thrown = list.map(([name, ...rest]) => {
      try {
        target[name](...rest);
        return false;
      } catch {
        return true;
      }
    });
    context.lineWidth = 4;
    context.lineJoin = style === "miters" ? "miter" : "round";
    context.lineCap = style === "caps" ? "round" : "butt";
    // One dash at the start of each subpath shows where that is, and which way it runs.
    if (style === "dashes") context.setLineDash([23.3, 1e4]);
    if (style === "nonzero" || style === "evenodd") context.fill(style);
    else context.stroke();
    const { data } = context.getImageData(0, 0, 300, 300);
    const cover = new Float32Array(100 * 100);
    for (let i = 0; i < 300 * 300; i++) {
      const alpha = data[4 * i + 3];
      if (alpha > 0)
        cover[100 * Math.floor(i / 900) + Math.floor((i % 300) / 3)] += alpha / 255 / 9;
    }
    return { thrown, cover };
  };
  let ink = 0;
  const differing = lists.filter((list) => {
    const theirs = paint(list, context);
    const ours = paint(list, new globalThis.Pen(context, { tolerance: 0.005 }));
    for (const share of theirs.cover) ink += share;
    if (theirs.cover.some((share, i) => Math.abs(share - ours.cover[i]) > 0.4)) return true;
    return theirs.thrown.some((thrown, i) => thrown && !ours.thrown[i]);
  });
  return { differing: differing.map((list) => JSON.stringify(list)), ink };
}

let site;
let page;
beforeAll(async () => {
  // The package's dist folder is the site.
  site = await serve(fileURLToPath(new URL("../..", import.meta.url)));
  ({ page } = await site.open("index.js"));
  await page.evaluate('import("/index.js").then(({ Pen }) => { globalThis.Pen = Pen; })');
});
afterAll(() => site?.close());

test.each(STYLES)("random calls paint the same pixels: %s", async (style) => {
  const sample = fc.sample(calls, { seed: STYLES.indexOf(style), numRuns: 700 });
  const lists = sample.filter((list) => !chromiumDeparts(list, style));
  const { differing, ink } = await page.evaluate(compare, { lists, style });
  expect(differing).toEqual([]);
  expect(lists.length).toBeGreaterThan(sample.length / 2);
  expect(ink / lists.length).toBeGreaterThan(50);
});
