/** Reads XML into a tree that remembers where each part stands in the text. */
import { SaxesParser } from "saxes";
import { createElement, type Document, type Element, type Warning } from "./element.js";
import { Entities } from "./entities.js";

export const MOST_DEPTH = 512;
const MOST_ELEMENTS = 1_000_000;

/** Indices into the text, for an attribute from the space before its name to its closing quote. */
interface AttributeSource {
  name: string;
  valueStart: number;
  valueEnd: number;
  start: number;
}

export interface ElementSource {
  /** Where the tag's name starts in the start tag, and in the end tag if there is one. */
  names: number[];
  attributes: AttributeSource[];
}

export interface ParsedDocument extends Document {
  sources: Map<Element, ElementSource>;
  entities: Entities;
  /** Entity references whose content was not read. */
  unread: Warning[];
}

/** Puts a line into an error's message, and into its `line`. */
export function atLine(error: unknown, line: number | undefined): unknown {
  if (!(error instanceof Error) || line === undefined || "line" in error) return error;
  return Object.assign(error, { line, message: `line ${line}: ${error.message}` });
}

const HANDLERS = "error doctype pi openTagStart attribute openTag closeTag text cdata"
  .split(" ")
  .map((event) => `${event}Handler`);
const UNSET = { value: undefined, writable: true };

/** Adding this many handlers makes V8 keep a parser as a slow dictionary, unless they have places. */
function createParser(): SaxesParser {
  const parser = new SaxesParser();
  for (const name of HANDLERS) Object.defineProperty(parser, name, UNSET);
  return parser;
}

const tooMany = () => new RangeError("The document exceeds the limit of 1,000,000 elements");

const MARKUP = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:]]>|$)|<\?.*?(?:\?>|$)|<(?![/!])/gs;

/** Counting start tags is far quicker than building elements up to the limit. */
function checkCount(text: string): void {
  if (text.length < "<g/>".length * MOST_ELEMENTS) return;
  const markup = new RegExp(MARKUP);
  for (let count = 0; markup.test(text); ) {
    if (text[markup.lastIndex - 1] !== "<" || ++count <= MOST_ELEMENTS) continue;
    let line = 1;
    for (let at = text.indexOf("\n"); at >= 0 && at < markup.lastIndex; line++)
      at = text.indexOf("\n", at + 1);
    throw atLine(tooMany(), line);
  }
}

/**
 * @throws SyntaxError for text that is not well-formed XML or holds no SVG.
 * @throws RangeError beyond the limits on nesting and entities.
 */
export function parseDocument(text: string): ParsedDocument {
  if (typeof text !== "string") throw new TypeError(`svg must be a string, not ${typeof text}`);
  checkCount(text);
  const document: ParsedDocument = {
    elements: [],
    linksStyleSheet: false,
    sources: new Map(),
    entities: new Entities(),
    unread: [],
  };
  // XML allows nothing before its declaration, nor a DOS end mark after the root. Editors add both.
  const skipped = text.length - text.trimStart().length;
  const firstLine = skipped === 0 ? 1 : text.slice(0, skipped).split(/\r\n?|\n/).length;
  let end = text.length;
  while (end > skipped && text.charCodeAt(end - 1) <= 32) end--;

  const parser = createParser();
  const line = () => parser.line + firstLine - 1;
  const position = () => parser.position + skipped;
  let open: Element | undefined;
  let depth = 0;
  let source: ElementSource = { names: [], attributes: [] };
  let tagLine = 1;
  let cursor = 0;

  parser.on("error", ({ message }) => {
    throw new SyntaxError(`Not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, "")}`);
  });
  parser.on("doctype", (doctype) => {
    const { entities, unread } = document;
    for (const name of entities.declare(doctype)) {
      const get = () => {
        if (!entities.isOpaque(name)) return entities.expand(name);
        unread.push({ message: `the entity &${name}; holds markup or another file`, line: line() });
        return "";
      };
      Object.defineProperty(parser.ENTITIES, name, { get, configurable: true });
    }
  });
  parser.on("processinginstruction", ({ target }) => {
    document.linksStyleSheet ||= target === "xml-stylesheet";
  });
  parser.on("opentagstart", ({ name }) => {
    const nameStart = text.lastIndexOf("<", position() - 1) + 1;
    source = { names: [nameStart], attributes: [] };
    cursor = nameStart + name.length;
    tagLine = "\r\n".includes(text[cursor]) ? line() - 1 : line();
  });
  parser.on("attribute", ({ name }) => {
    const valueEnd = position() - 1;
    const valueStart = text.lastIndexOf(text[valueEnd], valueEnd - 1) + 1;
    source.attributes.push({ name, start: cursor, valueStart, valueEnd });
    cursor = valueEnd + 1;
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MOST_DEPTH)
      throw new RangeError(`Elements nest beyond the limit of ${MOST_DEPTH}`);
    open = createElement(name, attributes, open, tagLine);
    if (document.elements.push(open) > MOST_ELEMENTS) throw tooMany();
    document.sources.set(open, source);
  });
  parser.on("closetag", ({ isSelfClosing }) => {
    if (open && !isSelfClosing) {
      document.sources.get(open)?.names.push(text.lastIndexOf("<", position() - 1) + 2);
    }
    open = open?.parent;
    depth--;
  });
  for (const event of ["text", "cdata"] as const) {
    parser.on(event, (content) => {
      if (open) open.text += content;
    });
  }

  try {
    if (text[skipped] !== "<") {
      throw new SyntaxError(
        `Not an SVG document: it ${end > skipped ? "does not start with a tag" : "is empty"}`,
      );
    }
    parser.write(text.slice(skipped, end)).close();
  } catch (error) {
    throw atLine(error, line());
  }
  if (!document.elements.some((element) => element.name === "svg")) {
    const [root] = document.elements;
    throw atLine(
      new SyntaxError(`Not an SVG document: <${root.tag}> holds no <svg> in the SVG namespace`),
      root.line,
    );
  }
  return document;
}
