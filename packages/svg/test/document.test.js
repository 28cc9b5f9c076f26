import { difference, render } from "@bezarc/testing/render";
import { optimize } from "svgo";
import { describe, expect, test } from "vitest";
import { unarcDocument } from "../src/index.ts";
import unarcPlugin from "../src/svgo.ts";

const ARC = "M1 1a1 1 0 0 1 1 1";
const CURVE = "M1 1c.55 0 1 .45 1 1";
const NS = "http://www.w3.org/2000/svg";
const svg = (body, root = 'viewBox="0 0 40 20"') => `<svg xmlns="${NS}" ${root}>${body}</svg>`;

function convert(text, options) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  return {
    output: unarcDocument(text, { precision: 2, shapes: true, ...options, onWarning }),
    warnings,
  };
}

test("only the arcs change", () => {
  const text = (d) =>
    [
      '\ufeff\n<?xml version="1.0"?>',
      `<!DOCTYPE svg [<!ENTITY ns "${NS}"><!-- <!ENTITY gap "x"> --><!ENTITY gap " ">]>`,
      `<s:svg xmlns:s="&ns;" xmlns:x="urn:x"><!-- 😀 <s:path d="${ARC}"/> -->`,
      `<s:desc><![CDATA[<s:path d="${ARC}"/>]]>&amp;</s:desc><x:path d="${ARC}"/>`,
      `<s:path\r\n x:d="${ARC}" id='a">' d = '${d}\r\n z'></s:path >`,
      `<s:path d="&#77;0 0&gap;${d}&#xA;z"/></s:svg>\n`,
    ].join("\r\n");
  expect(convert(text(ARC))).toEqual({ output: text(CURVE), warnings: [] });
});

test("an entity that holds an arc is spelled out where it is used", () => {
  const doctype = `<!DOCTYPE svg [<!ENTITY d "${ARC}z">]>`;
  expect(convert(doctype + svg('<path d="&d;"/>')).output).toBe(
    doctype + svg(`<path d="${CURVE}z"/>`),
  );
});

test("a shape becomes a path with its other attributes, prefix and children", () => {
  const text = (name, geometry) =>
    `<s:svg xmlns:s="${NS}"><s:${name} id="a"\n ${geometry} fill='red'><s:title/></s:${name}></s:svg>`;
  const d = "M2 0C2 .55 1.55 1 1 1C.45 1 0 .55 0 0C0-.55 .45-1 1-1C1.55-1 2-.55 2 0Z";
  expect(convert(text("circle", "cx='1' r=\"1\"")).output).toBe(text("path", `d='${d}'`));
  expect(convert(text("circle", 'r="1"'), { shapes: false }).output).toBe(text("circle", 'r="1"'));
});

test.each([
  '<circle cx="50%" cy="50%" r="25%" fill="none" stroke="red" stroke-dasharray="9 4"/>',
  '<g font-size="4"><ellipse cx="5mm" cy="7pt" rx="2em" ry="1em" font-size="150%"/></g>',
  '<rect x="2" y="2" width="30" height="8" rx="7" fill="none" stroke="red" stroke-dasharray="9 4"/>',
  '<svg x="9" width="50%" height="10"><rect width="100%" height="100%" ry="3"/></svg>',
  '<style>.a{fill:red}</style><circle class="a" cx="9" cy="9" r="8"/>',
])("%s renders as before", (body) => {
  const { output, warnings } = convert(svg(body), { precision: undefined });
  expect([/<(circle|ellipse|rect)/.test(output), warnings]).toEqual([false, []]);
  expect(difference(render(svg(body)), render(output))).toBeLessThan(0.002);
});

