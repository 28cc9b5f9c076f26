import type { Errors } from "@bezarc/core";
import { checkFinite, worstOf } from "@bezarc/core/adapter";
import { type Curve, CurvePath, type CurvePathJSON, type Matrix4, Vector3 } from "three";
import { bezierCurvature, bezierTangent, controlsOf, isBezier, type Vector } from "./bezier.js";
import type { Fit } from "./curves.js";
import { reviveCurve } from "./revive-curve.js";

/** An `ArcPath`'s `toJSON()`. */
export interface ArcPathJSON extends CurvePathJSON {
  /** The format's version, and the errors of the fit. */
  bezarc: Errors & { version: number };
}

const FORMAT_VERSION = 1;

/** A `CurvePath` with exact tangents and curvature, and the errors of the arcs in it. */
export class ArcPath<V extends Vector> extends CurvePath<V> implements Errors {
  override readonly type = "ArcPath";
  /** The greatest relative curvature error of its arcs: 0.01 is 1%. */
  curvatureError = 0;
  /** The greatest distance from its arcs. */
  distanceError = 0;

  /** The parameter on the curve that `locate` last gave. A field, so that nothing is allocated. */
  private local = 0;

  /** The point at a share t of the path's length. */
  override getPoint(t: number, optionalTarget?: V): V {
    return this.locate(t).getPoint(this.local, optionalTarget);
  }

  /** The exact unit tangent at a share t of the path's length. */
  override getTangent(t: number, optionalTarget?: V): V {
    const curve = this.locate(t);
    if (!isBezier(curve)) return curve.getTangent(this.local, optionalTarget);
    return bezierTangent(curve, this.local, optionalTarget ?? curve.getPoint(0));
  }

  /**
   * The curvature at a share t of the path's length. In 2D it is positive where the path turns from
   * +x toward +y.
   * @throws TypeError on a curve that is not a line or a Bézier curve.
   */
  getCurvature(t: number): number {
    const curve = this.locate(t);
    if (!isBezier(curve)) throw new TypeError(`The curvature of a ${curve.type} is not known`);
    return bezierCurvature(curve, this.local);
  }

  /** `getPoint` goes by length already. three's second, coarser mapping would only distort it. */
  override getUtoTmapping(u: number, distance?: number | null): number {
    return distance ? distance / this.getLength() : u;
  }

  /**
   * Moves a 3D path in place. The errors then refer to the arcs' images, which may be elliptical.
   * @throws RangeError for a matrix that is not finite, or not affine.
   */
  applyMatrix4(this: ArcPath<Vector3>, matrix: Matrix4): ArcPath<Vector3> {
    const { elements } = matrix;
    for (const [i, value] of elements.entries()) checkFinite(`matrix.elements[${i}]`, value);
    if (elements[3] || elements[7] || elements[11] || Math.abs(elements[15] - 1) > 1e-12) {
      throw new RangeError("matrix must be affine: a perspective does not keep Bézier curves");
    }
    const other = this.curves.find((curve) => !isBezier(curve) || !curve.type.endsWith("3"));
    if (other) throw new TypeError(`A Matrix4 cannot be applied to a ${other.type}`);
    for (const point of new Set(this.curves.flatMap(controlsOf))) point.applyMatrix4(matrix);
    for (const curve of this.curves) curve.updateArcLengths();
    if (this.curves.length > 0) this.updateArcLengths();

    // Gershgorin's bound on the greatest stretch, which is exact unless the matrix shears.
    const axes = [0, 1, 2].map((i) => new Vector3().setFromMatrixColumn(matrix, i));
    const rows = axes.map((a) => axes.reduce((sum, b) => sum + Math.abs(a.dot(b)), 0));
    this.distanceError *= Math.sqrt(Math.max(...rows));
    return this;
  }

  override copy(source: ArcPath<V>): this {
    super.copy(source);
    return this.reset(source);
  }

  override toJSON(): ArcPathJSON {
    const { curvatureError, distanceError } = this;
    return {
      ...super.toJSON(),
      bezarc: { version: FORMAT_VERSION, curvatureError, distanceError },
    };
  }

  override fromJSON(json: CurvePathJSON & Partial<ArcPathJSON>): this {
    const { version = FORMAT_VERSION } = json.bezarc ?? {};
    if (version !== FORMAT_VERSION) {
      throw new RangeError(`This path has format version ${version}, which needs a newer bezarc`);
    }
    const curves = json.curves.map((curve) => reviveCurve(curve) as Curve<V>);
    super.fromJSON({ ...json, curves: [] });
    this.curves = curves;
    return this.reset(json.bezarc);
  }

  /** Takes on errors, and forgets the lengths of the curves that it had. */
  private reset(errors: Partial<Errors> | undefined): this {
    this.curvatureError = errors?.curvatureError ?? 0;
    this.distanceError = errors?.distanceError ?? 0;
    return Object.assign(this, { cacheLengths: null, needsUpdate: true });
  }

  private locate(t: number): Curve<V> {
    if (this.curves.length === 0) throw new RangeError("The path is empty: its arc has no length");
    const ends = this.getCurveLengths();
    const length = Math.min(Math.max(t, 0), 1) * ends[ends.length - 1];
    let index = 0;
    for (let last = ends.length - 1; index < last; ) {
      const middle = (index + last) >> 1;
      if (ends[middle] >= length) last = middle;
      else index = middle + 1;
    }
    const start = index > 0 ? ends[index - 1] : 0;
    const share = (length - start) / (ends[index] - start) || 0;
    const curve = this.curves[index];
    this.local = share > 0 && share < 1 ? curve.getUtoTmapping(share, null as never) : share;
    return curve;
  }
}

/** One path of several fits. */
export function pathOf<V extends Vector>(fits: Fit<V>[]): ArcPath<V> {
  const path = new ArcPath<V>();
  path.curves = fits.flatMap(({ curves }) => curves);
  return Object.assign(path, fits.reduce<Errors>(worstOf, { curvatureError: 0, distanceError: 0 }));
}
