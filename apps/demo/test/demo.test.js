import { unarcDocument } from "@bezarc/svg";
import { describe, expect, test } from "vitest";
import {
  CLIPBOARD,
  downloaded,
  drag,
  drop,
  errorOf,
  eventually,
  gap,
  icon,
  messages,
  numbersIn,
  open,
  plotted,
  pointsOf,
  reload,
  stepsIn,
} from "./site.js";

/** The sharpest turn between two steps of a comb's envelope, in degrees. */
async function roughnessOf(page) {
  const points = await pointsOf(page, ".ours .envelope");
  const headings = points
    .slice(1)
    .map(([x, y], i) => Math.atan2(y - points[i][1], x - points[i][0]));
  const turns = headings.slice(1).map((heading, i) => Math.acos(Math.cos(heading - headings[i])));
  return (Math.max(...turns) * 180) / Math.PI;
}

test.each(["corners", "arc", "three", "paper", "font", "svg"])(
  "#%s shows ours beside the classic and its code, and fits a dark phone",
  async (view) => {
    const page = await open(`#${view}`, {
      viewport: { width: 360, height: 700 },
      colorScheme: "dark",
    });
    expect(await errorOf(page)).toBeLessThan(await errorOf(page, "classic"));
    expect(await page.textContent("pre")).toMatch(/import .* from "bezarc["/]/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      360,
    );
    expect(await messages(page)).toBe("");
  },
);

test.each([
  ["#arc", 100_000],
  ["#corners", 125_000],
])("%s loads no other view's library", async (address, most) => {
  const page = await open(address);
  const loaded = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .reduce((sum, { decodedBodySize }) => sum + decodedBodySize, 0),
  );
  expect(loaded).toBeLessThan(most);
});

test("views keep their settings when left", async () => {
  const page = await open("");
  expect(await page.textContent("[aria-current]")).toBe("Corners");
  await page.getByRole("link", { name: "Arc" }).click();
  await page.selectOption("[name=family]", "4-2");
  await page.waitForURL(/family=4-2/);
  for (const name of ["three.js", "Paper.js", "Fonts", "SVG", "Corners", "Arc"]) {
    const title = await page.title();
    await page.getByRole("link", { name, exact: true }).press("Enter");
    await eventually(() => page.title()).not.toBe(title);
  }
  expect(await page.inputValue("[name=family]")).toBe("4-2");
});

describe("#arc", () => {
  test("a drag and the arrow keys move the arc, and the address restores it", async () => {
    const page = await open("#arc");
    const before = await errorOf(page);
    const { x, y } = await page.locator(".handle").nth(1).boundingBox();
    await drag(page, [x + 9, y + 9], [0, 40]);
    const dragged = await errorOf(page);
    expect(dragged).toBeLessThan(before);
    await page.locator(".handle").first().press("Shift+ArrowRight");
    await page.waitForURL(/from=135/);
    const moved = await errorOf(page);
    await reload(page);
    expect([moved === dragged, await errorOf(page)]).toEqual([false, moved]);
  });

  test.each(["2-0", "3-1", "4-2"])(
    "the slider makes family %s worse either way",
    async (family) => {
      const page = await open(`#arc?family=${family}&through=380,280`);
      const best = await errorOf(page);
      for (const offset of ["-0.2", "0.2"]) {
        await page.fill("[name=offset]", offset);
        expect(await errorOf(page)).toBeGreaterThan(best);
        expect(await errorOf(page)).toBeLessThan(4 * best);
      }
    },
  );

  test("the ideal outline runs through the ends of a smooth comb", async () => {
    const page = await open("#arc");
    const ideal = await pointsOf(page, "[aria-label='The arc'] .guide");
    const tips = await pointsOf(page, ".ours .envelope");
    expect([ideal[0], ideal.at(-1)]).toEqual([
      [115, 345],
      [645, 345],
    ]);
    for (const [root, top, tip] of [
      [ideal[0], ideal[1], tips[0]],
      [ideal.at(-1), ideal.at(-2), tips.at(-1)],
    ]) {
      expect(gap(root, tip) + gap(tip, top)).toBeCloseTo(140, 6);
      expect(gap(tip, top) / 140 / 20).toBeCloseTo(0.0117, 4);
    }
    expect(await roughnessOf(page)).toBeLessThan(4);
  });

  test("a bad value gets a message, and the drawing stays", async () => {
    const page = await open("#arc");
    await page.fill("[name=tolerance]", "-1");
    expect(await messages(page)).toMatch(/tolerance must be .* not -1/);
    expect(await page.locator("figure .ours .envelope").count()).toBe(1);
    expect(await page.textContent("main")).toContain("1.272056");
  });
});

