import { serve } from "@bezarc/testing/browser";
import { sandbox } from "@bezarc/testing/command";
import { between } from "@bezarc/testing/helpers";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { fixture, icon } from "../drawing.js";
import { generatedIcon } from "./generated.js";
import { compare } from "./pictures.js";

async function compared(icons) {
  const site = await serve(sandbox({ "dist/index.html": "<!doctype html>" }).cwd);
  onTestFinished(site.close);
  return compare((await site.open("")).page, icons);
}

/** Of 96 by 96. The tip of a thin miter may differ by a few. */
const isWrong = ({ wrong }) => wrong > 8;

test("a generated icon has the ink that Chromium shows, or is refused with a cause", async () => {
  const [numbers] = fc.sample(fc.infiniteStream(between(0, 1 - 1e-9)), { seed: 1, numRuns: 1 });
  const random = () => numbers.next().value;
  const count = 1000 * Number(process.env.FUZZ ?? 1);
  const results = await compared(Array.from({ length: count }, () => generatedIcon(random)));
  expect(results.filter(isWrong)).toEqual([]);
  const refused = results.filter(({ ink }) => ink === undefined);
  expect(refused.filter(({ notes }) => notes[0].cause === "something else")).toEqual([]);
  expect(refused.length).toBeLessThan(0.02 * count);
  expect(results.filter(({ ink }) => ink > 0).length).toBeGreaterThan(0.7 * count);
});

const FILES = `blend-passthrough clip-use-g css-unitless-transform digit-id draw-in duo empty-style-fill
  fill-box fill-null illustrator-mask linecap-undefined media-light origin-center root-flip
  translateX twotone-mask use-css3 var-fill-unset`;

const bar = (content) => icon(`<rect x="4" y="8" width="16" height="8">${content}</rect>`);
const slide = (more) => `<animate attributeName="x" dur="1s" fill="freeze" ${more}/>`;

test("files with odd styles and animations are drawn as Chromium shows them, with no warning", async () => {
  const results = await compared([
    ...FILES.split(/\s+/).map((name) => fixture(`browser-icons/${name}`)),
    bar(`<animateMotion path="M0 0q2 2 3-4" dur="1s" fill="freeze"/>`),
    bar(slide('begin="a.end+1s" to="7"') + slide('id="a" to="1"')),
    bar(slide('values="1;7" keyTimes="0;.5"')),
    bar(slide('values="1;7" calcMode="spline" keySplines="0 0 1 1"')),
    icon(
      `<clipPath id="c" clipPathUnits="objectBoundingBox"><path d="M0 0h1L0 1z"/></clipPath><circle cx="9" cy="9" r="6"/>`,
      'viewBox="0 0 24 24" clip-path="url(#c)"',
    ),
    bar(slide('from="1" by="-3" additive="sum"')),
  ]);
  const isRight = (each) => each.ink > 0 && !isWrong(each) && each.notes.length === 0;
  expect(results.filter((each) => !isRight(each))).toEqual([]);
});
