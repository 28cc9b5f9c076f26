/** Triangles as the plain arrays that a graphics card takes. */
import { invalid } from "../base/check.js";

export interface Mesh {
  positions: Float32Array;
  normals: Float32Array;
  uvs: Float32Array;
  indices: Uint16Array | Uint32Array;
  /** Where each group of triangles ends in `indices`. */
  groupEnds: number[];
}

/** The least distance that float32 draws well, as a share of the coordinates: 32 to 64 steps. */
export const GRAIN = 2 ** -18;

const MOST_VERTICES = 2 ** 22;
/** Positions are float32, whose range must hold a mesh's details too. */
const [LEAST_EXTENT, MOST_EXTENT] = [1e-30, 1e30];

export function checkVertexCount(count: number): void {
  if (count <= MOST_VERTICES) return;
  throw new RangeError(
    "The mesh needs more than the limit of 4,194,304 vertices: loosen the tolerance",
  );
}

export function checkExtent(name: string, value: number): void {
  if (!(typeof value === "number" && value >= LEAST_EXTENT && value <= MOST_EXTENT)) {
    throw invalid(name, "a positive number, within the limits of 1e-30 and 1e30", value);
  }
}

export class MeshBuilder {
  /** Of the vertices so far. */
  count = 0;
  readonly #positions: Float32Array;
  readonly #normals: Float32Array;
  readonly #uvs: Float32Array;
  readonly #indices: Uint16Array | Uint32Array;
  readonly #groupEnds: number[] = [];
  #end = 0;

  /** @param vertices Exactly how many will be added. */
  constructor(vertices: number) {
    checkVertexCount(vertices);
    this.#positions = new Float32Array(3 * vertices);
    this.#normals = new Float32Array(3 * vertices);
    this.#uvs = new Float32Array(2 * vertices);
    // Neither a grid nor a flat face has as many as two triangles for each vertex.
    this.#indices = new (vertices < 2 ** 16 ? Uint16Array : Uint32Array)(6 * vertices);
  }

  /** Starts a vertex. Adding 0 turns −0 into 0, for those who weld by text or by bits. */
  position(x: number, y: number, z: number): void {
    const at = 3 * this.count++;
    this.#positions[at] = x + 0;
    this.#positions[at + 1] = y + 0;
    this.#positions[at + 2] = z + 0;
  }

  /** Takes a vector of any length. */
  normal(x: number, y: number, z: number): void {
    const at = 3 * this.count - 3;
    const scale = 1 / Math.sqrt(x * x + y * y + z * z);
    this.#normals[at] = x * scale + 0;
    this.#normals[at + 1] = y * scale + 0;
    this.#normals[at + 2] = z * scale + 0;
  }

  uv(u: number, v: number): void {
    this.#uvs[2 * this.count - 2] = u;
    this.#uvs[2 * this.count - 1] = v;
  }

  /** One with two corners in one place is left out, which opens no edge. */
  triangle(a: number, b: number, c: number): void {
    if (this.#coincide(a, b) || this.#coincide(b, c) || this.#coincide(c, a)) return;
    this.#indices[this.#end++] = a;
    this.#indices[this.#end++] = b;
    this.#indices[this.#end++] = c;
  }

  /** Joins two lines of vertices. From outside, with `first` on the left, they run upward. */
  strip(first: number, second: number, length: number): void {
    for (let i = 0; i < length - 1; i++) {
      this.triangle(first + i, second + i, first + i + 1);
      this.triangle(second + i, second + i + 1, first + i + 1);
    }
  }

  endGroup(): void {
    this.#groupEnds.push(this.#end);
  }

  finish(): Mesh {
    return {
      positions: this.#positions,
      normals: this.#normals,
      uvs: this.#uvs,
      indices: this.#indices.slice(0, this.#end),
      groupEnds: this.#groupEnds,
    };
  }

  #coincide(a: number, b: number): boolean {
    const all = this.#positions;
    return (
      all[3 * a] === all[3 * b] &&
      all[3 * a + 1] === all[3 * b + 1] &&
      all[3 * a + 2] === all[3 * b + 2]
    );
  }
}
