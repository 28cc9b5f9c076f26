export type { RefitOptions } from "@bezarc/core/adapter";
export type { FittedPath } from "./contours.js";
export { type PaperArcs, paperArcs } from "./paper-arcs.js";
export type { RefitChange } from "./refit.js";
export type { ItemProperties, Scope } from "./scope.js";
