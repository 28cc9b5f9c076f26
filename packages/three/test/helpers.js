import * as THREE from "three";
import { expect } from "vitest";

const { PI } = Math;

export const v = (x, y, z) =>
  z === undefined ? new THREE.Vector2(x, y) : new THREE.Vector3(x, y, z);

export const controls = (curve) =>
  [0, 1, 2, 3, 4].flatMap((i) => curve[`v${i}`] ?? []).map((p) => p.toArray());

export const types = (path) => path.curves.map(({ type }) => type[0]).join("");

export const viaText = (curve) => JSON.parse(JSON.stringify(curve));

export const shares = Array.from({ length: 41 }, (_, i) => i / 40);

export function expectJoined({ curves }, closed = false) {
  expect(curves.length).toBeGreaterThan(0);
  for (const [i, curve] of curves.entries()) {
    if (i === 0 && !closed) continue;
    expect(curve.getPoint(0).distanceTo(curves.at(i - 1).getPoint(1))).toBe(0);
  }
}

export function expectFinite(geometry) {
  expect(geometry.attributes.position.count).toBeGreaterThan(0);
  for (const { array } of Object.values(geometry.attributes)) {
    expect(array.every(Number.isFinite)).toBe(true);
  }
}

/** The area of a flat geometry's triangles. */
export function areaOf({ index, attributes }) {
  let area = 0;
  for (let i = 0; i < index.count; i += 3) {
    const corners = [0, 1, 2].map((j) =>
      v(0, 0, 0).fromBufferAttribute(attributes.position, index.getX(i + j)),
    );
    area += new THREE.Triangle(...corners).getArea();
  }
  return area;
}

/** A rounded rectangle of 10 by 4, as three's users draw it. */
export const card = (r) =>
  new THREE.Shape()
    .moveTo(r, 0)
    .lineTo(10 - r, 0)
    .absarc(10 - r, r, r, -PI / 2, 0)
    .lineTo(10, 4 - r)
    .absarc(10 - r, 4 - r, r, 0, PI / 2)
    .lineTo(r, 4)
    .absarc(r, 4 - r, r, PI / 2, PI)
    .lineTo(0, r)
    .absarc(r, r, r, PI, 1.5 * PI);

/** A user's own kind of curve. Like most, it has no `copy`, so `clone` loses its height. */
export class Wave extends THREE.Curve {
  constructor(height = 0) {
    super();
    this.height = height;
  }

  getPoint(t, target = v(0, 0)) {
    return target.set(8 * t, this.height * Math.sin(4 * Math.PI * t));
  }
}

export const polygon = (...points) => new THREE.Shape(points.map((point) => v(...point)));

export const rectangle = (x, y, width, height) =>
  polygon([x, y], [x + width, y], [x + width, y + height], [x, y + height]);

export const disc = (x, y, radius) => new THREE.Shape().absarc(x, y, radius, 0, 2 * PI);

export const withHoles = (shape, ...holes) => Object.assign(shape, { holes });
