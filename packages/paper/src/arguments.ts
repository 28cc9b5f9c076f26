/** One call's arguments. Paper reads the geometry, with the functions that its constructors use. */
import type { PenOptions } from "@bezarc/core";
import { checkFinite, checkOptions } from "@bezarc/core/adapter";
import { checkShare } from "@bezarc/core/internal";
import { checkDegree, lastOptions, moveOptions } from "./options.js";
import type { ItemProperties, Placement, Scope } from "./scope.js";
import {
  checkCoordinates,
  checkPair,
  checkRectangle,
  checkRectangleKeys,
  isPlain,
  isWholeRectangle,
} from "./values.js";

/** Statics that Paper's classes have but do not declare. They keep their place in the list. */
interface ListReader<Value> {
  read(list: unknown[]): Value;
  remain(list: unknown[]): number;
  /** The single object in the list, with what was read from it left undefined. */
  getNamed(list: unknown[]): ItemProperties;
}

const readerOf = <Value>(kind: { prototype: Value }) => kind as unknown as ListReader<Value>;

function trimmed(list: unknown[]): unknown[] {
  while (list.length > 0 && list.at(-1) === undefined) list.pop();
  return list;
}

/** Gives them by name from a single object, or else in order. */
export class Arguments {
  readonly scope: Scope;
  readonly options: PenOptions;
  readonly placement: Placement = {};
  /** A copy of the single object, if that is the form. */
  readonly #named: ItemProperties | undefined;
  #list: unknown[];

  /** @param byName Whether a single object holds the arguments. If not, it is a point. */
  constructor(scope: Scope, given: unknown[], byName = true) {
    const options = trimmed(given).length > 1 ? lastOptions(scope, given.at(-1)) : undefined;
    this.scope = scope;
    this.options = options ?? {};
    this.#list = options ? trimmed(given.slice(0, -1)) : given;
    const [first] = this.#list;
    if (byName && this.#list.length === 1 && isPlain(first)) {
      const named: ItemProperties = {};
      for (const key in first) named[key] = first[key];
      this.#named = named;
      this.#list = [];
      moveOptions(named, this.options);
      for (const key of ["project", "parent", "insert"] as const) {
        if (key in named) this.placement[key] = this.take(key);
      }
    }
    checkDegree(this.options);
    checkOptions(this.options);
  }

  get isNamed(): boolean {
    return this.#named !== undefined;
  }

  /** Whether the single object holds a rectangle, or is one. */
  get hasRectangle(): boolean {
    const named = this.#named ?? {};
    return named.rectangle !== undefined || checkRectangleKeys(this.scope, named);
  }

  /** The arguments in order that are not yet read. */
  get rest(): readonly unknown[] {
    return this.#list;
  }

  peek(name: string): unknown {
    return this.#named ? this.#named[name] : this.#list[0];
  }

  take(name: string): unknown {
    if (!this.#named) return this.#list.shift();
    const value = this.#named[name];
    this.#named[name] = undefined;
    return value;
  }

  number(name: string): number {
    const value = this.take(name) as number;
    checkFinite(name, value);
    return value;
  }

  /** A shape that does not take this refuses it. */
  smoothing(): number {
    const { smoothing = 0 } = this.options;
    checkShare("smoothing", smoothing);
    this.options.smoothing = undefined;
    return smoothing;
  }

  point(name: string): paper.Point {
    return this.#pair(this.scope.Point, name);
  }

  /** Without a `center`, Paper reads the object itself as a point, which may be the origin. */
  center(): paper.Point {
    if (!this.#named || this.#named.center != null) return this.point("center");
    checkCoordinates("", this.#named);
    const center = this.#read(this.scope.Point, "center");
    // A path has a length of its own, which cannot be set.
    if ("angle" in this.#named || "angleInRadians" in this.#named) this.take("length");
    return center;
  }

  /** As in Paper, null is a radius of 0. */
  radii(): paper.Size {
    const { Size } = this.scope;
    return this.peek("radius") === null ? this.#read(Size, "radius") : this.#pair(Size, "radius");
  }

  rectangle(): paper.Rectangle {
    const { scope } = this;
    const [first, ...others] = this.#named ? [this.#named.rectangle] : this.#list;
    if (first !== undefined || !this.hasRectangle) checkRectangle(scope, first);
    for (const part of others) if (part !== null) checkRectangle(scope, part);
    // With a radius after it, Paper would take some of these for a point.
    if (others.length > 0 && isWholeRectangle(first)) {
      this.#list[0] = new scope.Rectangle(first as paper.Rectangle);
    }
    const rectangle = this.#read(scope.Rectangle, "rectangle");
    checkCoordinates("rectangle.", rectangle);
    return rectangle;
  }

  /** What is left of the object, once the geometry has been read. Anything else left is refused. */
  finish(): ItemProperties | undefined {
    const extra = this.rest.find((value) => value != null);
    if (extra !== undefined) throw new TypeError(`One argument too many: ${String(extra)}`);
    if (this.smoothing() !== 0) {
      throw new TypeError("smoothing is for rectangle and roundedPolygon: call smoothCorners");
    }
    let left: ItemProperties | undefined;
    for (const key in this.#named) {
      const value = this.#named[key];
      if (value !== undefined) left = { ...left, [key]: value };
    }
    return left;
  }

  #pair<Value>(kind: { prototype: Value }, name: string): Value {
    const [first, second] = this.#named ? [this.#named[name]] : this.#list;
    checkPair(name, first);
    if (typeof first === "number" && typeof second === "number") checkFinite(name, second);
    return this.#read(kind, name);
  }

  #read<Value>(kind: { prototype: Value }, name: string): Value {
    const reader = readerOf(kind);
    if (this.#named) {
      if (this.#named[name] !== undefined) return reader.read([this.take(name)]);
      const list = [this.#named];
      const value = reader.read(list);
      const left = reader.getNamed(list);
      for (const key in this.#named) if (left[key] === undefined) this.take(key);
      return value;
    }
    const value = reader.read(this.#list);
    this.#list = this.#list.slice(this.#list.length - reader.remain(this.#list));
    return value;
  }
}
