import type { Options } from "@bezarc/core";
import { invalid } from "@bezarc/core/adapter";
import { checkObject } from "@bezarc/core/internal";
import { openMap, type StoredCodePoints } from "./code-points.js";
import type { Drawer } from "./drawing.js";
import { FORMATS, type Format, type OutlineKind } from "./formats.js";
import { type DrawOptions, fitSettingsOf } from "./glyph.js";

/** Core's options, with tolerances in font units (1,200 to the em), and those of the font. */
export interface IconFontOptions extends Options {
  /** `"otf"` by default. */
  format?: Format;
  /** Several formats in place of `format`, which share one stylesheet. */
  formats?: readonly Format[];
  /** The curves of WOFF and WOFF2: `"truetype"`, the default, has quadratics and `"cff"` cubics. */
  outline?: "cff" | "truetype";
  /** The font's family, and the base name of its files: `"icons"` by default. */
  name?: string;
  /** The class that sets the font, and the start of each icon's class: `name` by default. */
  prefix?: string;
  /** The URL of the folder that the fonts are served from. By default they lie beside the CSS. */
  fontUrl?: string;
  /** The fonts' file names, where they are not `name` with the format as its extension. */
  fileNames?: Partial<Record<Format, string>>;
  /** Whether each font's URL ends in a hash of its content, so that no cache serves an old one. */
  hash?: boolean;
  /** Whether an icon's name, set in the font, turns into the icon. */
  ligatures?: boolean;
  /**
   * The share of the em that lies below the baseline. By default it is the nearest to an eighth
   * that puts the baseline on a line of the icons' grid.
   */
  descent?: number;
  /** How many units of a viewBox make an em. By default each icon's own height does. */
  height?: number;
  /** `"visible"` keeps the ink outside every icon's viewport. */
  overflow?: "visible";
  /** CSS for all icons, as from a page around them: rules, or declarations for each `<svg>`. */
  style?: string;
  /** The map from an earlier build. */
  codePoints?: StoredCodePoints;
  /** Whether to leave out the icons that a glyph cannot hold, instead of failing. */
  skipUnsupported?: boolean;
  /** Called after each icon. */
  onProgress?: (done: number, total: number) => void;
  /** Draws the icons elsewhere, such as in workers. */
  draw?: Drawer;
}

/** The options, checked and filled in. */
export type FontSettings = ReturnType<typeof readOptions>;

/** A font keeps all its names in 64 kB. */
const LONGEST_NAME = 1000;

function checkText(name: string, value: unknown): void {
  if (typeof value !== "string" || value.trim() === "") throw invalid(name, "some text", value);
}

function checkKinds(kind: "boolean" | "function", values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined && typeof value !== kind) throw invalid(name, `a ${kind}`, value);
  }
}

function checkFontUrl(url: string): void {
  checkText("fontUrl", url);
  if (/[?#]|\.(otf|ttf|woff2?)$/i.test(url)) {
    throw invalid("fontUrl", "the URL of a folder, with no file name, ? or #", url);
  }
}

function formatsOf({ format, formats }: IconFontOptions): Format[] {
  if (format !== undefined && formats !== undefined) {
    throw new TypeError("Give format or formats, not both");
  }
  if (formats !== undefined && !(Array.isArray(formats) && formats.length > 0)) {
    throw invalid("formats", "a list of one or more formats", JSON.stringify(formats));
  }
  const all: Format[] = formats ? [...formats] : [format === undefined ? "otf" : format];
  for (const each of all) {
    if (!Object.hasOwn(FORMATS, each)) {
      throw invalid("format", '"otf", "ttf", "woff" or "woff2"', each);
    }
  }
  return [...new Set(all)];
}

/** The files to write. */
function targetsOf(options: IconFontOptions, family: string) {
  const { outline, fileNames = {} } = options;
  if (outline !== undefined && outline !== "cff" && outline !== "truetype") {
    throw invalid("outline", '"cff" or "truetype"', outline);
  }
  if (typeof fileNames !== "object" || fileNames === null) {
    throw invalid("fileNames", "an object from formats to names", fileNames);
  }
  const formats = formatsOf(options);
  const stray = Object.keys(fileNames).find((key) => !formats.includes(key as Format));
  if (stray) throw new RangeError(`fileNames names "${stray}", which is not among the formats`);

  const targets = formats.map((format) => {
    const { [format]: fileName = `${family}.${format}` } = fileNames;
    checkText(`fileNames.${format}`, fileName);
    return { format, fileName, outline: FORMATS[format].outline ?? outline ?? "truetype" };
  });
  if (outline && !targets.some((target) => target.outline === outline)) {
    throw new RangeError(`outline "${outline}" is for WOFF and WOFF2: ${formats[0]} has its own`);
  }
  return targets;
}

function checkLayout({ descent, height, overflow, style }: IconFontOptions): void {
  if (descent !== undefined && !(typeof descent === "number" && descent >= 0 && descent < 1)) {
    throw invalid("descent", "a share of the em, from 0 to below 1", descent);
  }
  if (height !== undefined && !(Number.isFinite(height) && height > 0)) {
    throw invalid("height", "a positive number", height);
  }
  if (overflow !== undefined && overflow !== "visible")
    throw invalid("overflow", '"visible"', overflow);
  if (style !== undefined && !(typeof style === "string" && style.includes(":"))) {
    throw invalid("style", 'CSS, such as "fill: none" or "path { fill: none }"', style);
  }
}

/** One set for each kind of outline. They hold plain values only, since workers get a copy. */
function drawOptionsOf(options: IconFontOptions, outlines: OutlineKind[]): DrawOptions[] {
  const { degree, continuity, minimize, tolerance, curvatureTolerance, pieces } = options;
  const fit = { degree, continuity, minimize, tolerance, curvatureTolerance, pieces };
  const { height, overflow, style } = options;
  const all = [...new Set(outlines)]
    .sort()
    .map((outline) => ({ ...fit, outline, height, overflow, style }));
  // Bad options fail here, and are not blamed on each icon.
  for (const each of all) fitSettingsOf(each);
  return all;
}

function readOptions(options: IconFontOptions) {
  checkObject("options", options);
  const { name: family = "icons", prefix = family, fontUrl, codePoints = {} } = options;
  const { hash, ligatures, skipUnsupported, onProgress, draw } = options;
  checkText("name", family);
  if (family.length > LONGEST_NAME) {
    throw invalid("name.length", "within the limit of 1,000", family.length);
  }
  checkText("prefix", prefix);
  if (fontUrl !== undefined) checkFontUrl(fontUrl);
  checkKinds("boolean", { hash, ligatures });
  checkKinds("function", { onProgress, draw });
  checkLayout(options);
  const targets = targetsOf(options, family);
  const outlines = targets.map(({ outline }) => outline);
  return {
    family,
    prefix,
    fontUrl,
    descent: options.descent,
    height: options.height,
    hash,
    ligatures,
    skipUnsupported,
    onProgress,
    draw,
    targets,
    drawOptions: drawOptionsOf(options, outlines),
    stored: openMap(codePoints),
  };
}

export function settingsOf(options: IconFontOptions): FontSettings {
  try {
    return readOptions(options);
  } catch (error) {
    (error as { code?: string }).code ??= "BAD_OPTIONS";
    throw error;
  }
}
