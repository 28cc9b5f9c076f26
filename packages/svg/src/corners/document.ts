/** The operations on a whole document: on its paths, rects, polygons and polylines. */

import type {
  CornerRadius,
  CornerReport,
  FillRule,
  HarmonizeOptions,
  SmoothOptions,
} from "@bezarc/core";
import { copyOptions } from "@bezarc/core/adapter";
import { checkObject, copyHarmonizeOptions, operationOf } from "@bezarc/core/internal";
import { type Editor, editDocument } from "../document/edit.js";
import type { Element, Warning } from "../document/element.js";
import { hazardsOf } from "../document/hazards.js";
import { OUTLINE_ATTRIBUTES, outlineOf } from "../document/shapes.js";
import { type DigitOptions, withDigits } from "../path/options.js";
import type { Change } from "../path/unarc.js";
import { type Blending, blendingOf } from "./joints.js";
import { type Edit, rounding } from "./operations.js";
import { reshape } from "./reshape.js";

/** What the functions on documents tell as they go. */
export interface DocumentReports extends DigitOptions {
  /** Told of each element that is left as it is, and of broken path data. */
  onWarning?: (warning: Warning) => void;
  /** Told of each element that changed, with the number of its corners or nodes that did. */
  onChange?: (change: { count: number; line: number | undefined }) => void;
}

/** The options of `roundDocument`. With none of the first three, `smoothing` is 0.6. */
export interface RoundDocumentOptions extends Omit<SmoothOptions, "onCorner">, DocumentReports {
  /** Rounds the sharp corners, in each element's own units. */
  radius?: CornerRadius;
  /** The same for those that are concave in the filled shape: `radius` by default. */
  innerRadius?: CornerRadius;
  /** Eases every rounded corner, old and new. */
  smoothing?: number;
  /** How far a corner's tip may retreat. The radius shrinks to keep it. */
  maxDepth?: number;
  /** Called once for each corner, with what became of it and the line of its element. */
  onCorner?: (corner: CornerReport & { line: number | undefined }) => void;
}

/** Gives the edit for one element, which may ask for its fill and tell of its corners. */
type EditOf = (fillOf: () => FillRule | undefined, tell: (corner: CornerReport) => void) => Edit;

type Reports = DocumentReports & Pick<RoundDocumentOptions, "onCorner">;

function editorFor(editOf: EditOf, options: Reports, withShapes: boolean): Editor {
  return (document, writer) => {
    const hazards = hazardsOf(document);
    return (element: Element) => {
      const { name, tag, line, attributes } = element;
      const warn = (what: string) => options.onWarning?.({ message: `<${tag}> ${what}`, line });
      /** The new data, or the old if there is nothing to do or a reason not to. */
      const reshaped = (d: string, hazardOf: () => string | undefined, changes?: Change[]) => {
        const onError = ({ message }: Error) => warn(`is read up to an error: ${message}`);
        const corners: CornerReport[] = [];
        const edit = editOf(
          () => hazards().fillOf(element),
          (corner) => corners.push(corner),
        );
        const result = reshape(d, edit, { ...options, onError }, changes);
        const hazard = result.d !== d && hazardOf();
        if (hazard) {
          warn(`stays as it is: ${hazard}`);
          changes?.splice(0);
          return d;
        }
        for (const corner of corners) options.onCorner?.({ ...corner, line });
        if (result.d !== d) options.onChange?.({ count: result.count, line });
        return result.d;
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
  const { ease, fillet } = operationOf(options as SmoothOptions);
  const digits = withDigits(copyOptions(options), options);
  const editOf: EditOf = (fillOf, onCorner) => {
    const operation = {
      ease: ease && { ...ease, onCorner },
      fillet: fillet && { ...fillet, onCorner },
    };
    return rounding(operation, digits, fillOf());
  };
  const reports = { ...digits, ...reportsOf(options), onCorner: options.onCorner };
  return editDocument(svg, editorFor(editOf, reports, true), reports.onWarning);
}

/**
 * Harmonises every path of an SVG document, and changes nothing else in its text.
 * @throws SyntaxError with a `line` for text that is not well-formed SVG.
 * @throws RangeError or TypeError for bad options, or beyond a limit.
 */
export function harmonizeDocument(
  svg: string,
  options: HarmonizeOptions & DocumentReports & Blending = {},
): string {
  const settings = withDigits(copyHarmonizeOptions(options), options);
  const { editOf, onCorner } = blendingOf(settings, options);
  const reports = { ...settings, ...reportsOf(options), onCorner };
  return editDocument(svg, editorFor(editOf, reports, options.blend === true), reports.onWarning);
}
