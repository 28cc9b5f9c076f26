/** Which of a glyph's layers interpolate with one another. */
import { incompatibility } from "@bezarc/core/internal";
import type { Layer, OpenMaster } from "../family.js";
import type { Role } from "./roles.js";

interface LayerSet {
  colour: string;
  layers: Layer[];
}

/** Where a master has no layer for some range of an axis, its layer for another range stands in. */
function borrowsFrom(set: LayerSet, other: LayerSet): boolean {
  const isMissing = ({ master }: Layer) =>
    !master.sparse && set.layers.every((own) => own.master !== master);
  const matches = ({ drawing }: Layer) => !incompatibility([set.layers[0].drawing, drawing], []);
  return (
    set.colour === other.colour && other.layers.some((each) => isMissing(each) && matches(each))
  );
}

/** Each in the order of the masters. A smart component's layers are in one set with the masters' own. */
export function setsOf(layers: [Role, Layer][], masters: OpenMaster[]): Layer[][] {
  const byKind = new Map<string, LayerSet>();
  for (const [{ colour, rule }, layer] of layers) {
    const kind = colour + rule;
    if (!byKind.get(kind)?.layers.push(layer)) byKind.set(kind, { colour, layers: [layer] });
  }
  const kinds = [...byKind.keys()].sort().map((kind) => byKind.get(kind) as LayerSet);
  let groups: LayerSet[][] = [];
  for (const set of kinds) {
    const isBound = (group: LayerSet[]) =>
      group.some((other) => borrowsFrom(set, other) || borrowsFrom(other, set));
    const bound = groups.filter(isBound);
    groups = [...groups.filter((group) => !bound.includes(group)), [...bound.flat(), set]];
  }
  return groups.map((group) =>
    group
      .flatMap((set) => set.layers)
      .sort((a, b) => masters.indexOf(a.master) - masters.indexOf(b.master)),
  );
}
