import type { Glif } from "./glif.js";
import type { ReadContour } from "./read-contours.js";

const typesOf = ({ points }: ReadContour) => points.map(({ type }) => type).join();

/** How two masters of a glyph differ, as the words for each, if they cannot be interpolated. */
function difference(a: Glif, b: Glif): [string, string] | undefined {
  if (a.contours.length !== b.contours.length) {
    return [`${a.contours.length} contours`, `${b.contours.length}`];
  }
  for (const [i, contour] of a.contours.entries()) {
    const [own, other] = [contour, b.contours[i]].map(({ points }) => points.length);
    if (own !== other) return [`${own} points in contour ${i}`, `${other}`];
    if (typesOf(contour) === typesOf(b.contours[i])) continue;
    const at = contour.points.findIndex(({ type }, j) => type !== b.contours[i].points[j].type);
    return [
      `point ${at} of contour ${i} is of type ${contour.points[at].type}`,
      b.contours[i].points[at].type,
    ];
  }
  const [own, other] = [a, b].map(({ components }) => components.join(", ") || "none");
  if (own !== other) return [`the components are ${own}`, other];
  // A variable font can move a component but not scale it. Beside contours it is decomposed anyway.
  const at = a.contours.length > 0 ? -1 : a.scales.findIndex((scale, i) => scale !== b.scales[i]);
  return at < 0 ? undefined : [`${a.components[at]} is scaled by ${a.scales[at]}`, b.scales[at]];
}

/** Why the masters of a glyph cannot be interpolated, if they cannot. */
export function incompatibility(glifs: Glif[], masterNames: string[]): string | undefined {
  for (let i = 1; i < glifs.length; i++) {
    const words = difference(glifs[0], glifs[i]);
    if (words) return `${words[0]} in ${masterNames[0]}, but ${words[1]} in ${masterNames[i]}`;
  }
  return undefined;
}
