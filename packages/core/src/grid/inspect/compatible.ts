/** Which masters of a glyph can be interpolated. */
import type { Matrix } from "../../base/types.js";

/** A glyph in one master, with its points as a source stores them. */
export interface Shapes {
  contours: { points: { type: string }[] }[];
  parts: { base: string; matrix: Matrix }[];
}

/** From the first node on, as a build reads it, whatever point the file lists first. */
function typesOf({ points }: Shapes["contours"][number]): string[] {
  const first = Math.max(
    points.findIndex(({ type }) => type !== "offcurve"),
    0,
  );
  return points.map((_, i) => points[(first + i) % points.length].type);
}

/** How two masters of a glyph differ, as the words for each, if they cannot be interpolated. */
function difference(a: Shapes, b: Shapes): [string, string] | undefined {
  if (a.contours.length !== b.contours.length)
    return [`${a.contours.length} contours`, `${b.contours.length}`];
  for (const [i, contour] of a.contours.entries()) {
    const [own, other] = [contour, b.contours[i]].map(typesOf);
    if (own.length !== other.length)
      return [`${own.length} points in contour ${i}`, `${other.length}`];
    const at = own.findIndex((type, j) => type !== other[j]);
    if (at >= 0) return [`point ${at} of contour ${i} is of type ${own[at]}`, other[at]];
  }
  const [own, other] = [a, b].map(
    ({ parts }) => parts.map(({ base }) => base).join(", ") || "none",
  );
  if (own !== other) return [`the components are ${own}`, other];
  // A variable font can move a component but not scale it. Beside contours it is decomposed anyway.
  const [mine, theirs] = [a, b].map(({ parts }) =>
    parts.map(({ matrix }) => matrix.slice(0, 4).join(" ")),
  );
  const at = a.contours.length > 0 ? -1 : mine.findIndex((scale, i) => scale !== theirs[i]);
  return at < 0 ? undefined : [`${a.parts[at].base} is scaled by ${mine[at]}`, theirs[at]];
}

/** Why the masters of a glyph cannot be interpolated, if they cannot. */
export function incompatibility(masters: Shapes[], names: string[]): string | undefined {
  for (let i = 1; i < masters.length; i++) {
    const words = difference(masters[0], masters[i]);
    if (words) return `${words[0]} in ${names[0]}, but ${words[1]} in ${names[i]}`;
  }
  return undefined;
}
