/** Paper's constructors beside their counterparts. Making Paper's own objects is most of the cost. */
import { paperArcs } from "@bezarc/paper";
import paper from "paper";
import { paths } from "./corpus.js";
import { race, ratio, report, sink, whole } from "./race.js";

export function comparePaper(): void {
  paper.setup(new paper.Size(1, 1));
  paper.settings.insertItems = false;
  const arcs = paperArcs(paper);
  const count = 5000;
  const repeated = (make: (i: number) => paper.Item) => () => {
    for (let i = 1; i <= count; i++) sink[i & 63] = make(i);
  };
  const arc = (i: number) => ({ from: [0, 0], through: [i, 20], to: [2 * i, 5] });
  const pairs: [string, (i: number) => paper.Item, (i: number) => paper.Item][] = [
    [
      "Circle",
      (i) => new paper.Path.Circle({ center: [1, 2], radius: i }),
      (i) => arcs.circle({ center: [1, 2], radius: i }),
    ],
    ["Arc through a point", (i) => new paper.Path.Arc(arc(i)), (i) => arcs.arc(arc(i))],
    [
      "An icon's path data",
      (i) => paper.PathItem.create(paths[i]),
      (i) => arcs.fromPathData(paths[i]),
    ],
  ];
  const rows = pairs.map(([name, ...makers]) => {
    const [theirs, ours] = race(makers.map(repeated), 9);
    return [name, whole((1e6 * theirs) / count), whole((1e6 * ours) / count), ratio(theirs / ours)];
  });
  report("Paper.js", [["Item", "Paper, ns", "bezarc, ns", "Speed"], ...rows]);
}
