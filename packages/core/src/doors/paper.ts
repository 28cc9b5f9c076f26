export {
  checkRefitOptions,
  type Refit,
  type RefitOptions,
  refitCubics,
} from "../recognize/refit.js";
