export {
  buildIconFont,
  type Icon,
  type IconFont,
  type IconFontOptions,
  type IconNote,
  UnsupportedIconsError,
} from "./build.js";
export type { CodePoints } from "./code-points.js";
export type { Format } from "./writers/index.js";
