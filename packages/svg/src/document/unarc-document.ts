import { copyDocumentOptions, type DocumentOptions, unarcEditor } from "./changes.js";
import { editDocument } from "./edit.js";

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
