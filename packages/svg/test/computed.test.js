import { expect, test } from "vitest";
import { readPicture } from "../src/picture/index.ts";

const read = (body, options) =>
  readPicture(`<svg viewBox="0 0 24 24"><g fill="red">${body}</g></svg>`, {
    thorough: true,
    ...options,
  });
const bar = (more = "", content = "") =>
  `<rect x="4" y="8" width="16" height="8" ${more}>${content}</rect>`;
const sheet = (css) => `<style>${css}</style>${bar()}`;
const slide = (more) => bar("", `<animate attributeName="x" dur="1s" ${more}/>`);

test.each([
  [bar('fill="blue" style="fill:;"'), "#0000ff"],
  [bar('fill="null"'), "#ff0000"],
  [bar('style="fill:blue;fill:bleu"'), "#0000ff"],
  [bar('fill="blue" style="fill:var(--unset)"'), "#ff0000"],
  [bar('style="--a:var(--a);fill:var(--a,var(--b,blue))"'), "#0000ff"],
  [`<g style="--a:blue;fill:var(--a)">${bar('style="--a:lime"')}</g>`, "#0000ff"],
  [bar('fill="initial"'), "#000000"],
  [`<style>rect{fill:blue}</style>${bar('style="fill:revert-layer"')}`, "#0000ff"],
  [sheet("rect,#1a{fill:blue}"), "#ff0000"],
  [sheet("@media screen and (prefers-color-scheme:light){rect{fill:blue}}"), "#0000ff"],
  [sheet("@keyframes a{to{fill:blue}}rect{animation:1s ease a forwards}"), "#0000ff"],
  [
    sheet("@keyframes A{to{fill:blue}}rect{--a:A 1s;animation:var(--a);animation-fill-mode:both}"),
    "#0000ff",
  ],
  [sheet("@keyframes a{to{fill:blue}}rect{animation:a 1s 2 alternate both}"), "#ff0000"],
  [sheet("@keyframes A{to{fill:blue}}rect{animation:A 1s FORWARDS}"), "#0000ff"],
  [sheet('@keyframes "a"{to{fill:blue}}rect{animation:a 1s both}'), "#0000ff"],
  [sheet("@keyframes a{to{fill:blue}}rect{animation:1s both;animation-name:'a'}"), "#0000ff"],
  [sheet(`@keyframes 'a b'{to{fill:blue}}rect{animation:"a b" 1s both}`), "#0000ff"],
  ['<path d="M0 0H9V9" marker-end="URL(#gone)"/>', "#ff0000"],
  [`<style>defs rect{fill:blue}</style><defs>${bar('id="a"')}</defs><use href="#a"/>`, "#ff0000"],
  [
    `<defs>${bar('id="a" fill="context-stroke" stroke="none"')}</defs><use href="#a" stroke="blue"/>`,
    "#0000ff",
  ],
  [`<filter id="f"><feOffset dx="0"/></filter>${bar('filter="url(#f)"')}`, "#ff0000"],
])("%s is painted %s", (body, color) => {
  expect(read(body)).toMatchObject({ fills: [{ color }], unsupported: [], warnings: [] });
});

test.each([
  [bar('transform="rotate(90deg)"'), 4, 8],
  [bar('style="transform:rotate(90)"'), 4, 8],
  [bar('style="transform:translateX(50%) rotateX(.5turn)"'), 16, -8],
  [bar('transform="rotate(90)" transform-origin="center"'), 16, 4],
  [bar('style="scale:2;transform-box:fill-box;transform-origin:bottom right"'), -12, 0],
  [slide('values="0;1;2" fill="freeze"'), 2, 8],
  [slide('by="2" fill="freeze"'), 6, 8],
  [slide('to="2"'), 4, 8],
  [sheet("@-webkit-keyframes a{to{-webkit-transform:scale(2)}}rect{animation:a 1s both}"), 8, 16],
])("%s starts at (%d, %d)", (body, x, y) => {
  const [[[left, top]]] = read(body).fills[0].contours;
  expect([left, top]).toEqual([expect.closeTo(x), expect.closeTo(y)]);
});

test.each([
  [slide('to="2" repeatCount="indefinite"'), "warnings", /no end/],
  [slide('id="a" begin="0s;a.end" to="2" fill="freeze"'), "warnings", /no end/],
  [slide('begin="click" to="2" fill="freeze"'), "warnings", /waits for an event/],
  [sheet("@keyframes a{to{fill:blue}}rect{animation:a 1s infinite}"), "warnings", /no end/],
  [bar('clip-path="URL(#gone)"'), "warnings", /refers to nothing/],
  [slide('to="2" repeatCount="1.5" fill="freeze"'), "unsupported", /cannot be told/],
  [`<filter id="f"><feOffset dx="1"/></filter>${bar('filter="url(#f)"')}`, "unsupported", /filter/],
])("%s is reported", (body, list, message) => {
  expect(read(body)[list]).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test("a mask of several tones is unsupported, unless compositing is asked for", () => {
  const body = `<mask id="m">${bar('fill="#555"')}<circle r="9" fill="#fff"/></mask>${bar('mask="url(#m)"')}`;
  expect(read(body).unsupported).toHaveLength(1);
  expect(read(body, { compositing: true })).toMatchObject({
    fills: [{ masks: [[{ color: "#555555" }, { color: "#ffffff" }]] }],
    unsupported: [],
  });
});

test("variables that double again and again are not set", () => {
  const chain = Array.from({ length: 40 }, (_, i) => `--v${i + 1}:var(--v${i}) var(--v${i})`);
  expect(read(bar(`style="--v0:a;${chain.join(";")};fill:var(--v40,blue)"`)).fills).toMatchObject([
    { color: "#0000ff" },
  ]);
});
