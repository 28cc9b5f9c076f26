export { fromControls } from "../base/bezier.js";
export { midpoint } from "../base/vector.js";
export { bendOnGrid } from "../grid/bend.js";
export { filletOnGrid } from "../grid/fillet.js";
export { harmonizeOnGrid } from "../grid/harmonize.js";
export {
  curvesOfLink,
  type GlyphEdit,
  type GlyphMasters,
  type GridOperation,
  type Link,
  type Replacements,
  type Site,
} from "../grid/links.js";
export { degreeIn } from "../grid/masters.js";
export { type GridOptions, type GridSettings, gridSettings } from "../grid/settings.js";
export { smoothOnGrid } from "../grid/smooth.js";
export { snap } from "../grid/snap.js";
