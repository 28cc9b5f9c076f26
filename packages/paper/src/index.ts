export type { FittedPath, PaperArcs } from "./api.js";
export type { CornerChange, FilletOptions } from "./corners.js";
export { paperArcs } from "./paper-arcs.js";
export type { RefitChange, RefitOptions } from "./refit.js";
export type { ItemProperties, Scope } from "./scope.js";
