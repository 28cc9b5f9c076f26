/** Pointer and keyboard on the canvas. */
import { arrowStep } from "../../ui/dom.js";
import { MOST_POINTS } from "./outline.js";
import { dragged, type Kind, type Shape } from "./shapes.js";

export const WIDTH = 760;
export const HEIGHT = 480;
const GRAB = 18;
/** How far the pointer goes before a freehand outline gets its next corner. */
const STRIDE = 60;

const gapBetween = ([x0, y0]: number[], [x1, y1]: number[]) => Math.hypot(x1 - x0, y1 - y0);

export class Editor {
  shapes: Shape[] = [];
  /** The point that the arrow keys move. */
  selected: number[] | undefined;
  /** The corners of outlines that are selected, for rounding only those. */
  readonly marked = new Set<number[]>();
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
      this.#press(pointOf(event), event.shiftKey);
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

  /** By default, a shape of the current tool in the middle. */
  add(
    shape = dragged(this.#tool(), [WIDTH / 2 - 40, HEIGHT / 2], [WIDTH / 2 + 40, HEIGHT / 2 + 50]),
  ): void {
    this.shapes.push(shape);
    this.#select(shape.points[0]);
  }

  #press(start: number[], marks: boolean): void {
    const near = this.points
      .filter((point) => gapBetween(point, start) < GRAB)
      .sort((a, b) => gapBetween(b, start) - gapBetween(a, start))
      .at(-1);
    const index = this.shapes.length;
    const points = [start];
    if (near && marks) this.#mark(near);
    this.#drag = (to) => {
      if (near) near.splice(0, 2, ...to);
      else if (this.#tool() !== "outline") this.shapes[index] = dragged(this.#tool(), start, to);
      else if (gapBetween(points[points.length - 1], to) >= STRIDE && points.length < MOST_POINTS) {
        points.push(to);
        this.shapes[index] = { kind: "outline", points };
      }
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
    } else if (event.key === "Enter" && selected) {
      this.#mark(selected);
      this.#changed();
    } else if (event.key === "Delete" || event.key === "Backspace") {
      this.shapes = this.shapes.filter(
        (shape) => !shape.points.some((point) => point === selected),
      );
      this.#select(undefined);
    }
  }

  #mark(point: number[]): void {
    if (!this.marked.delete(point)) this.marked.add(point);
  }

  #select(point: number[] | undefined): void {
    this.selected = point;
    this.#changed();
  }
}