describe("#three", () => {
  test("draws a scene that orbits", async () => {
    const page = await open("#three?degree=3&smoothing=0", { reducedMotion: "reduce" });
    expect(await errorOf(page)).toBe(1.16);
    // The two mirrors share a camera.
    for (const [dragged, watched] of [
      [0, 1],
      [2, 2],
    ]) {
      const [canvas, other] = [dragged, watched].map((i) => page.locator("canvas").nth(i));
      const before = await other.screenshot();
      const { x, y } = await canvas.boundingBox();
      await drag(page, [x + 200, y + 200], [120, 0]);
      expect((await other.screenshot()).equals(before)).toBe(false);
    }
  });

  test("smoothing changes our solids alone, and the bank changes the ride", async () => {
    const page = await open("#three", { reducedMotion: "reduce" });
    const changedBy = async (slider) => {
      const pictures = async () => {
        const all = [];
        for (const canvas of await page.locator("canvas").all())
          all.push(await canvas.screenshot());
        return all;
      };
      const before = await pictures();
      await page.locator(`[name=${slider}]`).press("Home");
      return (await pictures()).map((picture, i) => !picture.equals(before[i]));
    };
    expect(await changedBy("smoothing")).toEqual([false, true, true]);
    expect(await changedBy("bank")).toEqual([false, false, true]);
  });

  test("plots the whole ride, whose jumps the slider takes away", async () => {
    const page = await open("#three?radius=1.4", { reducedMotion: "reduce" });
    expect(await page.textContent("pre")).toMatch(/smoothing: 0.6.*\n.*tubeAlong\(rail/);
    expect(await numbersIn(page, ".pushes .classic")).toEqual([97.9, 100.8]);
    expect(await numbersIn(page, ".pushes .ours")).toEqual([0, 112.5]);
    expect(stepsIn(await plotted(page, "classic"))).toEqual(
      Array(12).fill(expect.closeTo(0.979, 3)),
    );
    expect(stepsIn(await plotted(page, "ours"))).toEqual([]);

    await page.locator("[name=smoothing]").press("Home");
    expect(stepsIn(await plotted(page, "ours"))).toEqual(Array(12).fill(expect.closeTo(1, 3)));
    // No bend has had to shrink: two clothoids alone peak at 1.343.
    await page.locator("[name=smoothing]").press("End");
    expect(await numbersIn(page, ".pushes .ours")).toEqual([0, 134.3]);
  });

  test("says so without WebGL", async () => {
    const page = await open("#three?smoothing=0", {}, () => {
      HTMLCanvasElement.prototype.getContext = () => null;
    });
    expect(await messages(page)).toMatch(/no WebGL/);
    expect(await errorOf(page)).toBe(0.0118);
  });
});

test("#paper draws, drags, refits and exports", async () => {
  const page = await open("#paper?shapes=&tool=stock&combs=true");
  const { x, y } = await page.locator("canvas").boundingBox();
  await drag(page, [x + 200, y + 200], [60, 0]);
  const drawn = await page.textContent("pre");
  expect(drawn).toMatch(/new Path.Circle/);
  await drag(page, [x + 260, y + 200], [40, 0]);
  await page.keyboard.press("ArrowRight");
  expect(await page.textContent("pre")).not.toBe(drawn);
  await page.getByRole("button", { name: /Refit/ }).click();
  expect([await errorOf(page, "classic"), await errorOf(page)]).toEqual([2.14, 1.16]);
  const svg = String(await downloaded(page, "Export as SVG"));
  expect(unarcDocument(svg)).toMatch(/<path d="M[^"]*c/);
});

test("#paper rounds a drawn outline live, and only its selected corners on request", async () => {
  const page = await open("#paper?shapes=&tool=outline&smoothing=0");
  const { x, y, width } = await page.locator("canvas").boundingBox();
  const at = (u, v) => [x + (u * width) / 760, y + (v * width) / 760];
  await page.mouse.move(...at(100, 100));
  await page.mouse.down();
  for (const point of [at(300, 100), at(300, 300), at(100, 300)]) await page.mouse.move(...point);
  await page.mouse.up();
  const exported = async () => / d="([^"]*)"/.exec(await downloaded(page, "Export as SVG"))[1];
  const before = await exported();
  await page.fill("[name=radius]", "40");
  const after = await exported();
  expect([before === after, after.match(/c/g).length]).toEqual([false, 8]);

  await page.check("[name=only]");
  await page.keyboard.down("Shift");
  await page
    .locator("canvas")
    .click({ position: { x: at(300, 100)[0] - x, y: at(300, 100)[1] - y } });
  await page.keyboard.up("Shift");
  expect((await exported()).match(/c/g)).toHaveLength(5);
  expect(await page.textContent("pre")).toContain("anchor?.selected");
});

test.each([
  ["0", 4],
  ["0.6", 12],
])("#paper exports a rectangle of smoothing %s as %i curves", async (smoothing, count) => {
  const page = await open("#paper?shapes=rectangle_100_100_500_300&smoothing=1");
  await page.fill("[name=smoothing]", smoothing);
  expect(await page.textContent("pre")).toContain(`radius: 72, smoothing: ${smoothing} }`);
  expect(await errorOf(page)).toBeCloseTo(1.165, 1);
  const [, d] = / d="([^"]*)"/.exec(await downloaded(page, "Export as SVG"));
  expect(d.match(/c/g)).toHaveLength(count);
});

test("#svg converts a dropped file without running it, and keeps it past a bad one", async () => {
  const page = await open("#svg", CLIPBOARD);
  const svg = icon(
    '<script>document.title = "ran"</script><circle id="dropped" cx="12" cy="12" r="9"/>',
  );
  await drop(page, "SVG file", { "a.svg": Buffer.from(`\ufeff${svg}`, "utf16le") });
  await eventually(() =>
    page.locator("img").evaluateAll((all) => all.map(({ naturalWidth }) => naturalWidth > 0)),
  ).toEqual([true, true]);
  expect([await page.locator("#dropped").count(), await page.title()]).toEqual([
    0,
    expect.stringMatching(/bezarc/),
  ]);

  await drop(page, "SVG file", { "b.svg": "<svg><g></svg>" });
  await eventually(() => messages(page)).toMatch(/line 1: Not well-formed/);
  const expected = unarcDocument(svg, { shapes: true });
  expect(String(await downloaded(page, "Download"))).toBe(expected);
  await page.getByRole("button", { name: "Copy" }).click();
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe(expected);
});

test("#svg draws combs that show no corners", async () => {
  expect(await roughnessOf(await open("#svg"))).toBeLessThan(4);
});
