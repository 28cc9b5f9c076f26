export { inspectContour, type MarkedContour } from "../grid/inspect.js";
export { refitContour, refitOnGrid } from "../grid/refit.js";
export { marginsOf } from "../recognize/recognize.js";
