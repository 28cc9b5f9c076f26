/** Where a sweep's profile stands: at the rail's rings, and wherever it rolls or tapers between. */
import type { Plane } from "../base/plane.js";
import { advance3, angle3, dot3, minus3 } from "../base/space.js";
import { banked, type Framing, type Stance } from "./frames.js";
import { rollTo } from "./rings.js";
import { planeOf, type Section } from "./skin.js";
import { checkRingCount } from "./stations.js";

/** The scale and the roll are read at least this often along the path. */
export const PATH_PROBES = 256;
/** They add no sections that are closer than this share of the profile's radius. */
const LEAST_SPACING = 1 / 8;
/** A mitre at this turn is twice as wide as the profile. */
const WIDEST_MITRE = (2 * Math.PI) / 3 + 1e-9;

/** A profile's greatest distance from the path and its longest side, and how far it may stray. */
interface Leeway {
  radius: number;
  widest: number;
  tolerance: number;
}

type ScaleAt = (share: number) => number;

/** @param leeway Undefined where nothing rolls or tapers. */
export function sectionsOn(framing: Framing, scaleAt: ScaleAt, leeway?: Leeway): Section[] {
  const sections = placed(framing, scaleAt, leeway);
  if (!leeway) return sections;
  // A profile that rolls by more than a radian within its own radius folds.
  const jumps = sections.slice(1).flatMap((to, i) => {
    const from = sections[i];
    const rate = 1 / (leeway.radius * Math.max(from.scale, to.scale));
    if (!(Math.abs(to.lean - from.lean) > rate * (to.length - from.length))) return [];
    return [from, to].map(({ lean, length }) => ({ lean, length, rate }));
  });
  if (jumps.length === 0) return sections;

  const { rail } = framing;
  const at = (place: number) => {
    const stance = framing.at(place);
    let [high, low] = [stance.lean, stance.lean];
    for (const { lean, length, rate } of jumps) {
      const apart = Math.abs(length - stance.length);
      const fall = rate * (rail.closed ? Math.min(apart, rail.length - apart) : apart);
      high = Math.max(high, lean - fall);
      low = Math.min(low, lean + fall);
    }
    return { ...stance, lean: (high + low) / 2 };
  };
  return placed({ rail, at }, scaleAt, leeway);
}

function placed({ rail, at }: Framing, scaleAt: ScaleAt, leeway: Leeway | undefined) {
  const sectionAt = (place: number): Section & Stance => {
    const stance = at(place);
    const share = Math.min(stance.length / rail.length || 0, 1);
    return { ...stance, normal: banked(stance), scale: scaleAt(share) };
  };
  const sections = [sectionAt(0)];
  const strays = (start: number, end: number, from: Section, to: Section) => {
    if (!leeway) return false;
    const span = to.length - from.length;
    const radius = leeway.radius * Math.max(from.scale, to.scale);
    if (span <= LEAST_SPACING * radius + leeway.tolerance) return false;
    const count = 4 + Math.ceil((PATH_PROBES * span) / rail.length);
    for (let i = 1; i < count; i++) {
      const probe = sectionAt(start + ((end - start) * i) / count);
      if (strayOf(from, to, probe, i / count, leeway) > leeway.tolerance) return true;
    }
    return false;
  };
  const add = (start: number, end: number, to: Section & Stance) => {
    if (strays(start, end, sections[sections.length - 1], to)) {
      const middle = (start + end) / 2;
      add(start, middle, sectionAt(middle));
      add(middle, end, to);
    } else {
      sections.push(to);
      checkRingCount(sections.length);
    }
  };
  for (let i = 1; i <= rail.end; i++) {
    const isSeam = rail.closed && i === rail.end;
    add(i - 1, i, isSeam ? { ...sections[0], length: rail.length } : sectionAt(i));
  }
  return sections;
}

/** How far roll and scale take the surface, at a share of the way, from its triangles. */
function strayOf(from: Section, to: Section, probe: Section, share: number, leeway: Leeway) {
  // But for the path's own bend, a section is a turn and a scale: a complex number.
  const unbent = (section: Section) => {
    const roll = rollTo(from, section);
    return { x: section.scale * Math.cos(roll), y: section.scale * Math.sin(roll) };
  };
  const [end, own] = [unbent(to), unbent(probe)];
  const off = Math.hypot(own.x - from.scale - share * (end.x - from.scale), own.y - share * end.y);
  // A twisted quad's diagonal misses its middle by a quarter of the twist times its width.
  return leeway.radius * off + (leeway.widest * Math.abs(end.y)) / 4;
}

/** With a mitre in place of each elbow whose two sides can meet in one. */
export function mitred(sections: Section[], closed: boolean): Section[] {
  const kept: Section[] = [];
  for (let i = 0, j = 0; i < sections.length; i = ++j) {
    const from = sections[i];
    while (sections[j + 1]?.length === from.length) j++;
    const to = sections[j];
    const turn = angle3(from.tangent, to.tangent);
    if (turn === 0 || turn > WIDEST_MITRE || Math.abs(rollTo(from, to)) > 1e-6) {
      kept.push(...sections.slice(i, j + 1));
      continue;
    }
    const [square, middle] = [planeOf(from), advance3(from.tangent, to.tangent, 1)];
    const mitre: Plane = (x, y) => {
      const point = square(x, y);
      const back = dot3(minus3(point, from.point), middle) / dot3(from.tangent, middle);
      return advance3(point, from.tangent, -back);
    };
    kept.push({ ...from, mitre }, { ...to, mitre });
    if (closed && j === sections.length - 1) kept[0] = { ...kept[0], mitre };
  }
  return kept;
}
