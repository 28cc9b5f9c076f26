/// <reference types="paper" preserve="true" />
import { invalid } from "@bezarc/core/adapter";

/** The part of a PaperScope that is used. The scopes of paper and of paper-core both fit. */
export type Scope = Pick<
  paper.PaperScope,
  | "CompoundPath"
  | "Group"
  | "Path"
  | "Point"
  | "Rectangle"
  | "Segment"
  | "Size"
  | "project"
  | "settings"
>;

/** Whatever Paper's constructors take beside the geometry: styles, `insert`, `parent` and so on. */
export type ItemProperties = Record<string, unknown>;

export function checkScope(scope: Scope): void {
  if (typeof scope?.Path !== "function") throw invalid("scope", "a PaperScope", scope);
}

/**
 * The argument for one of Paper's constructors. Left alone, they would use the project and the
 * settings of whichever scope is active. The geometry comes first, so that `position` and the like
 * apply to it.
 */
export function within(scope: Scope, geometry: ItemProperties, properties: ItemProperties): object {
  const { project, settings } = scope;
  if (!project) throw new Error("The scope has no project: call its setup() first");
  const { insertItems: insert, applyMatrix } = settings;
  return { project, insert, applyMatrix, ...geometry, ...properties };
}
