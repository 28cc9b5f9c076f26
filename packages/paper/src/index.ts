export type { FittedPath, PaperArcs } from "./api.js";
export type { FilletOptions } from "./corners.js";
export { paperArcs } from "./paper-arcs.js";
export type { RefitChange, RefitOptions } from "./refit.js";
export type { CornerChange } from "./reshape.js";
export type { ItemProperties, Scope } from "./scope.js";
