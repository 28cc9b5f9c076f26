/** Decides which arcs of a document are replaced. */
import { copyWriteOptions, type WriteOptions } from "../path/options.js";
import { rewriteArcs } from "../path/unarc.js";
import { type DocumentEditor, editDocument } from "./edit.js";
import { type Element, type Warning, warningOf } from "./element.js";
import { hazardsOf } from "./hazards.js";
import { GEOMETRY, outlineOf } from "./shapes.js";

/** The options of `unarcDocument` and of the SVGO plugin. */
export interface DocumentOptions extends WriteOptions {
  /** Whether circles, ellipses and rounded rects become paths too: false by default. */
  shapes?: boolean;
  /** Told of each element that is left as it is, and of broken path data. */
  onWarning?: (warning: Warning) => void;
}

/** A checked copy. */
export function copyDocumentOptions(options: DocumentOptions): DocumentOptions {
  const copy: DocumentOptions = copyWriteOptions(options);
  copy.shapes = options.shapes;
  copy.onWarning = options.onWarning;
  return copy;
}

export const unarcEditor =
  (options: DocumentOptions): DocumentEditor =>
  (document, writer) => {
    const hazards = hazardsOf(document);
    const warn = (element: Element, what: string) => options.onWarning?.(warningOf(element, what));

    const convertPath = (path: Element) => {
      const hazard = /a/i.test(path.attributes.d ?? "") && hazards().ofPath(path, options);
      if (hazard) return warn(path, `keeps its arcs: ${hazard}`);
      const onError = ({ message }: Error) => warn(path, `is converted up to an error: ${message}`);
      writer.replaceData(path, (d, changes) => rewriteArcs(d, options, onError, changes));
    };

    const convertShape = (shape: Element, geometry: string[]) => {
      const { name, attributes } = shape;
      if (name === "rect" && attributes.rx === undefined && attributes.ry === undefined) return;
      const outline = outlineOf(shape, () => hazards().measuresOf(shape));
      if (typeof outline === "string") return warn(shape, `stays a shape: ${outline}`);
      const { d } = outline;
      if (!d.includes("A")) return;
      const hazard = hazards().ofShape(shape);
      if (hazard) return warn(shape, `stays a shape: ${hazard}`);
      writer.replaceShape(shape, rewriteArcs(d, options), geometry);
    };

    return (element) => {
      const geometry = options.shapes && GEOMETRY[element.name];
      if (geometry) convertShape(element, geometry);
      else if (element.name === "path" && element.attributes.d) convertPath(element);
    };
  };

/**
 * Replaces the arcs in an SVG document by Bézier curves, and changes nothing else in its text. An
 * element whose picture would change is left as it is, with a warning.
 * @throws SyntaxError with a `line` for text that is not well-formed SVG.
 * @throws RangeError or TypeError for bad options, or beyond a limit.
 */
export function unarcDocument(svg: string, options: DocumentOptions = {}): string {
  const settings = copyDocumentOptions(options);
  return editDocument(svg, unarcEditor(settings), settings.onWarning);
}
