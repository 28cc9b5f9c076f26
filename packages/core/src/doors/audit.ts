export { refitOnGrid } from "../grid/refit.js";
