/** Each shape as path data, rounded in three ways. */
import { roundRectPath } from "@bezarc/svg";
import { getSvgPath } from "figma-squircle";
import { literal } from "../../ui/numbers.js";
import type { ShapeBox } from "./outline.js";

export const SHAPES = { rectangle: "Rectangle", pill: "Pill", star: "Star", path: "Pasted path" };

/** A speech bubble, with arcs to ease and sharp corners to round. */
export const SAMPLE =
  "M70 0H330A70 70 0 0 1 400 70V170A70 70 0 0 1 330 240H210L0 380V70A70 70 0 0 1 70 0Z";

const WIDTH = 200;
const HEIGHT = 160;
/** So many pieces that the plain corner is a true arc to the eye, as `border-radius` draws it. */
export const TRUE_ARCS = { curvatureTolerance: 1e-4 };

export interface ShapeChoice {
  shape: keyof typeof SHAPES;
  radius: number;
  smoothing: number;
  path: string;
  /** figma-squircle's option. */
  preserveSmoothing: boolean;
}

export interface Rounded {
  plain: string;
  /** It draws only rectangles. */
  figma?: string;
  ours: string;
  /** Of the shape before it was rounded. */
  box: ShapeBox;
  /** In the shape's own units. */
  radius: number;
  code: string;
}

function rectangle(
  { smoothing, preserveSmoothing }: ShapeChoice,
  height: number,
  radius: number,
): Rounded {
  const size = { width: WIDTH, height };
  const rect = { ...size, radius, smoothing };
  return {
    plain: roundRectPath({ ...size, radius }, TRUE_ARCS),
    figma: getSvgPath({
      ...size,
      cornerRadius: radius,
      cornerSmoothing: smoothing,
      preserveSmoothing,
    }),
    ours: roundRectPath(rect),
    box: { x: 0, y: 0, ...size },
    radius,
    code: `import { roundRectPath } from "bezarc/svg";\n\nconst d = roundRectPath(${literal(rect)});`,
  };
}

export function roundRectangle(choice: ShapeChoice): Rounded {
  const { shape, radius } = choice;
  // A pill is as high as its ends make it.
  return shape === "pill"
    ? rectangle(choice, 2 * (radius || 1), radius || 1)
    : rectangle(choice, HEIGHT, radius);
}
