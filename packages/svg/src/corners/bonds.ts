/** Elements that repeat an outline change together where their results coincide, and else not at all. */
import { transformContour } from "@bezarc/core/adapter";
import { asRing, coincide, groupBy } from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import type { Mark } from "../document/scene.js";
import { readContours } from "../read-contours.js";
import { memoised } from "./memoised.js";

/**
 * The elements that have to stay, though they would change.
 * @param resultOf The path data that an element would get, if it would change.
 */
export function heldBy(
  bonds: Mark[][],
  resultOf: (element: Element) => string | undefined,
): Set<Element> {
  const changed = memoised((element: Element) => {
    const d = resultOf(element);
    return d === undefined ? undefined : readContours(d, () => {}).map(asRing);
  });
  const seen = memoised(
    ({ element, matrix, contours }: Mark) =>
      changed(element)?.map((contour) => transformContour(contour, matrix)) ?? contours,
  );
  // A shape of many subpaths can have a bond for each, with one mark or with many.
  const agreesWith = memoised((first: Mark) =>
    memoised(
      (other: Mark) =>
        seen(first).length === seen(other).length && coincide(seen(first), seen(other)),
    ),
  );
  const breaks = (bond: Mark[]) =>
    bond.some(({ element }) => changed(element)) && !bond.slice(1).every(agreesWith(bond[0]));

  const bondsOf = groupBy(bonds, (bond) => bond.map(({ element }) => element));
  const broken = new Set(bonds.filter(breaks));
  const held = new Set<Element>();
  for (const bond of broken) {
    for (const { element } of bond) {
      if (held.has(element) || !changed(element)) continue;
      held.add(element);
      // Those that would have changed with it now must not.
      for (const other of bondsOf.get(element) ?? []) broken.add(other);
    }
  }
  return held;
}
