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

/** A new item's place in the project. */
export interface Placement {
  project?: unknown;
  parent?: unknown;
  insert?: unknown;
}

export function checkScope(scope: Scope): void {
  if (typeof scope?.Path !== "function") throw invalid("scope", "a PaperScope", scope);
}

/** An empty item. Left alone, Paper would use the project and settings of the active scope. */
export function create<Item extends paper.Item>(
  scope: Scope,
  Kind: new (properties: object) => Item,
  placement: Placement,
): Item {
  const { insertItems, applyMatrix } = scope.settings;
  const project = placement.project ?? scope.project;
  if (!project) throw new Error("The scope has no project: call its setup() first");
  const insert = placement.insert ?? insertItems;
  const item = new Kind({ project, parent: placement.parent, insert });
  if (item.applyMatrix !== applyMatrix) item.applyMatrix = applyMatrix;
  return item;
}

/** For the parts of an item that is yet to be made. */
export const aside = ({ project }: Placement): Placement => ({ project, insert: false });
