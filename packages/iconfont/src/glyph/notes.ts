/** The causes by which refusals and warnings are summed up, and what to do about each. */
import type { Warning } from "@bezarc/svg";

export interface Note extends Warning {
  /** The same few words for all notes of a kind. */
  cause: string;
  /** What to do about that cause. Every refusal has some. */
  advice?: string;
}

/** Each is known by words of its message, which come before any text of the icon's own. */
const CAUSES: [words: RegExp, cause: string, advice?: string][] = [
  [/^is text/, "text", "Convert the text to outlines in an editor, or delete it."],
  [
    /^is (an image|foreign)/,
    "an image or foreign content",
    "Redraw or trace it as paths, or delete it.",
  ],
  [/^has a gradient/, "a gradient or pattern", "Paint the shape in one flat colour."],
  [/^(refers|has a [\w-]+ that refers) to nothing/, "a reference to nothing"],
  [
    /^has a mask/,
    "a mask that is no clip",
    "Fill the mask's shapes with flat colours, or remove the mask.",
  ],
  [
    /^has a (filter|mix-blend-mode)/,
    "a filter or blend mode",
    "Remove the effect, such as a shadow or a blur.",
  ],
  [/^has markers/, "markers", "Convert the stroke and its markers to a path in an editor."],
  [
    /^(refers to another file|has an external|the entity)/,
    "another file",
    "Copy what it refers to into the icon itself.",
  ],
  [/^refers to itself/, "a circular reference", "Remove the reference."],
  [/^has a CSS rule .*ignored$/, "CSS for another state or medium"],
  [
    /^has an? (CSS rule|all)/,
    "CSS that is not understood",
    "Write the styles as attributes, or as plain rules for classes.",
  ],
  [
    /^has (the unknown transform|a offset-path)/,
    "a transform that is not understood",
    "Write it as a transform attribute on a <g>, in plain numbers.",
  ],
  [
    /^has the unknown (fill|stroke|stop-color) /,
    "an unknown colour",
    "Write the colour as a name, a hex code or rgb().",
  ],
  [
    /^has (the unknown clip-path|a clip-path in)/,
    "a clip that is not understood",
    "Clip by a <clipPath> in user units.",
  ],
  [
    /^(is not understood|has the (unknown|length)|has \w+=)/,
    "a value that is not understood",
    "Write it as a plain number or keyword.",
  ],
  [
    /^The file is a sprite sheet/,
    "a sprite sheet",
    "Save each of its pictures as a file of its own, or leave this file out.",
  ],
  [/^The picture has no size/, "no size", "Give <svg> a viewBox."],
  [/^(Not |The root is)/, "not an SVG document", "Mend the file, or export it again as plain SVG."],
  [/^pieces/, "too few pieces", "Ask for more pieces, or leave their number free."],
  [/^[A-Z].* limit of/, "beyond a limit", "Simplify the icon, or leave it out."],
  [
    /^\S+ of the ink lies outside/,
    "ink outside the viewport",
    'Widen the viewBox, or keep the ink with --overflow visible, or overflow="visible" on <svg>.',
  ],
  [/^is drawn up to an error/, "broken path data", "Mend the path, or export the icon again."],
  [/^has an animation .*ignored$/, "an animation"],
  [
    /^has an animation/,
    "an animation whose end cannot be told",
    "Let it end on its last value, or draw the icon as it should stay.",
  ],
  [
    /^takes nothing from/,
    "a style that does not apply",
    "Check the style's selectors and values, or give declarations alone.",
  ],
  [
    /^the glyph is blank/,
    "the glyph is blank",
    "If a page's CSS or variables give the icon its paint, supply them with --style.",
  ],
];

function noteOf({ message, line }: Warning, otherwise: Pick<Note, "cause" | "advice">): Note {
  const words = message.replace(/^<\S+> /, "");
  const known = CAUSES.find(([pattern]) => pattern.test(words));
  const [, cause, advice] = known ?? [undefined, otherwise.cause, otherwise.advice];
  return advice ? { message, line, cause, advice } : { message, line, cause };
}

/** One for each different message. */
export function refusalsOf(problems: Warning[]): Note[] {
  const firsts = new Map(problems.toReversed().map((problem) => [problem.message, problem]));
  const otherwise = { cause: "something else", advice: "Export the icon again as plain paths." };
  return problems
    .filter((each) => firsts.get(each.message) === each)
    .map((each) => noteOf(each, otherwise));
}

/** The warnings that are not listed have fixed words, which serve as their cause. */
export const warningsOf = (warnings: Warning[]): Note[] =>
  warnings.map((warning) => noteOf(warning, { cause: warning.message }));
