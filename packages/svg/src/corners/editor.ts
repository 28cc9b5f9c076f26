/** Carries an edit through a document: through its paths, and its rects, polygons and polylines. */
import type { CornerReport } from "@bezarc/core";
import type { Reason } from "@bezarc/core/internal";
import type { Editor } from "../document/edit.js";
import { isDrawnByGroup, recipeOf } from "../document/editors.js";
import type { Document, Element, Warning } from "../document/element.js";
import { type Hazards, hazardsOf } from "../document/hazards.js";
import { OUTLINE_ATTRIBUTES, outlineOf } from "../document/shapes.js";
import type { DigitOptions } from "../path/options.js";
import type { Change } from "../path/unarc.js";
import type { Edit } from "./operations.js";
import { type Draw, reshape } from "./reshape.js";

/** What the functions on documents tell as they go. */
export interface DocumentReports extends DigitOptions {
  /** Told of each element that is left as it is, and of broken path data. */
  onWarning?: (warning: Warning) => void;
  /** Told of each element that changed, with the number of its corners or nodes that did. */
  onChange?: (change: { count: number; line: number | undefined }) => void;
}

export interface CornerReports {
  /** Called once for each corner, with what became of it and the line of its element. */
  onCorner?: (corner: CornerReport & { line: number | undefined }) => void;
}

/** What is to be done to one element. */
export interface Task {
  edit: Edit;
  /** By default, in absolute commands. */
  draw?: Draw | undefined;
  /** Why the element stays, whatever the edit would do. */
  reason?: Reason | undefined;
  /** Given if the edit would change anything. */
  warning?: string | undefined;
}

/** For a document, gives each element its task, or none. An edit tells of its corners. */
export type Plan = (
  document: Document,
  hazards: () => Hazards,
) => (element: Element, tell: (corner: CornerReport) => void) => Task | undefined;

export function editorFor(
  plan: Plan,
  options: DocumentReports & CornerReports,
  withShapes: boolean,
): Editor {
  return (document, writer) => {
    const hazards = hazardsOf(document);
    const taskOf = plan(document, hazards);
    return (element: Element) => {
      const { name, tag, line, attributes } = element;
      const isPath = name === "path" && attributes.d;
      const geometry = withShapes && /^(rect|poly)/.test(name) && OUTLINE_ATTRIBUTES[name];
      const corners: CornerReport[] = [];
      const task = (isPath || geometry) && taskOf(element, (corner) => corners.push(corner));
      if (!task) return;
      const { edit, draw, reason, warning } = task;
      const warn = (what: string) => options.onWarning?.({ message: `<${tag}> ${what}`, line });
      const onError = ({ message }: Error) => warn(`is read up to an error: ${message}`);

      /** The new data, or the old if there is nothing to do or a reason not to. */
      const reshaped = (d: string, changes?: Change[]) => {
        const result = reshape(d, edit, { ...options, onError }, changes, draw);
        const isChanged = result.d !== d;
        const hazard = isChanged && !reason && hazardOf(element, hazards(), result.movedEnds);
        if (hazard) warn(`stays as it is: ${hazard}`);
        else if (isChanged && warning) warn(warning);
        for (const corner of hazard ? [] : corners) {
          const isLeft = reason && (corner.radius > 0 || corner.reason);
          options.onCorner?.({ ...corner, ...(isLeft && { radius: 0, reason }), line });
        }
        if (hazard || reason || !isChanged) {
          changes?.splice(0);
          return d;
        }
        options.onChange?.({ count: result.count, line });
        writer.dropAttributes?.(element, recipeOf(element));
        return result.d;
      };

      if (!geometry) return writer.replaceData(element, reshaped);
      const outline = outlineOf(element, () => hazards().measuresOf(element));
      if (typeof outline === "string") return reason || warn(`stays as it is: ${outline}`);
      const d = reshaped(outline.d);
      if (d !== outline.d) writer.replaceShape(element, d, geometry);
    };
  };
}

function hazardOf(element: Element, hazards: Hazards, movedEnds: boolean[]): string | undefined {
  if (isDrawnByGroup(element)) return "its editor would draw it again from its group";
  const markers = ["marker-start", "marker-end"].filter((_, end) => movedEnds[end]);
  markers.push("marker-mid");
  if (element.name === "path") return hazards.ofOutline(element, markers);
  // A rect shows no markers, where a path would show all.
  return hazards.ofShape(element, element.name === "rect" ? undefined : markers);
}
