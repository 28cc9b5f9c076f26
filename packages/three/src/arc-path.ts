import type { Errors } from "@bezarc/core";
import { invalid, worstOf } from "@bezarc/core/adapter";
import { type Curve, CurvePath, type CurvePathJSON, type Matrix4, type Vector3 } from "three";
import { curvatureOf, pointOf, tangentOf } from "./along.js";
import { type Curves, errorsOf, errorsWithin } from "./draw-contours.js";
import type { FrenetFrames } from "./frames.js";
import { controlsOf, isBezierCurve, isPath, leavesOf, type Vector } from "./kinds.js";
import { checkAffine, stretchOf } from "./matrix.js";
import { reviveCurve } from "./revive-curve.js";
import { closesItself } from "./route.js";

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

  /** Adds a curve or a whole path, and takes on its errors. */
  override add(curve: Curve<V>): void {
    super.add(curve);
    Object.assign(this, worstOf(this, errorsWithin(curve)));
  }

  /** 0 for a path with no curves. */
  override getLength(): number {
    return super.getLength() ?? 0;
  }

  /** The point at a share t of the path's length. */
  override getPoint(t: number, optionalTarget?: V): V {
    return pointOf(this, t, optionalTarget);
  }

  /** The exact unit tangent at a share t of the path's length. It is zero on a path of no length. */
  override getTangent(t: number, optionalTarget?: V): V {
    return tangentOf(this, t, optionalTarget);
  }

  /**
   * The curvature at a share t of the path's length. In 2D it is positive where the path turns from
   * +x toward +y. On a spline or a curve of your own it is estimated from three points.
   */
  getCurvature(t: number): number {
    return curvatureOf(this, t);
  }

  /** The frames of a path that closes itself close too, which `ExtrudeGeometry` never asks for. */
  override computeFrenetFrames(segments: number, closed?: boolean): FrenetFrames {
    if (!(this.getLength() > 0 && "z" in this.getPoint(0) && closesItself(this))) {
      return super.computeFrenetFrames(segments, closed);
    }
    // The end gets the start's tangent, since the two differ if the path starts at a sharp corner.
    const loop = { getTangentAt: (u: number, target: V) => this.getTangentAt(u % 1, target) };
    const frames = super.computeFrenetFrames.call(loop, segments, true);
    for (const vectors of [frames.normals, frames.binormals]) vectors[segments]?.copy(vectors[0]);
    return frames;
  }

  /** `getPoint` goes by length already. three's second, coarser mapping would only distort it. */
  override getUtoTmapping(u: number, distance?: number | null): number {
    return distance ? distance / (this.getLength() || Infinity) : u;
  }

  /**
   * Moves a 3D path in place, with the paths that were added to it. The errors then refer to the
   * arcs' images, which may be elliptical.
   * @throws RangeError for a matrix that is not finite, or not affine, and TypeError for a curve
   * that is not a line or a Bézier curve in 3D.
   */
  applyMatrix4(this: ArcPath<Vector3>, matrix: Matrix4): ArcPath<Vector3> {
    checkAffine(matrix);
    const leaves = leavesOf(this);
    const other = leaves.find((curve) => !isBezierCurve(curve) || !curve.type.endsWith("3"));
    if (other) throw new TypeError(`A Matrix4 cannot be applied to a ${other.type}`);
    for (const point of new Set(leaves.flatMap(controlsOf))) point.applyMatrix4(matrix);

    const stretch = stretchOf(matrix, 3);
    for (const curve of new Set(innermostFirst(this))) {
      curve.updateArcLengths();
      if (curve instanceof ArcPath) curve.distanceError *= stretch;
    }
    return this;
  }

  override copy(source: ArcPath<V>): this {
    super.copy(source);
    return this.reset(source);
  }

  override toJSON(): ArcPathJSON {
    return { ...super.toJSON(), bezarc: { version: FORMAT_VERSION, ...errorsOf(this) } };
  }

  override fromJSON(json: CurvePathJSON & Partial<ArcPathJSON>): this {
    const { version = FORMAT_VERSION } = json.bezarc ?? {};
    if (version !== FORMAT_VERSION) {
      throw new RangeError(`This path has format version ${version}, which needs a newer bezarc`);
    }
    if (!Array.isArray(json.curves)) throw invalid("json.curves", "a list", json.curves);
    const curves = json.curves.map((curve) => reviveCurve(curve, () => new ArcPath()) as Curve<V>);
    super.fromJSON({ ...json, curves: [] });
    this.curves = curves;
    return this.reset(json.bezarc);
  }

  /** Takes on errors, and forgets the lengths of the curves that it had. */
  private reset(errors: Partial<Errors> | undefined): this {
    return Object.assign(this, errorsOf(errors), { cacheLengths: null, needsUpdate: true });
  }
}

/** A path's length is the sum of its curves', so those must be measured before it. */
const innermostFirst = (curve: Curve<Vector3>): Curve<Vector3>[] =>
  isPath(curve) ? [...curve.curves.flatMap(innermostFirst), curve] : [curve];

export const pathOf = <V extends Vector>(fit: Curves<V>): ArcPath<V> =>
  Object.assign(new ArcPath<V>(), fit);
