import type { PathSink } from "@bezarc/core";
import { type Bezier, cubicToQuadratics, raised, snap } from "@bezarc/core/adapter";
import { isPoint } from "@bezarc/core/internal";
import { commandOf } from "./draw-contours.js";
import type { PathCommand } from "./types.js";

interface SinkSettings {
  degree: 2 | 3;
  grid: number;
  /** For turning cubics into quadratics. */
  tolerance: number;
  /** Whether segments of no length stay, so that font masters keep the same points. */
  keepEmpty: boolean;
}

/**
 * A sink that keeps one kind of curve, on the grid. It rounds absolute coordinates, because
 * opentype.js rounds each step between them and so lets errors add up.
 */
export class GridSink implements PathSink {
  readonly commands: PathCommand[] = [];
  readonly #settings: SinkSettings;
  /** The current point before rounding. */
  #exact: [number, number] = [0, 0];

  constructor(settings: SinkSettings) {
    this.#settings = settings;
  }

  moveTo(x: number, y: number): void {
    if (this.commands.at(-1)?.type === "M") this.commands.pop();
    const { grid } = this.#settings;
    this.commands.push({ type: "M", x: snap(x, grid), y: snap(y, grid) });
    this.#exact = [x, y];
  }

  lineTo(x: number, y: number): void {
    this.#draw([...this.#exact, x, y]);
  }

  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void {
    const curve = [...this.#exact, x1, y1, x, y];
    this.#draw(this.#settings.degree === 2 ? curve : raised(curve));
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const { degree, grid, tolerance } = this.#settings;
    const curve = [...this.#exact, x1, y1, x2, y2, x, y];
    if (degree === 3) this.#draw(curve);
    // Rounding takes the other half of the tolerance.
    else this.append(cubicToQuadratics(curve, grid > 0 ? tolerance / 2 : tolerance, grid), x, y);
  }

  closePath(): void {
    if (this.commands.at(-1)?.type === "M") this.commands.pop();
    else this.commands.push({ type: "Z" });
  }

  /** Takes lines and curves that are on the grid already, and where they would end without it. */
  append(curves: Bezier[], endX: number, endY: number): void {
    for (const curve of curves) {
      if (!isPoint(curve) || this.#settings.keepEmpty) this.commands.push(commandOf(curve));
    }
    this.#exact = [endX, endY];
  }

  #draw(curve: number[]): void {
    const [x, y] = curve.slice(-2);
    this.append([curve.map((value) => snap(value, this.#settings.grid))], x, y);
  }
}
