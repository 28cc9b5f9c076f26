/**
 * Rounding, for every host, on a grid or off it, with one master or many:
 * close and unite → ease old arcs → find corners and legs → share the room → make each corner → place and fit → report.
 */
import type { Errors } from "../base/types.js";
import type { Contour } from "../outline/contour.js";
import { Course } from "../outline/course.js";
import { type Node, type Outline, outlineOf } from "../outline/outline.js";
import { withConvexity } from "../region/nesting.js";
import { isAsGiven } from "../region/unite.js";
import { Clearance } from "./clearance.js";
import { draftOf } from "./draft.js";
import { easeStep } from "./ease/step.js";
import { filletStep } from "./fillet/step.js";
import type { Host } from "./host.js";
import { shapeInkOf } from "./ink.js";
import type { Operation } from "./options.js";
import type { Placing } from "./placing.js";
import { type Finding, REASONS } from "./report.js";
import { type CornerSite, type Step, stay } from "./site.js";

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
  findInk = shapeInkOf,
): Reshaped {
  const sources = outlinesOf(masters);
  const { fill = given.fill, pieces } = fillet ?? ease ?? {};
  const { groups, host, findings } = findInk(sources, { ...given, fill });
  const isWhole = (i: number) => groups.every((own, m) => isAsGiven(own[i], sources[m][i]));
  let count = 0;
  const members = groups[0].map((group) => group.map(() => count++));
  const united = members.flatMap((own, i) => (isWhole(i) ? [] : own));
  const shape = new Masters(
    groups.map((own) => own.flat()),
    placing,
    pieces !== undefined,
  );
  const everywhere = new Set(members.flat());
  if (ease) {
    const step = easeStep(ease, host, placing.leastLeg > 0);
    // What a pass has made is not something that the next one leaves, so only the first reports those.
    for (let pass = 0, open = everywhere; pass < MOST_PASSES && open.size > 0; pass++)
      open = shape.run(step, open, pass === 0, fillet ? [] : united);
  }
  if (fillet) {
    if (fillet.radius !== fillet.innerRadius || host.radiiOf?.(0).innerRadius !== undefined)
      shape.learnConvexity(host.holes);
    shape.run(filletStep(fillet, host, placing, shape.outlines), everywhere, true, united);
  }

  const askedIn = (master: number) => Number(host.radiiOf?.(master).radius ?? fillet?.radius) || 0;
  const unrounded = fillet
    ? findings.map((each) => ({ ...each, asked: askedIn(each.master) }))
    : [];
  const stays = (i: number) =>
    shape.placed.size === 0 || (isWhole(i) && !shape.placed.has(members[i][0]));
  return {
    masters: shape.outlines.map((own) =>
      members.map((indices, i) => (stays(i) ? undefined : indices.map((index) => own[index]))),
    ),
    findings: unrounded.concat(shape.findings.flatMap((own) => [...own.values()])),
  };
}

/** The outlines of every master, as the steps leave them. */
class Masters {
  /** The indices of those that have changed. */
  readonly placed = new Set<number>();
  /** By master, and by the last node of each corner. */
  readonly findings: Map<Node, Finding>[];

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

  /**
   * Does a step on some of the contours, and gives those that it changed.
   * @param united They are placed as soon as any other is. Uniting alone is no reason to rewrite a shape.
   */
  run(step: Step, open: Set<number>, reportsAll: boolean, united: number[]): Set<number> {
    const cleaned = this.outlines.map((own, m) =>
      own.map((outline, i) =>
        open.has(i) ? step.cleaned(outline, m) : { outline, isMended: false },
      ),
    );
    const courses = cleaned.map((own) => own.map(({ outline }) => new Course(outline)));
    const sitesAt = (i: number) => agreed(step.sitesOf(courses.map((own) => own[i])));
    const contours = new Map(Array.from(open, (i) => [i, sitesAt(i)]));
    const clearances = courses.map((own, m) => {
      const clearance = new Clearance(own);
      clearance.settle([...contours.values()].flatMap((sites) => sites[m]));
      return clearance;
    });

    const changed = new Set<number>();
    const place = (i: number, sites: CornerSite[][] = []) => {
      const drafts = courses.map((own, m) =>
        draftOf(own[i], step.drawn(sites[m] ?? []), this.keepsEmpty),
      );
      for (const [m, outline] of this.placing.place(drafts, clearances)?.entries() ?? []) {
        this.outlines[m][i] = outline;
        this.placed.add(i);
        changed.add(i);
      }
    };
    for (const [i, sites] of contours) {
      const hasWork = () =>
        agreed(sites).some((own, m) => cleaned[m][i].isMended || own.some(({ change }) => change));
      while (!changed.has(i) && hasWork()) place(i, sites);
      for (const [master, own] of sites.entries())
        for (const site of own) if (site.change || reportsAll) this.#report(site, master, i);
    }
    for (const i of this.placed.size > 0 ? united : []) if (!this.placed.has(i)) place(i);
    return changed;
  }

  #report(site: CornerSite, master: number, outline: number): void {
    const { node, point, asked, change, reason } = site;
    const radius = change?.radius ?? 0;
    const finding: Finding = { point, asked, radius, master, contour: node.contour, outline };
    if (reason) finding.reason = reason;
    this.findings[master].set(site.isNew ? site.ends[1] : node, finding);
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
