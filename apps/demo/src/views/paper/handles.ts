/** The points that can be dragged. They lie over the canvas, so that Paper need not draw them with every frame. */
import { s } from "../../ui/dom.js";
import { type Editor, HEIGHT, WIDTH } from "./editor.js";

/** A shape with more points than this gets small handles. */
const MOST_LARGE = 50;

export class Handles {
  readonly element = s("svg", {
    class: "handles",
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    "aria-hidden": "true",
  });
  readonly #paths = ["plain", "selected", "marked"].map((kind) =>
    this.element.appendChild(s("path", { class: kind })),
  );

  show({ shapes, selected, marked }: Editor): void {
    const data = ["", "", ""];
    for (const { points } of shapes) {
      const r = points.length > MOST_LARGE ? 2 : 6;
      for (const point of points) {
        const kind = marked.has(point) ? 2 : Number(point === selected);
        data[kind] += `M${point}m${r} 0a${r} ${r} 0 0 0 ${-2 * r} 0a${r} ${r} 0 0 0 ${2 * r} 0`;
      }
    }
    for (const [i, path] of this.#paths.entries()) {
      if (path.getAttribute("d") !== data[i]) path.setAttribute("d", data[i]);
    }
  }
}
