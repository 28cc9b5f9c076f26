import { evaluate3 } from "@bezarc/core/internal";
import { Curve, type CurveJSON, Vector2, Vector3 } from "three";
import { curvatureOf, tangentOf } from "./along.js";
import type { Vector } from "./kinds.js";

/** A quartic's `toJSON()`. */
export type QuarticJSON = CurveJSON & Record<(typeof QUARTIC_NAMES)[number], number[]>;

const QUARTIC_NAMES = ["v0", "v1", "v2", "v3", "v4"] as const;
const point = /* @__PURE__ */ new Vector3();

/** What the 2D and the 3D quartic share. */
export abstract class Quartic<V extends Vector> extends Curve<V> {
  protected constructor(
    public v0: V,
    public v1: V,
    public v2: V,
    public v3: V,
    public v4: V,
  ) {
    super();
  }

  /** The point at the parameter t, from 0 to 1. */
  override getPoint(t: number, optionalTarget = this.v0.clone() as V): V {
    evaluate3([this.v0, this.v1, this.v2, this.v3, this.v4], t, 0, point);
    return optionalTarget.copy(point) as V;
  }

  /** The exact unit tangent at the parameter t. */
  override getTangent(t: number, optionalTarget = this.v0.clone() as V): V {
    return tangentOf(this, t, optionalTarget);
  }

  /** The curvature at the parameter t. In 2D it is positive where the curve turns from +x to +y. */
  getCurvature(t: number): number {
    return curvatureOf(this, t);
  }

  /** The curvature at a share u of the curve's length. */
  getCurvatureAt(u: number): number {
    return this.getCurvature(this.getUtoTmapping(u, null as never));
  }

  override copy(source: Quartic<V>): this {
    super.copy(source);
    for (const name of QUARTIC_NAMES) this[name].copy(source[name] as Vector3);
    this.updateArcLengths();
    return this;
  }

  override toJSON(): QuarticJSON {
    const points = Object.fromEntries(QUARTIC_NAMES.map((name) => [name, this[name].toArray()]));
    return { ...super.toJSON(), ...points } as QuarticJSON;
  }

  override fromJSON(json: QuarticJSON): this {
    super.fromJSON(json);
    for (const name of QUARTIC_NAMES) this[name].fromArray(json[name]);
    this.updateArcLengths();
    return this;
  }
}

/** A Bézier curve of degree 4 in the plane, like three's `CubicBezierCurve` with one more point. */
export class QuarticBezierCurve extends Quartic<Vector2> {
  readonly isQuarticBezierCurve = true;
  override readonly type = "QuarticBezierCurve";

  constructor(
    v0 = new Vector2(),
    v1 = new Vector2(),
    v2 = new Vector2(),
    v3 = new Vector2(),
    v4 = new Vector2(),
  ) {
    super(v0, v1, v2, v3, v4);
  }
}

/** A Bézier curve of degree 4 in space, like three's `CubicBezierCurve3` with one more point. */
export class QuarticBezierCurve3 extends Quartic<Vector3> {
  readonly isQuarticBezierCurve3 = true;
  override readonly type = "QuarticBezierCurve3";

  constructor(
    v0 = new Vector3(),
    v1 = new Vector3(),
    v2 = new Vector3(),
    v3 = new Vector3(),
    v4 = new Vector3(),
  ) {
    super(v0, v1, v2, v3, v4);
  }
}
