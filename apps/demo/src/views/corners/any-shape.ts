/** The shapes that are no rectangles. They need far more code, which loads when one is chosen. */
import { filletCorners, smoothCorners } from "@bezarc/svg";
import { literal } from "../../ui/numbers.js";
import { boxOf, type ShapeBox, sizeOf } from "./outline.js";
import { type Rounded, type ShapeChoice, TRUE_ARCS } from "./shapes.js";

const MOST_CHARACTERS = 20_000;
/** The size of shape that the slider's own numbers suit. */
const USUAL_SIZE = 300;

const STAR = `M${Array.from({ length: 10 }, (_, i) => {
  const [angle, reach] = [(i * Math.PI) / 5, i % 2 ? 125 : 240];
  return `${Math.round(228 + reach * Math.sin(angle))} ${Math.round(240 - reach * Math.cos(angle))}`;
}).join("L")}Z`;

function star({ radius, smoothing }: ShapeChoice): Rounded {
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

function checkedBox(path: string): ShapeBox {
  if (path.length > MOST_CHARACTERS)
    throw new RangeError("The path is longer than this page’s limit of 20,000 characters.");
  if (path.startsWith("<"))
    throw new SyntaxError("That is markup. Paste only the path data: the value of a path’s d.");
  const box = boxOf(path);
  if (sizeOf(box) === 0) throw new RangeError("The path draws nothing. Try M0 0H300V200H0Z.");
  return box;
}

function pasted(choice: ShapeChoice): Rounded {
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

export const roundAnyShape = (choice: ShapeChoice): Rounded =>
  choice.shape === "star" ? star(choice) : pasted(choice);
