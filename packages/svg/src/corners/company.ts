/** What the rest of a picture allows each of its elements. */
import type { Matrix, Point } from "@bezarc/core";
import { compose, transformPoint } from "@bezarc/core/adapter";
import {
  boxOfContours,
  type Confines,
  diagonalOf,
  distance,
  type FigureSide,
  groupBy,
  type Host,
  inverseOf,
  Neighbours,
  REASONS,
  type Reason,
  stretchOf,
} from "@bezarc/core/internal";
import type { Element } from "../document/element.js";
import type { ClipOrMask, Mark, Scene, Sheet } from "../document/scene.js";
import { coversView, isRectangle } from "./frames.js";
import { memoised } from "./memoised.js";
import { repeatsIn, type SeenShape } from "./repeats.js";

/** Why a whole element stays, and words for a warning where that may be a surprise. */
export interface Standing {
  reason: Reason;
  warning?: string;
}

const SERVES = { reason: REASONS.serves };
const RELATIVE = { ...SERVES, warning: "it is a clip or a mask in the units of a bounding box" };
const UNPLACED = { reason: REASONS.fixed, warning: "its transform cannot be worked out" };

const stays = (reason: Reason): Confines => ({ reach: 0, depth: 0, reason });

export class Company {
  /** Sets of marks that must change alike. */
  readonly bonds: Mark[][];
  readonly #shapes = new Map<Mark, SeenShape>();
  /** For each shape, all those of its picture, clip or mask. */
  readonly #peers = new Map<SeenShape, SeenShape[]>();
  /** For each clip and mask, the marks that it cuts. */
  readonly #cut: Map<ClipOrMask, Mark[]>;
  readonly #peersIn = memoised((peers: SeenShape[]) => new Neighbours(peers));
  readonly #cutIn = memoised((marks: Mark[]) => new Neighbours(marks));
  readonly #sizesOf = memoised(({ contours }: SeenShape) =>
    contours.map((each) => diagonalOf(boxOfContours([each]))),
  );

  constructor(
    private readonly scene: Scene,
    private readonly root: Element,
  ) {
    const sheets = [...new Set([...scene.marks.values()].flat().map(({ sheet }) => sheet))];
    this.#cut = groupBy(
      sheets.flatMap(({ marks }) => marks),
      ({ cuts }) => cuts,
    );
    this.bonds = sheets.flatMap((sheet) => this.#learn(sheet));
  }

  /** The shape that a mark draws, alone or with others, unless it is empty. */
  shapeOf(mark: Mark): SeenShape | undefined {
    return this.#shapes.get(mark);
  }

  /** @param mustBePlaced Whether its transform has to be known. */
  standingOf(element: Element, mustBePlaced: boolean): Standing | undefined {
    const marks = this.scene.marks.get(element);
    if (this.scene.serving.has(element)) return SERVES;
    if (!marks) return { reason: REASONS.unpainted };
    if (marks.some(({ partOf }) => partOf?.isRelative)) return RELATIVE;
    if (mustBePlaced && marks.some(({ sheet }) => !sheet.isPlaced)) return UNPLACED;
    return marks.every((mark) => this.#isFrame(mark)) ? SERVES : undefined;
  }

  /** Its marks in the picture itself. One that is only a clip or a mask has those instead. */
  marksOf(element: Element): Mark[] {
    const marks = this.scene.marks.get(element) ?? [];
    const painted = marks.filter(({ partOf }) => !partOf);
    return painted.length > 0 ? painted : marks;
  }

  /** @param back To the element's own coordinates, from those in which it is rounded. */
  confinesOf(element: Element, back: Matrix): Host["confines"] {
    const places = this.marksOf(element).flatMap((mark) => {
      const shape = this.shapeOf(mark);
      const isFree = !shape || (this.#peersOf(shape).length === 1 && !shape.partOf && !shape.pad);
      return isFree ? [] : { shape, matrix: compose(mark.matrix, back) };
    });
    if (places.length === 0) return undefined;
    return (point, { contour }, reach) => {
      const left = { reach: Infinity, depth: Infinity, reason: REASONS.meets };
      for (const { shape, matrix } of places) {
        const at = transformPoint(point, matrix);
        const reason = this.#holdOn(shape, contour, at);
        if (reason) return stays(reason);
        for (const pin of this.#pinsNear(shape, contour, at, reach * stretchOf(matrix))) {
          const gap = distance(point, transformPoint(pin.point, inverseOf(matrix)));
          left[pin.limits] = Math.min(left[pin.limits], gap);
        }
      }
      return left;
    };
  }

  /** Notes the shapes of a sheet, and gives its bonds. */
  #learn(sheet: Sheet): Mark[][] {
    const { shapes, bonds } = repeatsIn(sheet);
    for (const peers of groupBy(shapes, ({ partOf }) => [partOf]).values()) {
      for (const shape of peers) {
        this.#peers.set(shape, peers);
        for (const mark of shape.marks) this.#shapes.set(mark, shape);
      }
    }
    return bonds;
  }

  #holdOn(shape: SeenShape, contour: number, point: Point): Reason | undefined {
    const { partOf, paint, pad } = shape;
    // Icon sets draw dots as tiny squares, and renderers lose the stroke of a circle that small.
    if (pad > 0 && this.#sizesOf(shape)[contour] <= pad) return REASONS.dot;
    const peers = this.#peersIn(this.#peersOf(shape));
    if (peers.touches(point, pad, (side) => isOther(side, shape, contour))) return REASONS.meets;
    // A corner of a clip shows only where there is something to cut.
    const cut = partOf && this.#cut.get(partOf);
    if (partOf && !(cut && this.#cutIn(cut).around(point, 1))) return REASONS.serves;
    const hides = (way: 1 | -1) => peers.around(point, way, shape)?.fillPaint === paint;
    return paint !== undefined && (hides(-1) || hides(1)) ? REASONS.buried : undefined;
  }

  /** Where others join the outline, which a corner must not pass, and ends of lines, which would poke through it. */
  #pinsNear(shape: SeenShape, contour: number, point: Point, reach: number) {
    const peers = this.#peersIn(this.#peersOf(shape));
    return peers.nodesNear(point, shape, reach).flatMap((side) => {
      if (!isOther(side, shape, contour)) return [];
      const at = { x: side.x0, y: side.y0 };
      const pad = Math.max(shape.pad, side.figure.pad);
      const joins = peers.liesOn(shape, at, pad, shape.pad > 0 ? contour : undefined);
      if (!joins && side.start !== "end") return [];
      return { point: at, limits: joins ? ("reach" as const) : ("depth" as const) };
    });
  }

  /** A rectangle that crops the whole picture, as that of an artboard does, or a group that does not paint it. */
  #isFrame(mark: Mark): boolean {
    const { partOf } = mark;
    if (!partOf || !isRectangle(mark)) return false;
    const isPainted = this.shapeOf(mark)?.partOf !== partOf;
    return coversView(mark, this.root) || (partOf.user.children.length > 0 && !isPainted);
  }

  #peersOf(shape: SeenShape): SeenShape[] {
    return this.#peers.get(shape) as SeenShape[];
  }
}

/** The subpaths of a stroke meet as elements do. Those of a fill are united. */
const isOther = ({ figure, contour }: FigureSide<SeenShape>, shape: SeenShape, own: number) =>
  figure !== shape || (shape.pad > 0 && contour !== own);
