/** What the rest of a picture allows each of its elements. */
import type { Matrix, Point } from "@bezarc/core";
import { type Contour, compose, isBezier, transformPoint } from "@bezarc/core/adapter";
import {
  boxOfContours,
  type Confines,
  diagonalOf,
  distance,
  type Host,
  inverseOf,
  Neighbours,
  pointOnSegment,
  REASONS,
  type Reason,
  type Side,
  startOf,
  stretchOf,
} from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import { viewBoxOf } from "../document/lengths.js";
import type { Mark, Scene, Sheet } from "../document/scene.js";
import { rootSize } from "../picture/geometry.js";

/** Why a whole element stays, and words for a warning where that may be a surprise. */
export interface Standing {
  reason: Reason;
  warning?: string;
}

const SERVES = { reason: REASONS.serves };
const RELATIVE = { ...SERVES, warning: "it is a clip or a mask in the units of a bounding box" };
const UNPLACED = { reason: REASONS.fixed, warning: "its transform cannot be worked out" };
const REPEATS = { reason: REASONS.meets, warning: "it is a clip or a mask that repeats a shape" };
const REPEATED = { reason: REASONS.meets, warning: "a clip or a mask repeats it" };

const stays = (reason: Reason): Confines => ({ reach: 0, depth: 0, reason });

const nodesOf = ({ segments }: Contour) => segments.map(startOf);

export class Company {
  readonly #neighbours = new Map<Sheet, Neighbours<Mark>>();
  readonly #sizes = new Map<Mark, number[]>();
  readonly #repeats = new Map<Element, Standing>();

