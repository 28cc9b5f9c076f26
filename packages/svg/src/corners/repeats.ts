/** Which marks of a sheet draw the same outline, as a fill and a separate stroke or a shape and its clip do. */
import type { Contour } from "@bezarc/core/adapter";
import { groupBy, kindsOf, type Neighbour, Neighbours, startOf } from "@bezarc/core/internal";
import type { Look } from "../document/look.js";
import type { ClipOrMask, Mark, Sheet } from "../document/scene.js";

/** The marks of one outline, seen as one element that has all their paints. */
export interface SeenShape extends Neighbour, Look {
  /** The clip or mask that it is part of. */
  partOf: ClipOrMask | undefined;
  marks: Mark[];
}

/** The one whose fill hides what lies beneath. */
const topOf = (marks: Mark[]) => marks.findLast(({ fill }) => fill) ?? marks[marks.length - 1];

function lookOfAll(marks: Mark[]): Look {
  const { fill, fillPaint, paint } = topOf(marks);
  return {
    fill,
    pad: marks.reduce((most, { pad }) => Math.max(most, pad), 0),
    fillPaint,
    paint: marks.every((mark) => mark.paint === paint) ? paint : undefined,
  };
}

/** From the bottom up. A clip or a mask that repeats a painted shape is one of that shape's marks. */
function shapesOf(marks: Mark[], outlineOf: (mark: Mark) => string): SeenShape[] {
  const byTop = new Map<Mark, SeenShape>();
  for (const twins of groupBy(marks, (mark) => [outlineOf(mark)]).values()) {
    const layers = groupBy(twins, ({ partOf }) => [partOf]);
    const painted = layers.get(undefined);
    for (const layer of painted ? [painted] : layers.values()) {
      const top = topOf(layer);
      const { contours, partOf } = top;
      byTop.set(top, { ...lookOfAll(layer), contours, partOf, marks: painted ? twins : layer });
    }
  }
  return marks.flatMap((mark) => byTop.get(mark) ?? []);
}

/** The shapes of a sheet, and its bonds: the sets of marks that must change alike. */
export function repeatsIn({ marks }: Sheet): { shapes: SeenShape[]; bonds: Mark[][] } {
  const kinds = kindsOf(marks.flatMap(({ contours }) => contours));
  const kindsIn = ({ contours }: Mark) => contours.map((contour) => kinds.get(contour));
  const outlineOf = (mark: Mark) => kindsIn(mark).join();
  const shapes = shapesOf(marks, outlineOf);
  const sharing = groupBy(marks, (mark) => kindsIn(mark).filter((kind) => kind !== undefined));
  const isCutAndPaint = (some: Mark[]) => new Set(some.map(({ partOf }) => !partOf)).size > 1;
  const repeats = [
    ...shapes.map((shape) => shape.marks),
    ...[...sharing.values()].filter(isCutAndPaint),
  ];
  const rims = rimsAmong(marks).filter(([part, rim]) => outlineOf(part) !== outlineOf(rim));
  const bonds = [...repeats.map(withoutCropped), ...rims].filter(({ length }) => length > 1);
  return { shapes, bonds };
}

/** An image cannot be rounded, and need not be under a clip or a mask that is. */
function withoutCropped(marks: Mark[]): Mark[] {
  const parts = new Set(marks.map(({ partOf }) => partOf));
  return marks.filter(
    ({ element, cuts }) => element.name !== "image" || !cuts.some((cut) => parts.has(cut)),
  );
}

/** Figma draws a stroke as a band along both sides of an outline, and masks one side off. */
function rimsAmong(marks: Mark[]): Mark[][] {
  const users = groupBy(marks, ({ cuts, element }) => cuts.filter(({ user }) => user === element));
  return [...groupBy(marks, ({ partOf }) => (partOf ? [partOf] : []))].flatMap(([cut, parts]) => {
    const [rim] = users.get(cut) ?? [];
    if (!rim) return [];
    const band = new Neighbours([rim]);
    const isOnRim = ({ segments }: Contour) =>
      segments.length > 0 && segments.every((each) => band.liesOn(rim, startOf(each), 0));
    return parts.filter(({ contours }) => contours.some(isOnRim)).map((part) => [part, rim]);
  });
}
