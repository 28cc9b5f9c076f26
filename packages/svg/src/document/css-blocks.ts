/** The structure of CSS text. It is read from tokens, since css-tree's parser loses nested rules. */
import { tokenize } from "css-tree/tokenizer";

/** A declaration or a statement, or else a rule's prelude with its block. Comments are gone. */
export interface Item {
  text: string;
  block?: Item[];
}

const MOST_DEPTH = 64;

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };

/** @param isSheet At the top of a sheet, a semicolon ends only an at-rule. */
export function parseItems(css: string, isSheet: boolean): Item[] {
  const blocks: Item[][] = [[]];
  /** What closes each bracket that is open within the item. */
  const closers: string[] = [];
  let text = "";
  const finish = (block?: Item[]) => {
    if (block || text.trim()) blocks[blocks.length - 1].push({ text: text.trim(), block });
    if (block && blocks.push(block) > MOST_DEPTH) {
      throw new RangeError(`CSS rules nest beyond the limit of ${MOST_DEPTH}`);
    }
    text = "";
  };

  tokenize(css, (_, start, end) => {
    const token = css.slice(start, end);
    const atTop = isSheet && blocks.length === 1;
    if (token.startsWith("/*") || (atTop && /^(<!--|-->)$/.test(token))) return;
    if (closers.length === 0) {
      if (token === "{" && (atTop || !/^\s*--/.test(text))) return finish([]);
      if (token === ";" && (!atTop || /^\s*@/.test(text))) return finish();
      if (token === "}" && blocks.length > 1) {
        finish();
        return void blocks.pop();
      }
    }
    // A function's name and its bracket are one token.
    const closer = /^([^"']*[^"'\\])?[([{]$/.test(token) && CLOSERS[token[token.length - 1]];
    if (closer) closers.push(closer);
    else if (token === closers.at(-1)) closers.pop();
    text += token;
  });
  finish();
  return blocks[0];
}

/** A name with its escapes spelled out. */
export const unescaped = (name: string): string =>
  name.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex, character) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : character,
  );
