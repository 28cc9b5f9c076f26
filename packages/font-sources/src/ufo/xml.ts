/** Reads XML into a tree that remembers where each part stands in the text. */

import type { TextRange } from "@bezarc/core/internal";
import { SaxesParser } from "saxes";
import { malformed, naming } from "../files/errors.js";
import { finiteNumber } from "../files/numbers.js";
import { type EncodedText, readText } from "../files/text.js";

const MOST_DEPTH = 256;
const MOST_ELEMENTS = 500_000;

export interface XmlElement extends TextRange {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  text: string;
  line: number;
}

export interface XmlFile extends EncodedText {
  path: string;
  root: XmlElement;
}

function parse(text: string): XmlElement {
  // Editors leave space before the declaration and end marks after the root, which XML forbids.
  const first = text.search(/\S|$/);
  let last = text.length;
  while (last > first && text.charCodeAt(last - 1) <= 32) last--;
  const linesBefore = text.slice(0, first).split("\n").length - 1;
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let count = 0;

  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, "");
    throw malformed(`Not well-formed XML: ${cause}`, { line: parser.line + linesBefore });
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length === MOST_DEPTH) {
      throw new RangeError(`Elements nest beyond the limit of ${MOST_DEPTH}`);
    }
    if (++count > MOST_ELEMENTS) {
      throw new RangeError("The file exceeds the limit of 500,000 elements");
    }
    const end = parser.position + first;
    const start = text.lastIndexOf("<", end - 1);
    const line = parser.line + linesBefore;
    const element = { name, attributes, children: [], text: "", line, start, end };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => {
    root = open.pop() as XmlElement;
    root.end = parser.position + first;
  });
  const addText = (content: string) => {
    const element = open.at(-1);
    if (element?.children.length === 0) element.text += content;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(text.slice(first, last)).close();
  return root as XmlElement;
}

/** Reads a file with a given root element. Errors, those of `read` too, name the file. */
export function readXml<T>(path: string, rootName: string, read: (file: XmlFile) => T): T {
  return naming(path, () => {
    const { text, encoding } = readText(path);
    const root = parse(text);
    if (root.name !== rootName) {
      throw malformed(`The root element must be <${rootName}>, not <${root.name}>`, root);
    }
    return read({ path, text, encoding, root });
  });
}

export const childrenOf = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

/** @param what How an error calls the value. */
export function numberIn(value: string | undefined, what: string, element: XmlElement): number {
  if (value === undefined) throw malformed(`<${element.name}> has no ${what}`, element);
  return finiteNumber(value, what, element);
}