  constructor(
    private readonly scene: Scene,
    private readonly root: Element,
  ) {
    for (const mark of [...scene.marks.values()].flat()) {
      if (!mark.partOf || mark.partOf.isRelative) continue;
      for (const { element } of mark.contours.flatMap((each) => this.#repeatedBy(mark, each))) {
        this.#repeats.set(mark.element, REPEATS).set(element, REPEATED);
      }
    }
  }

  /** @param mustBePlaced Whether its transform has to be known. */
  standingOf(element: Element, mustBePlaced: boolean): Standing | undefined {
    const marks = this.scene.marks.get(element);
    if (this.scene.serving.has(element)) return SERVES;
    if (!marks) return { reason: REASONS.unpainted };
    if (marks.some(({ partOf }) => partOf?.isRelative)) return RELATIVE;
    if (mustBePlaced && marks.some(({ sheet }) => !sheet.isPlaced)) return UNPLACED;
    if (marks.every((mark) => this.#isFrame(mark))) return SERVES;
    return this.#repeats.get(element);
  }

  /** Its marks in the picture itself. One that is only a clip or a mask has those instead. */
  marksOf(element: Element): Mark[] {
    const marks = this.scene.marks.get(element) ?? [];
    const painted = marks.filter(({ partOf }) => !partOf);
    return painted.length > 0 ? painted : marks;
  }

  /** @param back To the element's own coordinates, from those in which it is rounded. */
  confinesOf(element: Element, back: Matrix): Host["confines"] {
    const marks = this.marksOf(element).filter(
      ({ sheet, pad, contours, partOf }) =>
        contours.some(({ segments }) => segments.length > 0) &&
        (sheet.marks.length > 1 || partOf || pad > 0),
    );
    if (marks.length === 0) return undefined;
    return (point, { contour }, reach) => {
      const left = { reach: Infinity, depth: Infinity, reason: REASONS.meets };
      for (const mark of marks) {
        const matrix = compose(mark.matrix, back);
        const at = transformPoint(point, matrix);
        const reason = this.#holdOn(mark, contour, at);
        if (reason) return stays(reason);
        for (const pin of this.#pinsNear(mark, contour, at, reach * stretchOf(matrix))) {
          const gap = distance(point, transformPoint(pin.point, inverseOf(matrix)));
          left[pin.limits] = Math.min(left[pin.limits], gap);
        }
      }
      return left;
    };
  }

  #holdOn(mark: Mark, contour: number, point: Point): Reason | undefined {
    const { partOf, paint, pad } = mark;
    // Icon sets draw dots as tiny squares, and renderers lose the stroke of a circle that small.
    if (pad > 0 && this.#sizesOf(mark)[contour] <= pad) return REASONS.dot;
    const neighbours = this.#neighboursOf(mark);
    if (neighbours.touches(point, pad, (side) => isOther(side, mark, contour)))
      return REASONS.meets;
    const around = (counts: (other: Mark) => boolean) =>
      ([-1, 1] as const).flatMap((way) => neighbours.around(point, mark, way, counts) ?? []);
    // A corner of a clip shows only where there is something to cut.
    if (partOf && around(({ cuts }) => cuts.includes(partOf)).length === 0) return REASONS.serves;
    const beside = paint === undefined ? [] : around((other) => isPeer(other, mark));
    return beside.some(({ fillPaint }) => fillPaint === paint) ? REASONS.buried : undefined;
  }

  /** Where others join the outline, which a corner must not pass, and ends of lines, which would poke through it. */
  #pinsNear(mark: Mark, contour: number, point: Point, reach: number) {
    const neighbours = this.#neighboursOf(mark);
    return neighbours.nodesNear(point, mark, reach).flatMap((side) => {
      if (!isOther(side, mark, contour)) return [];
      const at = { x: side.x0, y: side.y0 };
      const pad = Math.max(mark.pad, side.figure.pad);
      const joins = neighbours.liesOn(mark, at, pad, mark.pad > 0 ? contour : undefined);
      if (!joins && side.start !== "end") return [];
      return { point: at, limits: joins ? ("reach" as const) : ("depth" as const) };
    });
  }

  /** The painted marks that have a contour of a clip or a mask for their outline, or are its rim. */
  #repeatedBy(mark: Mark, contour: Contour): Mark[] {
    const nodes = nodesOf(contour);
    if (nodes.length === 0) return [];
    const neighbours = this.#neighboursOf(mark);
    const met = new Set<Mark>();
    neighbours.touches(nodes[0], 0, ({ figure }) => {
      if (!figure.partOf && figure.element !== mark.element) met.add(figure);
      return false;
    });
    const middles = contour.segments.map((segment) => pointOnSegment(segment, 0.5));
    return [...met].filter((other) => {
      // Figma draws a stroke as a band along both sides of the outline, and masks one side off.
      const points = other.element === mark.partOf?.user ? nodes : [...nodes, ...middles];
      return points.every((point) => neighbours.liesOn(other, point, 0));
    });
  }

  /** A rectangle that crops a group or the whole picture, as that of an artboard does. */
  #isFrame({ partOf, contours, element }: Mark): boolean {
    if (!partOf || contours.length !== 1) return false;
    const box = boxOfContours(contours);
    const dust = 1e-6 * diagonalOf(box);
    const isAt = (value: number, ...ends: number[]) =>
      ends.some((end) => Math.abs(value - end) <= dust);
    const isBox =
      contours[0].segments.length >= 3 &&
      contours[0].segments.every(
        (side) =>
          isBezier(side) && side.length === 4 && (isAt(side[0], side[2]) || isAt(side[1], side[3])),
      ) &&
      nodesOf(contours[0]).every(
        ({ x, y }) => isAt(x, box.left, box.right) && isAt(y, box.bottom, box.top),
      );
    if (!isBox && element.name !== "rect") return false;
    const view = viewBoxOf(this.root) ?? rootSize(this.root);
    const covers =
      view &&
      box.right - box.left >= view.width - dust &&
      box.top - box.bottom >= view.height - dust;
    return covers || partOf.user.children.length > 0;
  }

  #sizesOf(mark: Mark): number[] {
    const sizes =
      this.#sizes.get(mark) ?? mark.contours.map((each) => diagonalOf(boxOfContours([each])));
    this.#sizes.set(mark, sizes);
    return sizes;
  }

  #neighboursOf({ sheet }: Mark): Neighbours<Mark> {
    const neighbours = this.#neighbours.get(sheet) ?? new Neighbours(sheet.marks);
    this.#neighbours.set(sheet, neighbours);
    return neighbours;
  }
}

/** Whether both are of the picture itself, or of one clip or mask. */
const isPeer = (a: Mark, b: Mark) => a.partOf === b.partOf;

/** The subpaths of a stroke meet as elements do. Those of a fill are united. */
function isOther({ figure, contour }: Side<Mark>, mark: Mark, own: number): boolean {
  const isSame =
    figure.element === mark.element && figure.matrix.every((value, i) => value === mark.matrix[i]);
  return isPeer(figure, mark) && (!isSame || (mark.pad > 0 && contour !== own));
}
