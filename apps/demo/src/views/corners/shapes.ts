/** Each shape as path data, rounded in three ways. */
import { filletCorners, roundRectPath, smoothCorners } from "@bezarc/svg";
import { getSvgPath } from "figma-squircle";
import { literal } from "../../ui/numbers.js";
import { type Box, boxOf, sizeOf } from "./outline.js";

export const SHAPES = { rectangle: "Rectangle", pill: "Pill", star: "Star", path: "Pasted path" };

/** A speech bubble, with arcs to ease and sharp corners to round. */
export const SAMPLE =
  "M70 0H330A70 70 0 0 1 400 70V170A70 70 0 0 1 330 240H210L0 380V70A70 70 0 0 1 70 0Z";

const MOST_CHARACTERS = 20_000;
const WIDTH = 200;
const HEIGHT = 160;
/** The size of shape that the slider's own numbers suit. */
const USUAL_SIZE = 300;
/** So many pieces that the plain corner is a true arc to the eye, as `border-radius` draws it. */
const TRUE_ARCS = { curvatureTolerance: 1e-4 };

const STAR = `M${Array.from({ length: 10 }, (_, i) => {
  const [angle, reach] = [(i * Math.PI) / 5, i % 2 ? 125 : 240];
  return `${Math.round(228 + reach * Math.sin(angle))} ${Math.round(240 - reach * Math.cos(angle))}`;
}).join("L")}Z`;

export interface Choice {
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
  box: Box;
  /** In the shape's own units. */
  radius: number;
  code: string;
}

function rectangle(
  { smoothing, preserveSmoothing }: Choice,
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

function star({ radius, smoothing }: Choice): Rounded {
  return {
    plain: filletCorners(STAR, { radius, ...TRUE_ARCS }),
    ours: filletCorners(STAR, { radius, smoothing }),
    box: boxOf(STAR),
    radius,
    code: `import { filletCorners } from "bezarc/svg";

const star = "${STAR}";
const d = filletCorners(star, ${literal({ radius, smoothing })});`,
  };
}

function checkedBox(path: string): Box {
  if (path.length > MOST_CHARACTERS)
    throw new RangeError("The path is longer than this page’s limit of 20,000 characters.");
  if (path.startsWith("<"))
    throw new SyntaxError("That is markup. Paste only the path data: the value of a path’s d.");
  const box = boxOf(path);
  if (sizeOf(box) === 0) throw new RangeError("The path draws nothing. Try M0 0H300V200H0Z.");
  return box;
}

function pasted(choice: Choice): Rounded {
  const path = choice.path.trim();
  const box = checkedBox(path);
  // An icon of 24 units needs a finer slider than a drawing of 1,000.
  const scale = Number((sizeOf(box) / USUAL_SIZE).toPrecision(1));
  const radius = Number((choice.radius * scale).toPrecision(6));
  const { smoothing } = choice;
  return {
    plain: filletCorners(path, { radius, ...TRUE_ARCS }),
    ours: filletCorners(smoothCorners(path, { smoothing }), { radius, smoothing }),
    box,
    radius,
    code: `import { filletCorners, smoothCorners } from "bezarc/svg";

const eased = smoothCorners(path, ${literal({ smoothing })}); // the arcs that are there
const d = filletCorners(eased, ${literal({ radius, smoothing })}); // the sharp corners`,
  };
}

export function round(choice: Choice): Rounded {
  const { shape, radius } = choice;
  if (shape === "rectangle") return rectangle(choice, HEIGHT, radius);
  // A pill is as high as its ends make it.
  if (shape === "pill") return rectangle(choice, 2 * (radius || 1), radius || 1);
  return shape === "star" ? star(choice) : pasted(choice);
}
