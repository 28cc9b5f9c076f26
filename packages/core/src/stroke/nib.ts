import type { Contour } from "../outline/contour.js";
import type { StrokeSettings } from "./settings.js";

/** The settings, and what holds along one run. */
export interface Nib {
  settings: StrokeSettings;
  /** A length that is only rounding. */
  dust: number;
  /** The widest gap between two edges that is closed by moving an end. No less than `dust`. */
  seam: number;
  /** Where fans go. There is no list if the rest of the stroke is sure to cover them. */
  fans: Contour[] | undefined;
}
