/** Rounding as designers and editors use it: whole documents, and a live effect in Paper. */
import { paperArcs } from "@bezarc/paper";
import { roundDocument } from "@bezarc/svg";
import { iconsOf, pathDataIn } from "@bezarc/testing/corpus";
import paper from "paper";
import { race, report, sink, whole } from "./race.js";

export function measureRoundedSizes(): void {
  const rows = ["bootstrap-icons", "simple-icons"].flatMap((set) =>
    [0, 0.6].map((smoothing) => {
      const icons = iconsOf(set).filter((_, i) => i % 20 === 0);
      const options = { radius: 0.4, smoothing };
      const bytesOf = (edit: (svg: string) => string) =>
        whole(icons.reduce((sum, { svg }) => sum + pathDataIn(edit(svg)).join("").length, 0) / 1e3);
      return [
        `${icons.length} of ${set}, at ${smoothing}`,
        bytesOf((svg) => svg),
        bytesOf((svg) => roundDocument(svg, options)),
        bytesOf((svg) => roundDocument(svg, { ...options, precision: 2 })),
      ];
    }),
  );
  report("Rounded path data, kB", [["Icons", "Before", "After", "With 2 decimals"], ...rows]);
}

export function measureRoundedMaps(): void {
  const rows = [50, 158].map((side) => {
    const cells = Array.from({ length: side * side }, (_, i) => {
      const [x, y] = [i % side, Math.floor(i / side)];
      return `<rect x="${10 * x}" y="${12 * y}" width="10" height="10"/>`;
    });
    const svg = `<svg>${cells.join("")}</svg>`;
    const [time] = race([() => void roundDocument(svg, { radius: 2 })], 3);
    return [whole(cells.length), whole(time)];
  });
  report("Rounding rows of touching squares", [["Elements", "ms"], ...rows]);
}

export function measureRoundedClips(): void {
  const rows = [250, 1000].map((count) => {
    // Exporters give each element its own clip: the artboard's, or its own outline.
    const cells = Array.from({ length: count }, (_, i) => {
      const card = `x="${12 * (i % 50)}" y="${12 * Math.floor(i / 50)}" width="10" height="10"`;
      return `<clipPath id="c${i}"><rect width="600" height="1000"/></clipPath>
        <mask id="m${i}"><rect ${card} fill="#fff"/></mask>
        <g clip-path="url(#c${i})"><rect ${card} mask="url(#m${i})"/></g>`;
    });
    const svg = `<svg viewBox="0 0 600 1000">${cells.join("")}</svg>`;
    const [time] = race([() => void roundDocument(svg, { radius: 2 })], 3);
    return [whole(count), whole(time)];
  });
  report("Rounding squares that each have a clip and a mask", [["Squares", "ms"], ...rows]);
}

export function measureLiveEffect(): void {
  paper.setup(new paper.Size(1, 1));
  const arcs = paperArcs(paper);
  const segments = Array.from(
    { length: 200 },
    (_, i) => new paper.Point({ angle: 1.8 * i, length: 230 - 8 * (i % 2) }),
  );
  const star = new paper.Path({ segments, closed: true, insert: false });
  for (const curve of star.curves) {
    const third = curve.point2.subtract(curve.point1).divide(3);
    [curve.handle1, curve.handle2] = [third.rotate(-8, [0, 0]), third.rotate(188, [0, 0])];
  }
  const timeOf = (least: number, smoothing: number) => {
    const drag = () => {
      for (let i = 0; i < 10; i++)
        sink[i] = arcs.filletCorners(star.clone({ insert: false }), {
          radius: least + i / 10,
          smoothing,
        });
    };
    return (race([drag], 15)[0] / 10).toFixed(1);
  };
  const rows = [0, 0.6].map((smoothing) => [
    `${smoothing}`,
    timeOf(1, smoothing),
    timeOf(16, smoothing),
  ]);
  const head = ["Smoothing", "With room, ms", "All crowded, ms"];
  report("Copying and rounding 200 curved corners in Paper", [head, ...rows]);
}
