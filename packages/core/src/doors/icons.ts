export { fitOnGrid, type GridFit } from "../grid/fit.js";
export { cubicToQuadratics } from "../grid/implied.js";
