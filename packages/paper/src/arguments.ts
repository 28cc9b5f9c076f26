/** Paper's loose argument forms. Its own Point, Size and Rectangle do the converting. */
import type { Options } from "@bezarc/core";
import { checkFinite, checkLength, checkOptions, invalid } from "@bezarc/core/adapter";
import type { ItemProperties, Scope } from "./scope.js";

const isPlain = (value: unknown): value is ItemProperties =>
  typeof value === "object" && value !== null && value.constructor === Object;

const GEOMETRY_KEYS = ["x", "y", "width", "height", "angle", "length"];
const looksGeometric = (value: ItemProperties) => GEOMETRY_KEYS.some((key) => key in value);

export function checkPaperOptions(options: Options): void {
  if (options?.degree === 4) {
    throw new RangeError("degree must be 2 or 3, not 4: Paper stores cubics only");
  }
  checkOptions(options);
}

/** Paper would turn a missing or broken number into 0 in silence. */
function checkNumbers(name: string, value: unknown): void {
  if (value === undefined || value === null) throw invalid(name, "given", value);
  if (typeof value === "number") checkFinite(name, value);
  if (typeof value !== "object") return;
  for (const key of Array.isArray(value) ? value.keys() : GEOMETRY_KEYS.slice(0, 4)) {
    if (key in value) checkNumbers(`${name}.${key}`, Reflect.get(value, key));
  }
}

const RECTANGLE_KEYS = [
  "from",
  "to",
  "point",
  "size",
  "center",
  "x",
  "y",
  "width",
  "height",
  "left",
  "top",
  "right",
  "bottom",
  "topLeft",
  "topRight",
  "bottomLeft",
  "bottomRight",
];

/** Reads one call's arguments, by name from a single object or else in order. */
export class Arguments {
  readonly options: Options = {};
  /** What is left of the object, once the geometry has been read. */
  readonly properties: ItemProperties = {};
  readonly #scope: Scope;
  readonly #list: unknown[];
  readonly #named: boolean;

  constructor(scope: Scope, given: unknown[]) {
    const list = given.slice(0, given.findLastIndex((value) => value !== undefined) + 1);
    const last = list.at(-1);
    if (list.length > 1 && isPlain(last) && !looksGeometric(last))
      this.options = list.pop() as Options;
    checkPaperOptions(this.options);
    const [first] = list;
    const only = list.length === 1 && isPlain(first) ? first : undefined;
    // A lone { x, y } is a point.
    this.#named =
      only !== undefined && Object.keys(only).some((key) => !GEOMETRY_KEYS.includes(key));
    if (this.#named) this.properties = { ...only };
    this.#scope = scope;
    this.#list = this.#named ? [] : list;
  }

  /** The arguments not yet read. */
  get rest(): readonly unknown[] {
    return this.#list;
  }

  has(name: string): boolean {
    return this.#named ? this.properties[name] != null : this.#list.length > 0;
  }

  take(name: string): unknown {
    const value = this.#named ? this.properties[name] : this.#list.shift();
    delete this.properties[name];
    return value;
  }

  number(name: string): number {
    const value = this.take(name) as number;
    checkFinite(name, value);
    return value;
  }

  point(name: string): paper.Point {
    return this.toPoint(name, this.#pair(name));
  }

  toPoint(name: string, value: unknown): paper.Point {
    checkNumbers(name, value);
    return new this.#scope.Point(value as paper.Point);
  }

  radii(): paper.Size {
    const value = this.#pair("radius");
    checkNumbers("radius", value);
    const size = new this.#scope.Size(value as paper.Size);
    checkLength("radius", size.width);
    checkLength("radius", size.height);
    return size;
  }

  rectangle(): paper.Rectangle {
    const { Rectangle } = this.#scope;
    const make = (...parts: unknown[]) => {
      checkNumbers("rectangle", parts);
      return new Rectangle(...(parts as [paper.Rectangle]));
    };
    if (this.#named) {
      if (this.has("rectangle")) return make(this.take("rectangle"));
      const entries = RECTANGLE_KEYS.filter((key) => this.has(key)).map(
        (key) => [key, this.take(key)] as const,
      );
      for (const [key, value] of entries) checkNumbers(key, value);
      return make(entries.length > 0 ? Object.fromEntries(entries) : undefined);
    }
    const first = Object(this.#list[0]);
    const whole = Array.isArray(first)
      ? first.length === 4
      : ["width", "size", "from"].some((key) => key in first);
    const count = typeof this.#list[0] === "number" ? 4 : whole ? 1 : 2;
    return make(...Array.from({ length: count }, () => this.#list.shift()));
  }

  /** One argument, or two numbers in a row. */
  #pair(name: string): unknown {
    const twoNumbers =
      this.#list.length > 1 && this.#list.slice(0, 2).every((value) => typeof value === "number");
    return twoNumbers ? this.#list.splice(0, 2) : this.take(name);
  }
}
