/** Decides what changes in a document. The XML writer and the SVGO plugin carry it out. */
import type { WriteOptions } from "../path/options.js";
import { type Change, rewriteArcs } from "../path/unarc.js";
import type { Document, Element, Warning } from "./element.js";
import { Hazards } from "./hazards.js";
import { atLine } from "./parse.js";
import { GEOMETRY, lengthsOf, shapeData } from "./shapes.js";

/** The options of `unarcDocument` and of the SVGO plugin. */
export interface DocumentOptions extends WriteOptions {
  /** Whether circles, ellipses and rounded rects become paths too: false by default. */
  shapes?: boolean;
  /** Told of each element that is left as it is, and of broken path data. */
  onWarning?: (warning: Warning) => void;
}

export interface Writer {
  /** Passes a path's data through `convert`, which can also list what it changed. */
  replaceData(path: Element, convert: (d: string, changes?: Change[]) => string): void;
  /** Turns a shape into a path, without the attributes of its geometry. */
  replaceShape(shape: Element, d: string, geometry: string[]): void;
}

export function convertDocument(
  document: Document,
  options: DocumentOptions,
  writer: Writer,
): void {
  const hazards = new Hazards(document);
  const warn = ({ tag, line }: Element, what: string) =>
    options.onWarning?.({ message: `<${tag}> ${what}`, line });

  const convertPath = (path: Element) => {
    const hazard = /a/i.test(path.attributes.d ?? "") && hazards.ofPath(path, options);
    if (hazard) return warn(path, `keeps its arcs: ${hazard}`);
    const onError = ({ message }: Error) => warn(path, `is converted up to an error: ${message}`);
    writer.replaceData(path, (d, changes) => rewriteArcs(d, { ...options, onError }, changes));
  };

  const convertShape = (shape: Element, geometry: string[]) => {
    const { name, attributes } = shape;
    if (name === "rect" && attributes.rx === undefined && attributes.ry === undefined) return;
    const relative = geometry.some((each) => /%|em/i.test(attributes[each] ?? ""));
    const measures = relative
      ? hazards.measuresOf(shape)
      : { viewport: undefined, fontSize: undefined };
    const lengths = lengthsOf(name, (each) => attributes[each], measures);
    if (typeof lengths === "string") return warn(shape, `stays a shape: ${lengths}`);
    const d = shapeData(name, lengths);
    if (!d.includes("A")) return;
    const hazard = hazards.ofShape(shape);
    if (hazard) return warn(shape, `stays a shape: ${hazard}`);
    if (d.includes("Infinity")) return warn(shape, "stays a shape: its size is out of range");
    writer.replaceShape(shape, rewriteArcs(d, options), geometry);
  };

  for (const element of document.elements) {
    const geometry = options.shapes && GEOMETRY[element.name];
    try {
      if (geometry) convertShape(element, geometry);
      else if (element.name === "path" && element.attributes.d) convertPath(element);
    } catch (error) {
      throw atLine(error, element.line);
    }
  }
}
