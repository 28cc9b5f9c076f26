import { checkWriteOptions } from "../path/options.js";
import { convertDocument, type DocumentOptions } from "./changes.js";
import { type Element, localName } from "./element.js";
import { type ElementSource, parseDocument } from "./parse.js";
import { applySplices, convertEncoded, type Splice } from "./splices.js";

/**
 * Replaces the arcs in an SVG document by Bézier curves, and changes nothing else in its text. An
 * element whose picture would change is left as it is, with a warning.
 * @throws SyntaxError with a `line` for text that is not well-formed SVG.
 * @throws RangeError or TypeError for bad options, or beyond a limit.
 */
export function unarcDocument(svg: string, options: DocumentOptions = {}): string {
  checkWriteOptions(options);
  const document = parseDocument(svg);
  for (const { message, line } of document.unread) {
    options.onWarning?.({ message: `${message}, which is not converted`, line });
  }
  const sourceOf = (element: Element) => document.sources.get(element) as ElementSource;
  const splices: Splice[] = [];
  const splice = (start: number, end: number, text: string) => splices.push({ start, end, text });

  convertDocument(document, options, {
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
      const [first, ...others] = attributes.filter(({ name }) => geometry.includes(name));
      const nameStart = svg.indexOf(first.name, first.start);
      splice(nameStart, nameStart + first.name.length, "d");
      splice(first.valueStart, first.valueEnd, d);
      for (const { start, valueEnd } of others) splice(start, valueEnd + 1, "");
    },
  });
  return applySplices(svg, splices);
}
