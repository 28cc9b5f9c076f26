/** Edits the elements of an SVG document in its text, and leaves the rest of that alone. */

import { type Splice, spliced } from "@bezarc/core/internal";
import type { TextChange } from "../path/unarc.js";
import { type Document, type Element, localName, type Warning } from "./element.js";
import { convertEncoded } from "./encoded.js";
import { atLine, type ElementSource, parseDocument } from "./parse.js";

/** Carries out changes, in XML text or in SVGO's tree. */
interface Writer {
  /** Passes a path's data through `convert`, which can also list what it changed. */
  replaceData(path: Element, convert: (d: string, changes?: TextChange[]) => string): void;
  /** Turns a shape into a path, without the attributes of its geometry. */
  replaceShape(shape: Element, d: string, geometry: string[]): void;
  /** Only in text. */
  dropAttributes?(element: Element, names: string[]): void;
}

/** Gives the function that decides what changes in each element of a document. */
export type DocumentEditor = (document: Document, writer: Writer) => (element: Element) => void;

export function applyEditor(document: Document, editor: DocumentEditor, writer: Writer): void {
  const edit = editor(document, writer);
  for (const element of document.elements) {
    try {
      edit(element);
    } catch (error) {
      throw atLine(error, element.line);
    }
  }
}

export function editDocument(
  svg: string,
  editor: DocumentEditor,
  onWarning?: (warning: Warning) => void,
): string {
  const document = parseDocument(svg);
  for (const { message, line } of document.unread) {
    onWarning?.({ message: `${message}, which is not converted`, line });
  }
  const sourceOf = (element: Element) => document.sources.get(element) as ElementSource;
  const splices: Splice[] = [];
  const splice = (start: number, end: number, text: string) => splices.push({ start, end, text });

  const dropAttributes = (element: Element, names: string[]) => {
    for (const { name, start, valueEnd } of sourceOf(element).attributes) {
      if (names.includes(name)) splice(start, valueEnd + 1, "");
    }
  };

  applyEditor(document, editor, {
    dropAttributes,
    replaceData(path, convert) {
      const [{ valueStart, valueEnd }] = sourceOf(path).attributes.filter((a) => a.name === "d");
      const raw = svg.slice(valueStart, valueEnd);
      splice(
        valueStart,
        valueEnd,
        raw.includes("&") ? convertEncoded(raw, document.entities, convert) : convert(raw),
      );
    },
    replaceShape(shape, d, geometry) {
      const { names, attributes } = sourceOf(shape);
      for (const start of names) {
        const end = start + shape.tag.length;
        splice(end - localName(shape.tag).length, end, "path");
      }
      const [first] = attributes.filter(({ name }) => geometry.includes(name));
      const nameStart = svg.indexOf(first.name, first.start);
      splice(nameStart, nameStart + first.name.length, "d");
      splice(first.valueStart, first.valueEnd, d);
      const unneeded = geometry.filter((name) => name !== first.name);
      dropAttributes(shape, unneeded);
    },
  });
  return spliced(svg, splices);
}
