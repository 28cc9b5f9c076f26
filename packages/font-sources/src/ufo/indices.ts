/**
 * What glyphsLib keeps in a glyph's lib by the indices of a path and a node: hints, corner and cap
 * components, and the data of nodes. It counts as Glyphs does, with a closed path's first node last.
 */

import type { Splice } from "@bezarc/core/internal";
import type { Redrawing } from "../family.js";
import { HINT_PLACES, heldNodes } from "../glyphs/hints.js";
import { inStoredOrder } from "../glyphs/nodes.js";
import type { ReadContour, SourcePoint } from "../read-contours.js";
import { entriesOf, entryOf } from "./plist.js";
import type { XmlElement } from "./xml.js";

const HINTS = "com.schriftgestaltung.hints";
const NODE_DATA = /^(com\.schriftgestaltung\.Glyphs\.nodeUserData)\.(\d+)\.(\d+)$/;
const SHAPE_ORDER = "com.schriftgestaltung.Glyphs.shapeOrder";

export interface Reference {
  /** Undefined if it leads to no point. */
  point: SourcePoint | undefined;
  /** The nodes that a component hangs on by it, which must stay. */
  held: SourcePoint[];
  /** The edit that gives it new indices. */
  renumbered(path: number, node: number): Splice[];
}

const retyped = ({ name, start, end }: XmlElement, text: string | number): Splice => ({
  start,
  end,
  text: `<${name}>${text}</${name}>`,
});

/** The place among the shapes of each contour. Glyphs counts components too, where they come first. */
function shapeIndices(lib: XmlElement, count: number): number[] {
  const order = entryOf(lib, SHAPE_ORDER)?.text ?? "P".repeat(count);
  return [...order].flatMap((kind, i) => (kind === "P" ? i : []));
}

export function referencesIn(lib: XmlElement | undefined, contours: ReadContour[]): Reference[] {
  if (!lib) return [];
  const pointAt = (contour: number, node: number) => {
    const { points, closed } = contours[contour] ?? { points: [] };
    return node < points.length ? points[(node + Number(closed)) % points.length] : undefined;
  };
  const shapes = shapeIndices(lib, contours.length);
  return entriesOf(lib).flatMap(([key, value]): Reference[] => {
    const [, prefix, path, node] = NODE_DATA.exec(key.text) ?? [];
    if (prefix) {
      const renumbered = (...indices: number[]) => [retyped(key, [prefix, ...indices].join("."))];
      return [{ point: pointAt(Number(path), Number(node)), held: [], renumbered }];
    }
    return (key.text === HINTS ? value.children : []).flatMap((hint) => {
      const fields = new Map(entriesOf(hint).map(([name, field]) => [name.text, field]));
      const type = fields.get("type")?.text ?? "";
      return HINT_PLACES.flatMap((name) => {
        const [first, second, ...more] = fields.get(name)?.children ?? [];
        if (!second) return [];
        const [contour, node] = [shapes.indexOf(Number(first.text)), Number(second.text)];
        // Four numbers name the crossing of two segments, which no index can follow.
        const point = more.length > 1 ? undefined : pointAt(contour, node);
        const held = name === "origin" ? heldNodes(type, contours[contour]?.points, node) : [];
        const renumbered = (path: number, index: number) => [
          retyped(first, path),
          retyped(second, index),
        ];
        return { point, held, renumbered };
      });
    });
  });
}

/** The edits that keep a glyph's references true, or the reason why none can. */
export function renumbering(
  lib: XmlElement | undefined,
  references: Reference[],
  redrawing: Redrawing,
): Splice[] | string {
  const { drawing, contours, added, drawnOut } = redrawing;
  const lists = [...drawing.contours.flatMap(({ points }, i) => contours[i] ?? [points]), ...added];
  // With its contours first, as the file lists them, a contour's index is that of its shape.
  const order = lib && entryOf(lib, SHAPE_ORDER);
  const kinds = "P".repeat(lists.length) + "C".repeat(drawing.parts.length - drawnOut.length);
  const splices = order ? [retyped(order, kinds)] : [];
  if (references.length === 0) return splices;
  const places = new Map(
    lists.flatMap((points, path) =>
      inStoredOrder(points).map(({ stored }, node) => [stored, { path, node }]),
    ),
  );
  for (const { point, renumbered } of references) {
    const place = point && places.get(point.stored);
    if (!place) return "its lib has a hint or a node's data for a point that would go";
    splices.push(...renumbered(place.path, place.node));
  }
  return splices;
}
