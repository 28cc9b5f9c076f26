/** The operations on a whole document. */
import type { CornerRadius, HarmonizeOptions, SmoothOptions } from "@bezarc/core";
import { copyOptions } from "@bezarc/core/adapter";
import { checkObject, copyHarmonizeOptions, operationOf } from "@bezarc/core/internal";
import { editDocument } from "../document/edit.js";
import { withDigits } from "../path/options.js";
import { type CornerElement, type ElementChoice, roundingPlan } from "./artwork.js";
import { type CornerReports, type DocumentReports, editorFor, type Plan } from "./editor.js";
import { type Blending, blendingOf } from "./joints.js";

type ElementRadius = CornerRadius<{ element: CornerElement }>;

/** The options of `roundDocument`. With none of the first three, `smoothing` is 0.6. */
export interface RoundDocumentOptions
  extends Omit<SmoothOptions, "onCorner">,
    ElementChoice,
    DocumentReports,
    CornerReports {
  /** Rounds the sharp corners. A function also learns the corner's `element`. */
  radius?: ElementRadius;
  /** The same for those that are concave in the filled shape: `radius` by default. */
  innerRadius?: ElementRadius;
  /** Eases every rounded corner, old and new. */
  smoothing?: number;
  /** How far a corner's tip may retreat. The radius shrinks to keep it. */
  maxDepth?: number;
}

const reportsOf = ({ onWarning, onChange }: DocumentReports) => ({ onWarning, onChange });

/**
 * Rounds the sharp corners of an SVG document's artwork and eases the rounded ones. Shapes that meet
 * stay together, and the rest keeps its bytes. A rect, polygon or polyline that changes becomes a path.
 * @throws SyntaxError with a `line` for text that is not well-formed SVG.
 * @throws RangeError or TypeError for bad options, or beyond a limit.
 */
export function roundDocument(svg: string, options: RoundDocumentOptions = {}): string {
  checkObject("options", options);
  const operation = operationOf(options as SmoothOptions);
  const digits = withDigits(copyOptions(options), options);
  const plan = roundingPlan(operation, digits, options);
  const reports = { ...digits, ...reportsOf(options), onCorner: options.onCorner };
  return editDocument(svg, editorFor(plan, reports, true), reports.onWarning);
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
  const plan: Plan = () => (_, tell) => ({ edit: editOf(tell) });
  const reports = { ...settings, ...reportsOf(options), onCorner };
  return editDocument(svg, editorFor(plan, reports, options.blend === true), reports.onWarning);
}
