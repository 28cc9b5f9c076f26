import type { IconFont } from "@bezarc/iconfont";
import { h } from "../../ui/dom.js";

/** Each icon as text. A two-tone icon is two glyphs, stacked as the font's stylesheet has them. */
export function specimenOf({ icons, codePoints, css }: IconFont): HTMLElement[] {
  // The sheet is only read: in the page, it would ask for a font file that is not there.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const styles = [...sheet.cssRules].filter((rule) => rule instanceof CSSStyleRule);
  const opacities = new Map(styles.map(({ style }) => [style.content, style.opacity]));

  return icons.map((name) => {
    const glyphs = [codePoints[name], codePoints[`${name}/faint`]].flatMap((codePoint) => {
      const text = codePoint === undefined ? "" : String.fromCodePoint(codePoint);
      const opacity = opacities.get(`"${text}"`);
      return opacity === undefined ? [] : [h("span", { style: `opacity: ${opacity || 1}` }, text)];
    });
    return h("span", { title: name }, ...glyphs);
  });
}
