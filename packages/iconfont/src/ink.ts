/** Decides what part of a picture is ink, since a glyph has one colour. */
import type { Matrix } from "@bezarc/core";
import { transformSegment } from "@bezarc/core/adapter";
import type { Warning } from "@bezarc/svg";
import type { Fill, Region } from "@bezarc/svg/picture";
import { areaOf, intersect, type Polygon, resolve } from "./merge/polygons.js";
import type { Sources } from "./merge/sources.js";

export interface Ink {
  /** Each is resolved, but they may overlap one another. */
  layers: Polygon[][];
  unsupported: Warning[];
  warnings: Warning[];
}

const WHITE = 0.95;
/** A shape this much brighter than those beneath it reads as a hole. */
const CONTRAST = 0.5;
/** In square font units. Less than this is a seam between neighbours. */
const OVERLAP = 100;

export function inkOf(fills: Fill[], matrix: Matrix, sources: Sources): Ink {
  const clipAreas = new Map<Region[], Polygon[]>();
  const areaOfClip = (clip: Region[]) => {
    const area = clipAreas.get(clip) ?? clip.flatMap(polygonsOf);
    clipAreas.set(clip, area);
    return area;
  };
  const polygonsOf = ({ contours, rule, clips }: Region): Polygon[] => {
    const flat = contours.map((contour) =>
      sources.flatten(contour.map((segment) => transformSegment(segment, matrix))),
    );
    return clips.map(areaOfClip).reduce(intersect, resolve(flat, rule));
  };
  const layers = fills
    .map((fill) => ({ ...fill, polygons: polygonsOf(fill) }))
    .filter(({ polygons }) => polygons.length > 0);

  // An icon that is all white is meant for a dark page.
  const darkest = layers.reduce((least, { brightness }) => Math.min(least, brightness), 1);
  const isPaper = ({ brightness }: Fill) => brightness > WHITE && darkest <= WHITE;
  const inked = layers.filter((layer) => !isPaper(layer));
  const knockout = layers.find(({ brightness, polygons }, i) => {
    if (brightness - darkest <= CONTRAST && !isPaper(layers[i])) return false;
    const isDarker = (under: Fill) =>
      brightness - under.brightness > CONTRAST || (isPaper(layers[i]) && !isPaper(under));
    const beneath = layers
      .slice(0, i)
      .filter(isDarker)
      .flatMap((under) => under.polygons);
    return areaOf(intersect(polygons, beneath)) > OVERLAP;
  });

  const about = (fill: Fill | undefined, message: string) =>
    fill ? [{ message, line: fill.line }] : [];
  return {
    layers: inked.map(({ polygons }) => polygons),
    unsupported: about(knockout, "a white or light shape is painted over a dark one"),
    warnings: [
      ...about(
        inked.find(({ opacity }) => opacity < 1),
        "partial opacity is drawn solid",
      ),
      ...about(
        inked.find(({ color }) => color !== inked[0].color),
        "several colours are drawn as one",
      ),
      ...about(layers.find(isPaper), "a white shape is taken for the background and left out"),
    ],
  };
}
