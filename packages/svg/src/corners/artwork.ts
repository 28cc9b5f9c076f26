/** Decides, for each element of a document, whether and how it is rounded. */
import type { CornerRadius, SharpCorner } from "@bezarc/core";
import { invalid } from "@bezarc/core/adapter";
import { IDENTITY, inverseOf, type Operation, REASONS, stretchOf } from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import { type Mark, Scene } from "../document/scene.js";
import { matchersOf } from "../document/selectors.js";
import { drawShortest } from "../draw-shortest.js";
import type { DigitOptions } from "../path/options.js";
import { heldBy } from "./bonds.js";
import { Company, type Standing } from "./company.js";
import type { DocumentReports, Plan, Task, Tell } from "./editor.js";
import { memoised } from "./memoised.js";
import { rounding } from "./operations.js";
import type { SeenShape } from "./repeats.js";
import type { DrawSubpath } from "./reshape.js";
import { scaleAlike, under } from "./units.js";

/** What a function for the radius is told of a corner's element. */
export interface CornerElement {
  /** Such as `"rect"`. */
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  line: number | undefined;
}

/** Which elements are rounded, and in what units. */
export interface ElementChoice {
  /** Those of each element, before its transforms, by default, or those of the document's viewBox. */
  units?: "element" | "document";
  /** A CSS selector. Only the elements that it matches are rounded, and what they hold or use. */
  only?: string;
}

const REPEATED = {
  reason: REASONS.meets,
  warning: "a shape, clip or mask repeats its outline, and they would not change alike",
};

function selectorOf(only: string): (element: Element) => boolean {
  const matchers = typeof only === "string" ? matchersOf(only) : [];
  if (matchers.length === 0 || matchers.some(({ condition }) => condition))
    throw invalid("only", "a CSS selector that needs no browser", only);
  return (element) => matchers.some(({ matches }) => matches(element));
}

function withElement(
  fillet: NonNullable<Operation["fillet"]>,
  { name, attributes, line }: Element,
) {
  const told = (radius: CornerRadius<{ element: CornerElement }> = 0) =>
    typeof radius === "function"
      ? (corner: SharpCorner, turn: number, index: number) =>
          radius({ ...corner, element: { name, attributes: { ...attributes }, line } }, turn, index)
      : radius;
  const radius = told(fillet.radius);
  const innerRadius = fillet.innerRadius === fillet.radius ? radius : told(fillet.innerRadius);
  return { ...fillet, radius, innerRadius };
}

/** @throws RangeError or TypeError for a bad choice. */
export function roundingPlan(
  { ease, fillet }: Operation,
  digits: DigitOptions,
  { units = "element", only, onWarning }: ElementChoice & DocumentReports,
): Plan {
  if (units !== "element" && units !== "document")
    throw invalid("units", '"element" or "document"', units);
  const selects = only === undefined ? undefined : selectorOf(only);

  return (document, hazards, preview) => {
    const scene = new Scene(document, (element) => hazards().mayBeRepainted(element));
    const company = new Company(scene, document.elements[0]);
    const selected = selects && new Set(document.elements.filter(selects));
    if (selected?.size === 0)
      onWarning?.({ message: `No element matches ${only}`, line: undefined });
    const isSelected = (element: Element | undefined): boolean =>
      element !== undefined && (selected?.has(element) || isSelected(element.parent));
    // A fill that another element strokes keeps its lines, as one that has its own stroke does.
    const fillsAlike = memoised(
      ({ marks }: SeenShape) =>
        new Set(marks.map(({ element }) => hazards().fillOf(element))).size === 1,
    );
    const fillOf = (element: Element, marks: Mark[]) =>
      marks.flatMap((mark) => company.shapeOf(mark) ?? []).every(fillsAlike)
        ? hazards().fillOf(element)
        : undefined;

    const taskOf = (element: Element, onCorner?: Tell, bound?: Standing): Task | undefined => {
      const marks = company.marksOf(element);
      const chosen = marks.filter(
        ({ trail }) => !selected || trail.some((each) => selected.has(each)),
      );
      if (selected && chosen.length === 0 && !isSelected(element)) return undefined;
      const operation = {
        ease: ease && { ...ease, onCorner },
        fillet: fillet && { ...withElement(fillet, element), onCorner },
      };
      const fill = fillOf(element, marks);
      const standing = company.standingOf(element, units === "document") ?? bound;
      if (standing) {
        const warning = standing.warning && `stays as it is: ${standing.warning}`;
        return { edit: rounding(operation, digits, { fill }), reason: standing.reason, warning };
      }

      const matrix = units === "document" ? (chosen[0] ?? marks[0]).matrix : IDENTITY;
      const host = { fill, confines: company.confinesOf(element, inverseOf(matrix)) };
      // Outlines that are to match must keep their commands.
      const drawBy = (stretch: number): DrawSubpath | undefined =>
        digits.pieces
          ? undefined
          : (contour, _, original) => drawShortest(contour, digits, original.numbers, stretch);
      const isUneven =
        units === "document" && !marks.every((mark) => scaleAlike(mark.matrix, matrix));
      const warning = isUneven
        ? "is drawn at several sizes, and has the radius only at the first"
        : undefined;
      if (matrix.every((value, i) => value === IDENTITY[i]))
        return { edit: rounding(operation, digits, host), draw: drawBy(1), warning };
      const edit = under(matrix, rounding(operation, {}, host));
      return { edit, draw: drawBy(stretchOf(matrix)), warning };
    };

    const held = heldBy(company.bonds, (element) => preview(element, taskOf(element)));
    return (element, tell) => taskOf(element, tell, held.has(element) ? REPEATED : undefined);
  };
}
