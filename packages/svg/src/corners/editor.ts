/** Carries an edit through a document: through its paths, and its rects, polygons and polylines. */
import type { CornerReport } from "@bezarc/core";
import type { Reason } from "@bezarc/core/internal";
import type { DocumentEditor } from "../document/edit.js";
import { type Document, type Element, type Warning, warningOf } from "../document/element.js";
import { type Hazards, hazardsOf } from "../document/hazards.js";
import { atLine } from "../document/parse.js";
import { isDrawnByGroup, recipeOf } from "../document/recipes.js";
import { OUTLINE_ATTRIBUTES, outlineOf } from "../document/shapes.js";
import type { DigitOptions } from "../path/options.js";
import type { TextChange } from "../path/unarc.js";
import type { ContourEdit } from "./operations.js";
import { type DrawSubpath, reshape } from "./reshape.js";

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
  edit: ContourEdit;
  /** By default, in absolute commands. */
  draw?: DrawSubpath | undefined;
  /** Why the element stays, whatever the edit would do. */
  reason?: Reason | undefined;
  /** Given if the edit would change anything. */
  warning?: string | undefined;
}

export type Tell = (corner: CornerReport) => void;

/**
 * For a document, gives each element its task, or none. An edit tells of its corners.
 * @param preview Gives the path data that a task would give an element, if it would change it.
 */
export type Plan = (
  document: Document,
  hazards: () => Hazards,
  preview: (element: Element, task: Task | undefined) => string | undefined,
) => (element: Element, tell: Tell) => Task | undefined;

export function editorFor(
  plan: Plan,
  options: DocumentReports & CornerReports,
  withShapes: boolean,
): DocumentEditor {
  const geometryOf = ({ name }: Element) =>
    withShapes && /^(rect|poly)/.test(name) ? OUTLINE_ATTRIBUTES[name] : undefined;

  return (document, writer) => {
    const hazards = hazardsOf(document);
    /** Its path data or words for why it has none, if it is of a kind that is edited. */
    const sourceOf = (element: Element) => {
      const { name, attributes } = element;
      if (name === "path" && attributes.d) return { d: attributes.d };
      return geometryOf(element) && outlineOf(element, () => hazards().measuresOf(element));
    };
    const taskOf = plan(document, hazards, (element, task) => {
      const source = sourceOf(element);
      if (!task || task.reason || typeof source !== "object") return undefined;
      try {
        const { d, movedEnds } = reshape(source.d, task.edit, { onError() {} });
        return d === source.d || hazardOf(element, hazards(), movedEnds) ? undefined : d;
      } catch (error) {
        throw atLine(error, element.line);
      }
    });

    return (element: Element) => {
      const { line } = element;
      const source = sourceOf(element);
      const corners: CornerReport[] = [];
      const task = source && taskOf(element, (corner) => corners.push(corner));
      if (!task) return;
      const { edit, draw, reason, warning } = task;
      const warn = (what: string) => options.onWarning?.(warningOf(element, what));
      const onError = ({ message }: Error) => warn(`is read up to an error: ${message}`);

      /** The new data, or the old if there is nothing to do or a reason not to. */
      const reshaped = (d: string, changes?: TextChange[]) => {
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

      const geometry = geometryOf(element);
      if (!geometry) return writer.replaceData(element, reshaped);
      if (typeof source === "string") {
        if (!reason) warn(`stays as it is: ${source}`);
        return;
      }
      const d = reshaped(source.d);
      if (d !== source.d) writer.replaceShape(element, d, geometry);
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
