import { checkFinite, invalid } from "@bezarc/core/adapter";
import { type Matrix4, Vector3 } from "three";

/** Throws unless the value is a finite and affine `Matrix4`. */
export function checkAffine(matrix: Matrix4): void {
  if (matrix?.elements?.length !== 16) throw invalid("matrix", "a Matrix4", matrix);
  const { elements } = matrix;
  for (const [i, value] of elements.entries()) checkFinite(`matrix.elements[${i}]`, value);
  if (elements[3] || elements[7] || elements[11] || Math.abs(elements[15] - 1) > 1e-12) {
    throw new RangeError("matrix must be affine: a perspective does not keep Bézier curves");
  }
}

/** Gershgorin's bound on the greatest stretch in 2D or 3D, which is exact unless the matrix shears. */
export function stretchOf(matrix: Matrix4, dimensions: 2 | 3): number {
  const axes = Array.from({ length: dimensions }, (_, i) =>
    new Vector3().setFromMatrixColumn(matrix, i),
  );
  const rows = axes.map((a) => axes.reduce((sum, b) => sum + Math.abs(a.dot(b)), 0));
  return Math.sqrt(Math.max(...rows));
}
