/**
 * Rounding, for every host, on a grid or off it, with one master or many:
 * close and unite → ease old arcs → find corners and legs → share the room → make each corner → place and fit → report.
 */
import type { Errors } from "../base/types.js";
import type { Contour } from "../outline/contour.js";
import { type Node, type Outline, outlineOf } from "../outline/outline.js";
import { withConvexity } from "../region/nesting.js";
import { isAsGiven } from "../region/unite.js";
import { Clearance } from "./clearance.js";
import { Course } from "./course.js";
import { draftOf } from "./draft.js";
import { easeStep } from "./ease/step.js";
import { filletStep } from "./fillet/step.js";
import type { Host } from "./host.js";
import { inkOf } from "./ink.js";
import type { Operation } from "./options.js";
import type { Placing } from "./placing.js";
import { type Finding, REASONS } from "./report.js";
import { type CornerSite, type Drawn, type Step, stay } from "./site.js";

/** A contour, with the errors of its curves if it has been through a fit. */
export type Fitted = Contour & Partial<Errors>;

/** What became of a shape. */
export interface Reshaped {
  /** By master and contour, the outlines that take its place. Undefined if it stays as it is. */
  masters: (Outline[] | undefined)[][];
  findings: Finding[];
}

/** An arc that is eased can let its neighbour be seen as one, so easing repeats until none is. */
const MOST_PASSES = 8;

/** The masters' outlines, which share their nodes. */
export function outlinesOf(masters: readonly (readonly Fitted[])[]): Outline[][] {
  const first = masters[0].map((contour, i) => outlineOf(contour, i));
  return masters.map((contours, m) =>
    m === 0 ? first : contours.map((each, i) => outlineOf(each, i, first[i].nodes)),
  );
}

/** @param masters They have the same kinds of segment in all. */
export function reshape(
  masters: readonly (readonly Fitted[])[],
  { ease, fillet }: Operation,
  given: Host,
  placing: Placing,
  findInk = inkOf,
): Reshaped {
  const sources = outlinesOf(masters);
  const { fill = given.fill, pieces } = fillet ?? ease ?? {};
  const { groups, host, findings } = findInk(sources, { ...given, fill });
  const shape = new Masters(
    groups.map((own) => own.flat()),
    placing,
    pieces !== undefined,
  );
  const everywhere = new Set(shape.outlines[0].keys());
  const easeIn = (contours: Set<number>, reportsAll: boolean) => {
    const step = ease && easeStep(ease, host, placing.leastLeg > 0);
    for (let pass = 0, open = contours; step && pass < MOST_PASSES && open.size > 0; pass++) {
      // What a pass has made is not something that the next one leaves.
      open = shape.run(step, open, reportsAll && pass === 0);
    }
  };
  easeIn(everywhere, true);
  if (fillet) {
    if (fillet.radius !== fillet.innerRadius || host.radiiOf?.(0).innerRadius !== undefined)
      shape.learnConvexity(host.holes);
    shape.run(filletStep(fillet, host, placing, shape.outlines), everywhere, true);
  }

  const askedIn = (master: number) => Number(host.radiiOf?.(master).radius ?? fillet?.radius) || 0;
  const unrounded = fillet
    ? findings.map((finding) => ({ ...finding, asked: askedIn(finding.master) }))
    : [];

  // Uniting alone is no reason to rewrite a shape.
  let count = 0;
  const results = groups[0].map((group, i) => {
    const members = group.map(() => count++);
    const isWhole = (own: Outline[][], m: number) => isAsGiven(own[i], sources[m][i]);
    const stays =
      shape.placed.size === 0 || (groups.every(isWhole) && !shape.placed.has(members[0]));
    return stays ? undefined : members;
  });
  const rest = shape.placeRest(results.flatMap((members) => members ?? []));
  // Their arcs are curves now, and a second call must find nothing in those.
  if (!fillet) easeIn(new Set(rest), false);
  return {
    masters: shape.outlines.map((own) => results.map((members) => members?.map((i) => own[i]))),
    findings: unrounded.concat(shape.findings.flatMap((own) => [...own.values()])),
  };
}

