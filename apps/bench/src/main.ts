import { cpus } from "node:os";
import { compareConverters, compareOptions, measureAllocation } from "./arcs.js";
import {
  measureLiveEffect,
  measureRoundedClips,
  measureRoundedMaps,
  measureRoundedSizes,
} from "./artwork.js";
import { compareCornerShapes } from "./corner-shapes.js";
import { compareRoundRects } from "./corners.js";
import { compareFillets } from "./fillets.js";
import { compareFonts } from "./fonts.js";
import { measureGlyphs } from "./glyphs.js";
import { measureGrowth } from "./growth.js";
import { comparePaper } from "./paper.js";
import { compareDocuments, comparePathData } from "./paths.js";
import { compareBoxes, compareText } from "./solids.js";
import { compareStrokes } from "./strokes.js";
import { compareUnitedStrokes } from "./united-strokes.js";

const SUITES: Record<string, (() => unknown)[]> = {
  arcs: [compareConverters, measureAllocation, compareOptions],
  paths: [comparePathData, compareDocuments],
  corners: [compareCornerShapes, compareRoundRects],
  fillets: [compareFillets],
  artwork: [measureRoundedSizes, measureRoundedMaps, measureRoundedClips, measureLiveEffect],
  paper: [comparePaper],
  strokes: [compareStrokes],
  solids: [compareBoxes, compareText],
  united: [compareUnitedStrokes],
  fonts: [compareFonts],
  glyphs: [measureGlyphs],
  growth: [measureGrowth],
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = chosen.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no suite ${unknown}. Choose from ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}
console.log(`Node ${process.versions.node} on ${cpus()[0]?.model}`);
for (const run of chosen.flatMap((name) => SUITES[name])) await run();
