import type { Point } from "@bezarc/core";
import { arrowStep, s } from "../../ui/dom.js";

/** A point of an SVG stage that moves by pointer or by arrow keys, and stays inside it. */
export function handle(
  stage: SVGSVGElement,
  label: string,
  move: (to: Point) => void,
): SVGCircleElement {
  const circle = s("circle", {
    class: "handle",
    r: 9,
    tabindex: 0,
    role: "button",
    "aria-label": `${label}: drag, or use the arrow keys`,
  });
  const moveWithin = (x: number, y: number) => {
    const { width, height } = stage.viewBox.baseVal;
    const within = (value: number, most: number) =>
      Math.round(Math.min(Math.max(value, 10), most - 10));
    move({ x: within(x, width), y: within(y, height) });
  };
  circle.addEventListener("pointerdown", ({ pointerId }) => circle.setPointerCapture(pointerId));
  circle.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
    if (!circle.hasPointerCapture(pointerId)) return;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(
      stage.getScreenCTM()?.inverse(),
    );
    moveWithin(x, y);
  });
  circle.addEventListener("keydown", (event) => {
    const step = arrowStep(event);
    if (step) moveWithin(circle.cx.baseVal.value + step[0], circle.cy.baseVal.value + step[1]);
  });
  return circle;
}
