/** Style sheets and style attributes, as flat lists of rules and declarations. */
import { type Item, parseItems, unescaped } from "./css-blocks.js";
import { anything, type Matcher, matchersOf, UNKNOWN } from "./selectors.js";

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

export interface Rule extends Matcher {
  declarations: Declaration[];
}

/** One block of a `@keyframes` rule. */
export interface Keyframe {
  /** As written, such as `from, 50%`. */
  offsets: string;
  declarations: Declaration[];
}

interface ParsedSheet {
  rules: Rule[];
  keyframes: [name: string, frames: Keyframe[]][];
  /** Whether it imports another, which is never loaded. */
  imports: boolean;
  /** The selectors and at-rules that are not fully understood, and so may look at anything. */
  unread: string[];
}

export const MARKERS = ["marker-start", "marker-mid", "marker-end"];

function declarationsIn(items: Item[]): Declaration[] {
  return items.flatMap(({ text, block }) => {
    const colon = text.indexOf(":");
    if (block || colon < 0) return [];
    const name = unescaped(text.slice(0, colon)).trim();
    const property = name.startsWith("--") ? name : name.toLowerCase();
    const [value, flag] = text.slice(colon + 1).split(/!\s*(important)$/i);
    if (!value.trim() && !name.startsWith("--")) return [];
    // `marker` is a shorthand in CSS, though not as an attribute.
    const properties = property === "marker" ? MARKERS : [property];
    return properties.map((each) => ({ property: each, value: value.trim(), important: !!flag }));
  });
}

export const parseStyleAttribute = (text: string): Declaration[] =>
  declarationsIn(parseItems(text, false));

/** At-rules that style no element. */
const INERT =
  /^@(charset|import|font-face|font-feature-values|font-palette-values|counter-style|page|color-profile)$/;
/** At-rules that say when their rules apply, and not to what. */
const CONDITIONAL = /^@(media|supports|container|layer|starting-style)$/;

const always = (query: string): boolean => /^\s*(all|screen)?\s*$/i.test(query);

/** It may be written as a string. */
export const animationName = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/s, "$2");

const keyframeOf = ({ text, block = [] }: Item): Keyframe => ({
  offsets: text,
  declarations: declarationsIn(block),
});

/**
 * @param media The `media` attribute of the style element.
 * @param holds Whether a media query is known to hold.
 */
export function parseSheet(css: string, media = "all", holds = always): ParsedSheet {
  const sheet: ParsedSheet = { rules: [], keyframes: [], imports: false, unread: [] };

  /** @param owners What the declarations among the items apply to. */
  const visit = (items: Item[], owners: Matcher[], within: string | undefined) => {
    const declarations = declarationsIn(items);
    for (const owner of owners) {
      sheet.rules.push({ ...owner, declarations, condition: owner.condition ?? within });
    }
    for (const { text, block } of items) {
      if (text.startsWith("@")) visitAtRule(text, block ?? [], owners, within);
      else if (!block) continue;
      else if (within === "@keyframes") visit(block, [anything(within)], within);
      else if (owners.length > 0) doubt(text, block, within ?? "nesting");
      else {
        const matchers = matchersOf(text);
        if (matchers.some(({ condition }) => condition === UNKNOWN)) sheet.unread.push(text);
        visit(block, matchers, within);
      }
    }
  };

  const doubt = (text: string, block: Item[], condition: string) => {
    sheet.unread.push(text);
    visit(block, [anything(condition)], condition);
  };

  const visitAtRule = (text: string, block: Item[], owners: Matcher[], within?: string) => {
    const [, written, query] = /^@([\w-]*)(.*)$/s.exec(unescaped(text)) as RegExpExecArray;
    const name = `@${written.toLowerCase().replace(/^-\w+-/, "")}`;
    sheet.imports ||= name === "@import";
    if (name === "@keyframes") {
      if (!within) sheet.keyframes.push([animationName(query), block.map(keyframeOf)]);
      visit(block, [], name);
    } else if (name === "@media" && holds(query)) visit(block, owners, within);
    else if (CONDITIONAL.test(name)) visit(block, owners, name);
    else if (!INERT.test(name)) doubt(text, block, name);
  };

  const items = parseItems(css, true);
  // A default namespace narrows every selector of its sheet.
  const narrowed = items.some(({ text }) =>
    /^@namespace\s*(url\(|["'])(?!.*2000\/svg)/i.test(text),
  );
  visit(items, [], narrowed ? "@namespace" : holds(media) ? undefined : "@media");
  return sheet;
}
