import { filletCorners, roundRectPath, smoothCorners } from "@bezarc/svg";
import { getSvgPath } from "figma-squircle";
import { expect, test } from "vitest";
import {
  CLIPBOARD,
  eventually,
  gap,
  messages,
  numbersIn,
  open,
  plotted,
  pointsOf,
  reload,
  stepsIn,
} from "./site.js";

const SIDES = ["classic", "figma", "ours"];
const RECT = { width: 200, height: 160 };

/** The jump and the peak, in percent. */
const readout = (page, side) => numbersIn(page, `.readout .${side}`);
const drawn = (page, side) => page.getAttribute(`.trio .${side} .ink`, "d");

async function copied(page, name) {
  await page.getByRole("button", { name }).press("Enter");
  await eventually(() => page.textContent("[role=status]")).toBe("Copied.");
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Which of some points of an element are left, once the copied CSS is on it. */
const hitsWith = (page, css, points) =>
  page.evaluate(
    ([css, points]) => {
      const element = document.body.appendChild(document.createElement("div"));
      element.style.cssText = `position: fixed; top: 0; left: 0; ${css}`;
      return points.map(([x, y]) => document.elementFromPoint(x, y) === element);
    },
    [css, points],
  );

test("the default view sets three corners side by side, with their jumps and peaks", async () => {
  const page = await open("");
  expect(await Promise.all(SIDES.map((side) => readout(page, side)))).toEqual([
    [100, 100],
    [47, 147],
    [0, 112.6],
  ]);
  expect(await drawn(page, "figma")).toBe(
    getSvgPath({ ...RECT, cornerRadius: 40, cornerSmoothing: 0.6 }),
  );
  const boxes = await Promise.all(
    SIDES.map((side) => page.locator(`.trio svg.${side}`).boundingBox()),
  );
  expect(new Set(boxes.map(({ y, width }) => `${y} ${Math.round(width)}`)).size).toBe(1);
});

test("the combs are true to one scale", async () => {
  const page = await open("#corners");
  const longest = [];
  for (const side of SIDES) {
    const ends = await pointsOf(page, `.trio .${side} .teeth`);
    longest.push(Math.max(...ends.map((end, i) => (i % 2 ? gap(ends[i - 1], end) : 0))));
  }
  expect(longest[1] / longest[0]).toBeCloseTo(1.47, 1);
  expect(longest[2] / longest[0]).toBeCloseTo(1.126, 2);
  const frames = await page.$$eval(".trio svg", (all) =>
    all.map((svg) => svg.getAttribute("viewBox")),
  );
  expect(frames).toEqual(Array(3).fill(frames[0]));
});

test("the plot shows every jump, and the three corners fall together", async () => {
  const page = await open("#corners");
  const lines = await Promise.all(SIDES.map((side) => plotted(page, side)));
  expect(lines.map(stepsIn)).toEqual([
    Array(8).fill(expect.closeTo(1, 3)),
    Array(8).fill(expect.closeTo(0.47, 2)),
    [],
  ]);
  // From the middle of a long side, the first corner is half done after 60 + 10π of 400 + 80π.
  for (const line of lines) {
    const first = line.filter(([x, y]) => x < 0.25 && y > 0.9);
    expect((first[0][0] + first.at(-1)[0]) / 2).toBeCloseTo(
      (60 + 10 * Math.PI) / (400 + 80 * Math.PI),
      2,
    );
  }
});

test("the keyboard moves the sliders and copies, and the address restores them", async () => {
  const page = await open("#corners", CLIPBOARD);
  await page.focus("[name=shape]");
  for (const key of ["Tab", "ArrowRight", "Tab", "End"]) await page.keyboard.press(key);
  const expected = roundRectPath({ ...RECT, radius: 41, smoothing: 1 });
  expect(await copied(page, "Copy path data")).toBe(expected);
  await page.waitForURL(/radius=41&smoothing=1/);
  await reload(page);
  expect(await drawn(page, "ours")).toBe(expected);

  const css = await copied(page, "Copy CSS");
  expect(css).toMatch(/^border: .*\nbox-shadow: .*\nborder-radius: [\d.]+px;\nborder-shape: shape/);
  for (const width of [200, 420]) {
    const points = [8, 16, width - 16, width - 8].map((x) => [x, Math.min(x, width - x)]);
    const shaped = `${css} border-radius: 0; box-sizing: border-box; width: ${width}px; height: 160px`;
    expect(await hitsWith(page, shaped, points)).toEqual([false, true, true, false]);
  }
});

test("a pill is smoothed by ours alone", async () => {
  const page = await open("#corners?shape=pill");
  expect(await Promise.all(SIDES.map((side) => readout(page, side)))).toEqual([
    [100, 100],
    [100, 100],
    [0, 103.9],
  ]);
  await page.check("[name=preserve]");
  const pill = { width: 200, height: 80, cornerRadius: 40, cornerSmoothing: 0.6 };
  expect(await drawn(page, "figma")).toBe(getSvgPath({ ...pill, preserveSmoothing: true }));
});

test.each(["star", "path"])("figma-squircle has no %s, and ours has no jump", async (shape) => {
  const page = await open(`#corners?shape=${shape}`);
  expect(await page.textContent(".absent")).toBe("figma-squircle draws only rectangles.");
  expect(await page.locator("svg .figma, svg.figma, tr.figma").count()).toBe(0);
  expect((await readout(page, "classic"))[0]).toBeGreaterThanOrEqual(100);
  expect((await readout(page, "ours"))[0]).toBeLessThanOrEqual(0.1);
});

test.each(["rectangle", "pill", "star", "path"])(
  "the %s is drawn at the sliders' ends",
  async (shape) => {
    const page = await open(`#corners?shape=${shape}`);
    for (const radius of ["0", "1", "80"]) {
      for (const smoothing of ["0", "0.01", "1"]) {
        await page.fill("[name=radius]", radius);
        await page.fill("[name=smoothing]", smoothing);
        expect(await page.innerHTML("main")).not.toMatch(/NaN|Infinity/);
        expect(await messages(page)).toBe("");
        const [jump, peak] = await readout(page, "ours");
        if (smoothing !== "0") expect(jump).toBeLessThanOrEqual(0.001 * peak);
      }
    }
  },
);

test("a pasted icon gets a radius to its size, and CSS that shows all of it", async () => {
  const page = await open("#corners?shape=path", CLIPBOARD);
  const path = "M-30-30H10\r\na20 20 0 0 1 20 20V30H-30z";
  await page.fill("[name=path]", ` ${path}\n`);
  expect(await page.getAttribute("[name=radius]", "aria-valuetext")).toBe("8");
  const smoothing = 0.6;
  expect(await copied(page, "Copy path data")).toBe(
    filletCorners(smoothCorners(path, { smoothing }), { radius: 8, smoothing }),
  );
  await page.fill("[name=radius]", "0");
  expect(await page.textContent("main")).toContain("no curvature to show: 3.");
  const css = await copied(page, "Copy CSS");
  expect(css).toMatch(/^width: 60px;\nheight: 60px;/);
  expect(
    await hitsWith(page, css, [
      [1, 1],
      [58, 2],
      [58, 58],
    ]),
  ).toEqual([true, false, true]);
});

test("a subpath needs no Z, and a jump that is left is reported", async () => {
  const page = await open("#corners?shape=path");
  const pill = "M0 0H200a50 50 0 0 1 0 100H0a50 50 0 0 1 0-100";
  await page.fill("[name=path]", pill);
  expect((await readout(page, "ours"))[0]).toBe(0);
  await page.fill("[name=path]", `${pill}Z`);
  expect((await readout(page, "ours"))[0]).toBe(0);
  await page.fill("[name=path]", "M0 0H100C100 0 200 0 200 100");
  expect(await page.textContent(".trio figure:last-child")).toMatch(/jumps by over 10,000%/);
});

test("bad path data gets a message, stays text, and costs no drawing", async () => {
  const page = await open("#corners?shape=path");
  const before = await drawn(page, "ours");
  for (const [text, message] of [
    ['<img src="x" id="made">', /That is markup/],
    ['M0 0H9V9"><img src="x" id="made">', /offset 8/],
    ["M0 0L5", /offset 6/],
    ["", /draws nothing/],
    ["M1 1z", /draws nothing/],
    [`M0 0${"h1v1".repeat(5000)}`, /limit of 20,000 characters/],
  ]) {
    await page.fill("[name=path]", text);
    expect(await messages(page)).toMatch(message);
    expect([await drawn(page, "ours"), await page.locator("#made").count()]).toEqual([before, 0]);
  }
  await page.fill("[name=path]", "M0 0H300V200");
  expect([await messages(page), await readout(page, "ours")]).toEqual(["", [0, 112.6]]);
});

test("says so when the clipboard is closed", async () => {
  const page = await open("#corners", {}, () => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("denied"));
  });
  await page.getByRole("button", { name: "Copy CSS" }).click();
  await eventually(() => page.textContent("[role=status]")).toMatch(/^Not copied/);
});
