import { faultsOf } from "@bezarc/testing/mesh";
import { expect } from "vitest";
import { roundedExtrusion } from "../src/index.ts";

/** An extrusion that has been found sound. */
export const extrude = (shapes, more) => {
  const solid = roundedExtrusion(shapes, { depth: 2, edgeRadius: 0.3, tolerance: 0.02, ...more });
  expect(faultsOf(solid)).toEqual({});
  return solid;
};
