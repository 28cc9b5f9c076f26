/** Paths and profiles for the tests of sweeps. */
import * as THREE from "three";
import { roundedPolyline } from "../src/index.ts";
import { rectangle, v } from "./helpers.js";

export const UP = v(0, 1, 0);
export const route = (points, more) =>
  roundedPolyline({ points: points.map((p) => v(...p)), radius: 2, smoothing: 0.6, ...more });
export const ramp = route([
  [0, 0, 0],
  [9, 2, 0],
  [9, 4, 9],
  [0, 6, 9],
  [0, 8, 0],
  [9, 10, 0],
  [9, 12, 9],
]);
export const knot = route(
  [
    [0, 0, 0],
    [8, 0, 2],
    [8, 10, -4],
    [2, 4, 12],
    [-6, 8, 2],
  ],
  { closed: true },
);
export const line = new THREE.LineCurve3(v(0, 0, 0), v(0, 0, -10));
export const plank = rectangle(-0.5, -0.1, 1, 0.2);
