/** An XML start tag, taken apart so that it can be written again as it was. */

/** An attribute as it is written, with the space before it. */
export interface Attribute {
  space: string;
  name: string;
  equals: string;
  quote: string;
  value: string;
}

/** An element's text, cut up around the attributes of its start tag. */
export interface Tag {
  head: string;
  attributes: Attribute[];
  tail: string;
}

const ATTRIBUTE = /(\s+)([^\s=>]+)(\s*=\s*)(["'])(.*?)\4/gsy;

/** The text must be one well-formed element. */
export function tagOf(text: string): Tag {
  const head = text.slice(0, text.search(/[\s/>]/));
  let end = head.length;
  const attributes = Array.from(text.slice(end).matchAll(ATTRIBUTE), (match) => {
    const [whole, space, name, equals, quote, value] = match;
    end += whole.length;
    return { space, name, equals, quote, value };
  });
  return { head, attributes, tail: text.slice(end) };
}

export function textOf({ head, attributes, tail }: Tag): string {
  const written = attributes.map(
    ({ space, name, equals, quote, value }) => space + name + equals + quote + value + quote,
  );
  return head + written.join("") + tail;
}

/** In ASCII, so that it suits any encoding. */
export const attributeText = (value: string): string =>
  value.replace(/[&<"']|[^ -~]/gu, (each) => `&#${each.codePointAt(0)};`);