/** The outlines of every master, as the steps leave them. */
class Masters {
  /** The indices of those that have changed. */
  readonly placed = new Set<number>();
  /** By master, and by the last node of each corner. */
  readonly findings: Map<Node, Finding>[];
  #clearances: Clearance[] = [];

  constructor(
    public outlines: Outline[][],
    private readonly placing: Placing,
    private readonly keepsEmpty: boolean,
  ) {
    this.findings = outlines.map(() => new Map());
  }

  learnConvexity(holes: boolean[] | undefined): void {
    this.outlines = this.outlines.map((own) => {
      if (own.every(({ convex }) => convex)) return own;
      const nested = withConvexity(own, holes && own.map(({ nodes }) => holes[nodes[0]?.contour]));
      return own.map((outline, i) => (outline.convex ? outline : nested[i]));
    });
  }

  /** Does a step on some of the contours, and gives those that it changed. */
  run(step: Step, open: Set<number>, reportsAll: boolean): Set<number> {
    const cleaned = this.outlines.map((own, m) =>
      own.map((outline, i) =>
        open.has(i) ? step.cleaned(outline, m) : { outline, isMended: false },
      ),
    );
    const courses = cleaned.map((own) => own.map(({ outline }) => new Course(outline)));
    const contours = [...open].map((i) => {
      const own = courses.map((each) => each[i]);
      return { i, courses: own, sites: agreed(step.sitesOf(own)) };
    });
    this.#clearances = courses.map((own) => new Clearance(own));
    for (const [m, clearance] of this.#clearances.entries())
      clearance.settle(contours.flatMap(({ sites }) => sites[m]));

    const changed = new Set<number>();
    for (const { i, courses, sites } of contours) {
      const hasWork = () =>
        agreed(sites).some((own, m) => cleaned[m][i].isMended || own.some(({ change }) => change));
      while (!changed.has(i) && hasWork()) {
        if (this.#place(i, courses, sites.map(step.drawn))) changed.add(i);
      }
      for (const [master, own] of sites.entries()) {
        for (const { node, isNew, ends, point, asked, change, reason } of own) {
          if (!change && !reportsAll) continue;
          const finding: Finding = {
            point,
            asked,
            radius: change?.radius ?? 0,
            master,
            contour: node.contour,
            outline: i,
          };
          if (reason) finding.reason = reason;
          this.findings[master].set(isNew ? ends[1] : node, finding);
        }
      }
    }
    return changed;
  }

  /** Places those of some contours that were only united, and gives them. */
  placeRest(contours: number[]): number[] {
    const rest = contours.filter((each) => !this.placed.has(each));
    if (rest.length === 0) return rest;
    const courses = this.outlines.map((own) => own.map((outline) => new Course(outline)));
    this.#clearances = courses.map((own) => new Clearance(own));
    for (const i of rest)
      this.#place(
        i,
        courses.map((own) => own[i]),
        courses.map(() => []),
      );
    return rest;
  }

  #place(contour: number, courses: Course[], changes: Drawn[][]): boolean {
    const drafts = courses.map((course, m) => draftOf(course, changes[m], this.keepsEmpty));
    const placed = this.placing.place(drafts, this.#clearances);
    if (!placed) return false;
    for (const [m, outline] of placed.entries()) this.outlines[m][contour] = outline;
    this.placed.add(contour);
    return true;
  }
}

/** A corner that has to stay in one master stays in all. */
function agreed(masters: CornerSite[][]): CornerSite[][] {
  if (masters.length === 1) return masters;
  const all = masters.flat();
  const staying = new Set(
    all.flatMap(({ node, change, reason }) =>
      !change && reason && reason !== REASONS.covered ? node : [],
    ),
  );
  for (const site of all)
    if (site.change && staying.has(site.node)) stay(site, REASONS.otherMaster);
  return masters;
}
