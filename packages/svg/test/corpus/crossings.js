import { crossingPlacesIn } from "@bezarc/testing/corners";
import { distanceTo } from "@bezarc/testing/joints";
import { outlinesOf } from "@bezarc/testing/path-data";

/** A line that is drawn there and back paints nothing, so there is nothing of it to cross. */
const paintedIn = (d) =>
  outlinesOf(d).filter((curves) => curves.length > 2 || curves.some(({ length }) => length > 2));

/** Flattening makes crossings of its own, at a cusp or where an outline runs along itself, but those move with it. */
export function crossesAnew(before, after) {
  const placesIn = (d, steps) => crossingPlacesIn(paintedIn(d), steps);
  const rises = (steps) => placesIn(after, steps).length > placesIn(before, steps).length;
  if (![12, 96].every(rises)) return false;
  const isAmong = (places, reach) => (p) =>
    places.some((q) => Math.hypot(p[0] - q[0], p[1] - q[1]) < reach);
  const lasting = (d) => placesIn(d, 96).filter(isAmong(placesIn(d, 250), 0.002));
  const isOld = isAmong(placesIn(before, 96), 0.5);
  // An edge that is drawn twice, to the icons' three decimals, has no side to stay on.
  const isRetraced = (place) => {
    const distances = outlinesOf(before)
      .flat()
      .map((curve) => distanceTo(curve, place));
    const [first, second] = distances.sort((a, b) => a - b);
    return second - first < 0.0005;
  };
  return !lasting(after).every((place) => isOld(place) || isRetraced(place));
}
