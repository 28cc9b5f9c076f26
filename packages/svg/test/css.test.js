import { describe, expect, test } from "vitest";
import { unarcDocument } from "../src/index.ts";
import { readPicture } from "../src/picture/index.ts";

const styled = (css, shape = '<circle class="a" r="5"/>') =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><style>${css.replaceAll("&", "&amp;")}</style><g>${shape}</g></svg>`;

function convert(text) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  return { changed: unarcDocument(text, { shapes: true, onWarning }) !== text, warnings };
}

describe.each([
  "g{circle{fill:red}}",
  "g{& circle{fill:red}}",
  "g{stroke:none;> circle{fill:red}}",
  "g{circle:first-child{fill:red}}",
  "g{@media screen{circle{fill:red}}}",
  "circle{@supports (fill:red){fill:red}}",
  "@scope (circle){:scope{fill:red}}",
  "@scope (circle){fill:red}",
  "@scope (g) to (path){*{fill:red}}",
  ":nth-child(1 of circle){fill:red}",
  ":not(:nth-last-child(1 of path)){fill:red}",
  ":-webkit-any(circle){fill:red}",
  "@namespace s url(http://www.w3.org/2000/svg);s|circle{fill:red}",
  "@namespace url(urn:other);.a{fill:red}",
  "@layer base{circle{fill:red}}",
  "@future (circle){.a{fill:red}}",
  ".a,:unheard-of{fill:red}",
  ".a{all:unset}",
])("%s", (css) => {
  test("keeps a shape, with a warning", () => {
    expect(convert(styled(css))).toEqual({
      changed: false,
      warnings: [expect.stringMatching(/stays a shape: .*CSS/)],
    });
  });

  test("is not passed over in a picture", () => {
    expect(readPicture(styled(css)).unsupported).not.toEqual([]);
  });
});

test.each([
  'g{[d^="M1"]{fill:red}}',
  "@scope ([d$='1']){fill:red}",
  ":nth-child(1 of [d*=a]){fill:red}",
  "g{path{marker-mid:url(#m)}}",
  "g > :is(:hover){marker-mid:url(#m)}",
  "path{m\\61rker:url(#m)}",
  "path{--data:attr(d)}",
])("%s keeps a path's arcs", (css) => {
  expect(convert(styled(css, '<path d="M1 1a1 1 0 0 1 1 1"/>'))).toEqual({
    changed: false,
    warnings: [expect.stringMatching(/keeps its arcs/)],
  });
});

test("CSS that is not understood is no obstacle to a path that it cannot tell from its copy", () => {
  const text = styled("g{path{fill:red}}", '<path d="M1 1a1 1 0 0 1 1 1"/>');
  expect(convert(text)).toEqual({ changed: true, warnings: [] });
});

test("a sheet that XHTML links may select any shape", () => {
  const link = '<link xmlns="http://www.w3.org/1999/xhtml" rel="stylesheet" href="a.css"/>';
  expect(convert(styled("", `${link}<circle r="5"/>`)).changed).toBe(false);
});

test.each([
  '@charset "utf-8";@font-face{font-family:a;src:url(a;b{)}.a{fill:red}',
  '.a{content:"};{";/* } */--x:{a:b;c:d};fill:red}',
  ".a{f\\69ll:red ! important;fill:blue}",
  "g > :nth-child(2n + 1):not(.b){fill:red",
  "@media screen{.a{fill:red}}",
])("%s is understood", (css) => {
  expect(convert(styled(css))).toEqual({ changed: true, warnings: [] });
  expect(readPicture(styled(css))).toMatchObject({
    fills: [{ color: "#ff0000" }],
    unsupported: [],
  });
});

test("rules nested too deep are refused", () => {
  expect(() => readPicture(styled("g{".repeat(1e5)))).toThrow(/limit of 64/);
});

test.each([
  ["g circle", "bcd"],
  ["svg > circle", "a"],
  ["#b + *, #b ~ [r='3']", "d"],
  ["#b ~ circle", "cd"],
  ["rect + circle", "c"],
  ["[class~=y], [lang|=en]", "ab"],
  ["[class^=x][class$=y], [class*='Z' i]", "ac"],
  ["circle:first-child, circle:last-child", "bd"],
  ["g > :nth-child(odd)", "bc"],
  ["g > :nth-last-child(-n + 2)", "cd"],
  ["circle:nth-of-type(2), circle:only-of-type", "ac"],
  [":root > :is(g, circle):not(:empty) > :not(#c)", "bd"],
  [":has(> rect) #b, circle:has(+ g .z), :has(~ #none)", "ab"],
])("%s selects %s", (selector, ids) => {
  const circle = (id, more = "") => `<circle id="${id}" r="${"abcd".indexOf(id) || 9}" ${more}/>\n`;
  const text = `<svg viewBox="0 0 9 9"><style>${selector}{fill:red}</style>${circle("a", 'class="x y"')}<g>${circle("b", 'lang="en-GB"')}<rect/>${circle("c", 'class="z"')}${circle("d")}</g></svg>`;
  const { fills, unsupported } = readPicture(text);
  const red = fills.filter(({ color }) => color === "#ff0000").map(({ line }) => " abcd"[line]);
  expect([red.join(""), unsupported]).toEqual([ids, []]);
});
