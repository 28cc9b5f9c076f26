import { type Contour, ContourRecorder } from "@bezarc/core/adapter";
import { drawPathData } from "./path/draw.js";
import { isPathDataError, type PathDataError } from "./path/scanner.js";

/**
 * One contour for each subpath of some path data.
 * @param onError Takes the error for broken data, whose valid part is then given.
 */
export function readContours(d: string, onError?: (error: PathDataError) => void): Contour[] {
  const recorder = new ContourRecorder();
  try {
    drawPathData(d, recorder);
  } catch (error) {
    if (!onError || !isPathDataError(error)) throw error;
    onError(error);
  }
  return recorder.contours;
}
