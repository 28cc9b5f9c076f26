/** Where an <animateMotion> ends. */
import { endOf } from "@bezarc/core/internal";
import { type Element, hrefOf } from "../../document/element.js";
import { parseNumbers } from "../../document/lengths.js";
import { ContourReader } from "../contours.js";

/**
 * As a transform list. Undefined if it turns with its path, or ends short of the path's end.
 * @param point Its last value, which counts if it has no path.
 */
export function motionOf(
  { attributes, children }: Element,
  point: string | undefined,
  resolve: (url?: string) => Element | undefined,
): string | undefined {
  const { rotate = "0", keyPoints = "1" } = attributes;
  const last = parseNumbers(keyPoints.replaceAll(";", " "))?.at(-1);
  if (Number(rotate) !== 0 || last !== 1) return undefined;
  const link = children.find(({ name }) => name === "mpath");
  const d = link ? resolve(hrefOf(link))?.attributes.d : attributes.path;
  if (d === undefined) return link || point === "" ? undefined : `translate(${point ?? 0})`;
  const segment = new ContourReader()
    .read(d, true, () => {})
    .at(-1)
    ?.segments.at(-1);
  const end = segment && endOf(segment);
  return end && `translate(${end.x} ${end.y})`;
}
