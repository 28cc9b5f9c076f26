export { checkRefitOptions, type Refit, type RefitOptions } from "../recognize/refit.js";
export { refitCubics } from "../recognize/refit-cubics.js";
