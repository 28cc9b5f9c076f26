import { type Arc, endpointArc } from "@bezarc/core";
import type { PathScanner } from "./scanner.js";

/** What adding up relative coordinates may be off by, as a share of their size. */
const NOISE = 4 * Number.EPSILON;

/**
 * The arc that the scanner has just read.
 * @param local Whether to give it from the origin, as a relative command is written.
 */
export function scannedArc(scanner: PathScanner, local: boolean): Arc {
  const { values, x0, y0, x, y } = scanner;
  // 0.1 + 0.2 and 0.3 are one point, and must not span a whole circle.
  const returns = Math.abs(x - x0) + Math.abs(y - y0) <= NOISE * (Math.abs(x) + Math.abs(y));
  const from = local ? { x: 0, y: 0 } : { x: x0, y: y0 };
  return endpointArc({
    from,
    to: local ? { x: values[5], y: values[6] } : returns ? from : { x, y },
    radius: { x: Math.abs(values[0]), y: Math.abs(values[1]) },
    rotation: (values[2] % 360) * (Math.PI / 180),
    largeArc: values[3] === 1,
    sweepFlag: values[4] === 1,
  });
}
