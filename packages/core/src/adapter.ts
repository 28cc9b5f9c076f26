/** The geometry and the checks that adapters share. Applications need only the main entry. */
export { piecesOf, raised } from "./bezier.js";
export { checkFinite, checkLength, checkPositive, invalid } from "./check.js";
export { type Corner, type Point3, roundCorners } from "./corners.js";
export { snap } from "./grid.js";
export { fitOnGrid, type GridFit } from "./grid-fit.js";
export { refitOnGrid } from "./grid-refit.js";
export { cubicToQuadratics } from "./implied.js";
export { worstOf } from "./measure.js";
export { checkRefitOptions, type Refit, type RefitOptions, refitCubics } from "./refit.js";
export { flattenSegment, type Segment, sliceSegment, transformSegment } from "./segment.js";
export { checkOptions } from "./settings.js";
export { compose, transformPoint } from "./transform.js";
