/** Pointer and keyboard on the canvas. */
import { arrowStep } from "../../ui/dom.js";
import { dragged, type Kind, type Shape } from "./shapes.js";

export const WIDTH = 760;
export const HEIGHT = 480;
const GRAB = 18;

export class Editor {
  shapes: Shape[] = [];
  /** The point that the arrow keys move. */
  selected: number[] | undefined;
  #drag: ((to: number[]) => void) | undefined;
  readonly #tool: () => Kind;
  readonly #changed: () => void;

  constructor(canvas: HTMLCanvasElement, tool: () => Kind, changed: () => void) {
    this.#tool = tool;
    this.#changed = changed;
    const pointOf = ({ offsetX, offsetY }: PointerEvent) =>
      [offsetX, offsetY].map((value) => Math.round((value * WIDTH) / canvas.clientWidth));
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      this.#press(pointOf(event));
    });
    canvas.addEventListener("pointermove", (event) => this.#drag?.(pointOf(event)));
    canvas.addEventListener("lostpointercapture", () => {
      this.#drag = undefined;
    });
    canvas.addEventListener("keydown", (event) => this.#key(event));
  }

  get points(): number[][] {
    return this.shapes.flatMap(({ points }) => points);
  }

  /** Adds a shape of the current tool in the middle. */
  add(): void {
    const shape = dragged(
      this.#tool(),
      [WIDTH / 2 - 40, HEIGHT / 2],
      [WIDTH / 2 + 40, HEIGHT / 2 + 50],
    );
    this.shapes.push(shape);
    this.#select(shape.points[0]);
  }

  #press(start: number[]): void {
    const near = this.points.findLast(([x, y]) => Math.hypot(x - start[0], y - start[1]) < GRAB);
    const index = this.shapes.length;
    this.#drag = (to) => {
      if (near) near.splice(0, 2, ...to);
      else this.shapes[index] = dragged(this.#tool(), start, to);
      this.#changed();
    };
    this.#select(near);
  }

  #key(event: KeyboardEvent): void {
    const { points, selected } = this;
    const step = arrowStep(event);
    if (step && selected) {
      selected.splice(0, 2, selected[0] + step[0], selected[1] + step[1]);
      this.#changed();
    } else if (step || event.key === " ") {
      event.preventDefault();
      this.#select(points[((selected ? points.indexOf(selected) : -1) + 1) % points.length]);
    } else if (event.key === "Delete" || event.key === "Backspace") {
      this.shapes = this.shapes.filter(
        (shape) => !shape.points.some((point) => point === selected),
      );
      this.#select(undefined);
    }
  }

  #select(point: number[] | undefined): void {
    this.selected = point;
    this.#changed();
  }
}
