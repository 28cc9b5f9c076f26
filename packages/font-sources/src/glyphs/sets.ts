/** Which of a glyph's layers interpolate with one another. */
import { groupBy, incompatibility } from "@bezarc/core/internal";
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
export function setsOf(layers: { role: Role; layer: Layer }[], masters: OpenMaster[]): Layer[][] {
  const kinds = [...groupBy(layers, ({ role }) => [role.colour + role.rule])]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(
      ([, own]): LayerSet => ({
        colour: own[0].role.colour,
        layers: own.map(({ layer }) => layer),
      }),
    );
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
