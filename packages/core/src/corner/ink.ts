/** The first step of the pipeline: a filled shape is closed and united. */
import type { Outline } from "../outline/outline.js";
import { unite } from "../region/unite.js";
import type { Host } from "./host.js";
import { type Finding, REASONS } from "./report.js";

export interface Ink {
  /** By master and contour, the outlines that take its place. */
  groups: Outline[][][];
  host: Host;
  findings: Finding[];
}

/** For one master. */
export function shapeInkOf(sources: Outline[][], host: Host): Ink {
  const asDrawn: Ink = {
    groups: sources.map((own) => own.map((outline) => [outline])),
    host,
    findings: [],
  };
  const { fill } = host;
  if (!fill) return asDrawn;
  try {
    const groups = sources.map((own) => unite(own, { ...host, fill }));
    return host.accepts?.(groups[0].flat()) === false ? asDrawn : { ...asDrawn, groups };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const finding = { point: sources[0][0].start, asked: 0, radius: 0, reason: REASONS.tangled };
    return { ...asDrawn, findings: [{ ...finding, master: 0, contour: 0 }] };
  }
}