describe("an element whose picture would change is left, with a warning", () => {
  const path = `<path id="p" d="${ARC}"/>`;
  test.each([
    [`<path marker-mid="url(#m)" d="${ARC}"/>`, /marker-mid/],
    [`<g style="marker: url(#m)">${path}</g>`, /marker-mid/],
    [`<style>g > :hover{marker-mid:url(#m)}</style><g>${path}</g>`, /marker-mid/],
    [`<defs><g id="g">${path}</g></defs><use href="#g" marker-mid="url(#m)"/>`, /marker-mid/],
    [`<path d="${ARC}"><animate attributeName="d" to="${ARC}"/></path>`, /d is animated/],
    [`${path}<set href="#p" attributeName="d" to="M0 0"/>`, /d is animated/],
    ['<style>@media print{circle{fill:red}}</style><circle r="1"/>', /selects by circle/],
    ['<style>:not(path){fill:red}</style><circle r="1"/>', /selects by path/],
    ['<style>[r="1"]{fill:red}</style><circle r="1"/>', /selects by \[r\]/],
    ['<style>@import "a.css";</style><circle r="1"/>', /external style sheet/],
    ['<style>@keyframes k{to{r:9px}}</style><circle r="1"/>', /CSS sets its r/],
    ['<circle r="1"><animate attributeName="r" to="2"/></circle>', /r is animated/],
    ['<circle r="1" marker-end="url(#m)"/>', /marker-end/],
    ['<circle r="1em"/>', /r="1em" cannot be resolved/],
    ['<symbol><circle r="9%"/></symbol>', /r="9%" cannot be resolved/],
  ])("%s", (body, message) => {
    const text = svg(`\n${body}`);
    expect(convert(text)).toEqual({
      output: text,
      warnings: [{ message: expect.stringMatching(message), line: 2 }],
    });
  });

  test("but end markers, and mid markers that are turned off, are no obstacle", () => {
    const text = (d) =>
      svg(`<g marker-mid="url(#m)"><path marker-mid="none" marker-end="url(#m)" d="${d}"/></g>`);
    expect(convert(text(ARC)).output).toBe(text(CURVE));
  });
});

test("broken path data is converted up to the error", () => {
  const { output, warnings } = convert(svg(`<path\nd="${ARC}L5"/>`));
  expect(output).toBe(svg(`<path\nd="${CURVE}L5"/>`));
  expect(warnings).toEqual([{ message: expect.stringMatching(/offset 20/), line: 1 }]);
});

test("an external entity is kept and not loaded", () => {
  const text = `<!DOCTYPE svg [<!ENTITY e SYSTEM "other.xml">]>${svg("&e;")}`;
  expect(convert(text)).toEqual({
    output: text,
    warnings: [{ message: expect.stringMatching(/&e;/), line: 1 }],
  });
});

const laughs = Array.from(
  { length: 12 },
  (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`,
);

test.each([
  ["", SyntaxError, /is empty/],
  ["GIF89a", SyntaxError, /does not start with a tag/],
  ["<html/>", SyntaxError, /<html> holds no <svg>/],
  [svg("\n\n<g>"), SyntaxError, /^line 3: Not well-formed XML/],
  [svg("<g>".repeat(600)), RangeError, /limit of 512/],
  [`<!DOCTYPE svg [<!ENTITY e0 "ha">${laughs.join("")}]>${svg("&e12;")}`, RangeError, /16 MiB/],
  [`<!DOCTYPE svg [<!ENTITY e "&e;">]>${svg("&e;")}`, RangeError, /limit of 32/],
])("a bad document is refused (%#)", (text, kind, message) => {
  expect(() => unarcDocument(text)).toThrow(kind);
  expect(() => unarcDocument(text)).toThrow(message);
});

test("the plugin runs in SVGO, after its default preset", () => {
  const text = svg(`<circle cx="9" cy="9" r="8"/><path fill="red" d="M20 2a9 8 0 1 1 0 16z"/>`);
  const { data } = optimize(text, { plugins: ["preset-default", unarcPlugin({ shapes: true })] });
  expect(data).not.toMatch(/<circle| d="[^"]*a/i);
  expect(difference(render(text), render(data))).toBeLessThan(0.002);
});

test("the plugin leaves what unarcDocument leaves", () => {
  const warnings = [];
  const text = svg('<style>circle{fill:red}</style><circle r="1"/>');
  const plugin = unarcPlugin({ shapes: true, onWarning: ({ message }) => warnings.push(message) });
  expect(optimize(text, { plugins: [plugin] }).data).toBe(text);
  expect(warnings).toHaveLength(1);
});

test("the plugin keeps the options that it was made with", () => {
  const options = { precision: 2 };
  const plugins = [unarcPlugin(options), unarcPlugin(Object.create({ ...options }))];
  Object.assign(options, { degree: 4, precision: 9 });
  for (const plugin of plugins) {
    const { data } = optimize(svg(`<path d="${ARC}"/>`), { plugins: [plugin] });
    expect(data).toBe(svg(`<path d="${CURVE}"/>`));
  }
});
