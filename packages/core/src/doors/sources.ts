export { fromControls } from "../base/bezier.js";
export { midpoint } from "../base/vector.js";
export { snap } from "../grid/snap.js";
