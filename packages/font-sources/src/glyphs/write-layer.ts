/** Writes a redrawn layer into its file, and leaves every other byte. */

import type { Splice } from "@bezarc/core/internal";
import type { Anchor, Redrawing } from "../family.js";
import { nearestTo, type SourcePoint } from "../read-contours.js";
import type { GlyphsDrawing } from "./drawing.js";
import { type PlistEditor, stringText } from "./editor.js";
import type { Font } from "./font.js";
import { renumberedHints } from "./hints.js";
import { inStoredOrder, nodeText, numberText, type StoredNode, storedOf } from "./nodes.js";
import type { Value } from "./plist.js";
import { listAt } from "./values.js";

/** A shape as it will be, and the old one whose other keys it takes. */
interface NewShape {
  dict: Value | undefined;
  points: SourcePoint[];
}

/** The data of each node that is gone, which passes to the nearest that has none. */
function restsOf(before: SourcePoint[], after: SourcePoint[]): Map<SourcePoint, string> {
  const rests = new Map<SourcePoint, string>();
  const withData = before.filter((old) => storedOf(old)?.rest.includes("{"));
  const housed = new Set(withData.length > 0 ? after.map(({ stored }) => stored) : []);
  for (const old of withData.filter(({ stored }) => !housed.has(stored))) {
    const free = after.filter(
      (point) => point.type !== "offcurve" && !storedOf(point)?.rest && !rests.has(point),
    );
    const heir = nearestTo(old, free);
    if (heir) rests.set(heir, (storedOf(old) as StoredNode).rest);
  }
  return rests;
}

function anchorSplices(
  editor: PlistEditor,
  layer: Value,
  anchors: Anchor[],
  format: Font["format"],
) {
  if (anchors.length === 0) return [];
  const olds = listAt(layer, "anchors");
  const added = anchors.map((anchor) => {
    const [name, x, y] = [stringText(anchor.name), numberText(anchor.x), numberText(anchor.y)];
    if (format === 2) return editor.dict({ name, position: `"{${x}, ${y}}"` });
    return editor.dict(x === "0" && y === "0" ? { name } : { name, pos: `(${x},${y})` });
  });
  return editor.setList(layer, "anchors", olds, [
    ...olds.map((old) => editor.source(old)),
    ...added,
  ]);
}

/** The edits, or the reason why the layer must stay as it is. */
export function layerSplices(
  editor: PlistEditor,
  format: Font["format"],
  redrawing: Redrawing,
  anchors: Anchor[],
): Splice[] | string {
  const { contours, added, drawnOut } = redrawing;
  const drawing = redrawing.drawing as GlyphsDrawing;
  const { dict: layer, shapes, pathDicts, componentDicts } = drawing;
  const pointsOf = new Map(pathDicts.map((dict, i) => [dict, drawing.contours[i].points]));
  const listsOf = new Map(pathDicts.map((dict, i) => [dict, contours[i]]));
  const gone = new Set(drawnOut.map((index) => componentDicts[index]));
  const before = shapes.map((dict) => pointsOf.get(dict) ?? []);
  const after: NewShape[] = [
    ...shapes.flatMap((dict, i) =>
      gone.has(dict) ? [] : (listsOf.get(dict) ?? [before[i]]).map((points) => ({ dict, points })),
    ),
    ...added.map((points) => ({ dict: undefined, points })),
  ];
  const lists = after.map(({ points }) => points);
  const [olds, news] = [before.flat(), lists.flat()];
  for (const { stored, x, y } of drawing.fixed) {
    if (!news.some((point) => point.stored === stored && point.x === x && point.y === y))
      return "a node that carries a corner or cap component would move";
  }
  const hints = renumberedHints(layer, before, lists);
  if (!hints) return "it has a hint on a point that would go";

  const [unchanged, rests] = [new Set(olds), restsOf(olds, news)];
  const textOf = (point: SourcePoint) => {
    const old = storedOf(point);
    const rest = rests.get(point) ?? old?.rest ?? "";
    return unchanged.has(point) && old?.rest === rest
      ? editor.source(old)
      : nodeText(point, rest, format);
  };
  // Glyphs would align a component anew once the one that it was aligned to is gone.
  const componentText = (dict: Value) =>
    editor.source(dict, ...(gone.size > 0 ? [editor.set(dict, "alignment", "-1")] : []));
  const shapeText = ({ dict, points }: NewShape) => {
    if (dict && points.length === 0)
      return componentDicts.includes(dict) ? componentText(dict) : editor.source(dict);
    const nodes = inStoredOrder(points).map(textOf);
    if (!dict)
      return editor.dict({ closed: Number(points[0].type !== "move"), nodes: editor.list(nodes) });
    return editor.source(dict, ...editor.setList(dict, "nodes", listAt(dict, "nodes"), nodes));
  };
  const staying = componentDicts.filter((dict) => !gone.has(dict));
  return [
    ...editor.setList(layer, format === 2 ? "paths" : "shapes", shapes, after.map(shapeText)),
    ...(format === 2 && gone.size > 0
      ? editor.setList(layer, "components", componentDicts, staying.map(componentText))
      : []),
    ...hints,
    ...anchorSplices(editor, layer, anchors, format),
  ];
}
