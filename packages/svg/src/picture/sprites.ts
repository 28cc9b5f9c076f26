import type { Element } from "../document/element.js";

/**
 * How many pictures a document keeps for others to refer to, if it is a sprite sheet.
 * @param isBlank Whether it paints nothing by itself.
 */
function spritesIn(elements: Element[], isBlank: boolean): number {
  const count = (test: (element: Element) => boolean) => elements.filter(test).length;
  const views = count(({ name }) => name === "view");
  if (views > 1) return views;
  if (!isBlank || elements.some(({ name, parent }) => name === "use" && !parent?.parent)) return 0;
  const symbols = count(({ name, attributes }) => name === "symbol" && !!attributes.id);
  const others = count(
    ({ name, attributes, parent }) =>
      !!attributes.id &&
      (parent?.name === "defs" ? /^(g|svg|path)$/.test(name) : name === "svg" && !!parent),
  );
  return symbols || (others > 1 ? others : 0);
}

/** @throws RangeError for a sprite sheet, which is not one picture. */
export function refuseSprites(elements: Element[], isBlank: boolean): void {
  const count = spritesIn(elements, isBlank);
  if (count === 0) return;
  throw new RangeError(`The file is a sprite sheet of ${count} picture${count > 1 ? "s" : ""}`);
}
