export { fitOnGrid, type GridFit } from "../grid/fit.js";
export { fontOptions } from "../grid/font-options.js";
export { cubicToQuadratics } from "../grid/implied.js";
