/** The operations on a whole document: on its paths, rects, polygons and polylines. */

import type { CornerRadius, HarmonizeOptions, SmoothOptions } from "@bezarc/core";
import {
  checkObject,
  copyFilletOptions,
  copyHarmonizeOptions,
  copySmoothOptions,
} from "@bezarc/core/internal";
import { type Editor, editDocument } from "../document/edit.js";
import type { Element, Warning } from "../document/element.js";
import { hazardsOf } from "../document/hazards.js";
import { OUTLINE_ATTRIBUTES, outlineOf } from "../document/shapes.js";
import { type DigitOptions, withDigits } from "../path/options.js";
import type { Change } from "../path/unarc.js";
import { filleting, harmonizing, inTurn, type Operation, smoothing } from "./operations.js";
import { reshape } from "./reshape.js";

/** What the functions on documents tell as they go. */
export interface DocumentReports extends DigitOptions {
  /** Told of each element that is left as it is, and of broken path data. */
  onWarning?: (warning: Warning) => void;
  /** Told of each element that changed, with the number of its corners or nodes that did. */
  onChange?: (change: { count: number; line: number | undefined }) => void;
}

/** The options of `roundDocument`. With none of the first three, `smoothing` is 0.6. */
export interface RoundDocumentOptions extends SmoothOptions, DocumentReports {
  /** Rounds the sharp corners, in each element's own units. */
  radius?: CornerRadius;
  /** The same for those that are concave in the filled shape: `radius` by default. */
  innerRadius?: CornerRadius;
  /** Eases every rounded corner, old and new. */
  smoothing?: number;
}

function editorFor(operation: Operation, options: DocumentReports, withShapes: boolean): Editor {
  return (document, writer) => {
    const hazards = hazardsOf(document);
    return (element: Element) => {
      const { name, tag, line, attributes } = element;
      const warn = (what: string) => options.onWarning?.({ message: `<${tag}> ${what}`, line });
      /** The new data, or the old if there is nothing to do or a reason not to. */
      const reshaped = (d: string, hazardOf: () => string | undefined, changes?: Change[]) => {
        const onError = ({ message }: Error) => warn(`is read up to an error: ${message}`);
        const result = reshape(d, operation, { ...options, onError }, changes);
        const hazard = result.count > 0 && hazardOf();
        if (hazard) warn(`stays as it is: ${hazard}`);
        else if (result.count > 0) options.onChange?.({ count: result.count, line });
        if (hazard) changes?.splice(0);
        return hazard ? d : result.d;
      };

      if (name === "path" && attributes.d) {
        writer.replaceData(element, (d, changes) =>
          reshaped(d, () => hazards().ofOutline(element), changes),
        );
      } else if (withShapes && /^(rect|poly)/.test(name) && OUTLINE_ATTRIBUTES[name]) {
        const outline = outlineOf(element, () => hazards().measuresOf(element));
        if (typeof outline === "string") return warn(`stays as it is: ${outline}`);
        const d = reshaped(outline.d, () => hazards().ofShape(element));
        if (d !== outline.d) writer.replaceShape(element, d, OUTLINE_ATTRIBUTES[name]);
      }
    };
  };
}

const reportsOf = ({ onWarning, onChange }: DocumentReports) => ({ onWarning, onChange });

/**
 * Rounds the sharp corners in an SVG document and eases the rounded ones, and changes nothing else
 * in its text. A rect, polygon or polyline that changes becomes a path.
 * @throws SyntaxError with a `line` for text that is not well-formed SVG.
 * @throws RangeError or TypeError for bad options, or beyond a limit.
 */
export function roundDocument(svg: string, options: RoundDocumentOptions = {}): string {
  checkObject("options", options);
  const { radius, innerRadius, ...others } = options;
  const easing = withDigits(copySmoothOptions(others), options);
  let operation = smoothing(easing);
  if (radius !== undefined || innerRadius !== undefined) {
    const share = options.smoothing ?? 0;
    const rounding = filleting(
      copyFilletOptions({ ...easing, radius: radius ?? 0, innerRadius, smoothing: share }),
    );
    // Old arcs come first: a new corner fits whatever is left of a line, and an old one does not.
    operation = share > 0 ? inTurn(operation, rounding) : rounding;
  }
  const reports = { ...easing, ...reportsOf(options) };
  return editDocument(svg, editorFor(operation, reports, true), reports.onWarning);
}

/**
 * Harmonises every path of an SVG document, and changes nothing else in its text.
 * @throws SyntaxError with a `line` for text that is not well-formed SVG.
 * @throws RangeError or TypeError for bad options, or beyond a limit.
 */
export function harmonizeDocument(
  svg: string,
  options: HarmonizeOptions & DocumentReports = {},
): string {
  const settings = withDigits(copyHarmonizeOptions(options), options);
  const reports = { ...settings, ...reportsOf(options) };
  return editDocument(svg, editorFor(harmonizing(settings), reports, false), reports.onWarning);
}
