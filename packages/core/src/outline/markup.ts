/** What the pages that show outlines share. */
import { type Bezier, controls } from "../base/bezier.js";
import type { Point } from "../base/types.js";
import type { Contour } from "./contour.js";

/** Fit for the text or a quoted attribute of HTML and XML. */
export const escaped = (text: string): string =>
  text.replace(/[&<"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const hundredths = (value: number): number => Math.round(100 * value) / 100;

/** A glyph's point in SVG, whose y points down. */
export const flipped = ({ x, y }: Point): string => `${hundredths(x)} ${hundredths(-y)}`;

export function flippedData({ start, segments, closed }: Contour<Bezier>): string {
  const commands = segments
    .map(controls)
    .map(([, ...rest]) => "LQC"[rest.length - 1] + rest.map(flipped).join(" "));
  return `M${flipped(start)}${commands.join("")}${closed ? "Z" : ""}`;
}

/** A whole page, which can neither run a script nor load anything. */
export const sealedPage = (title: string, style: string, body: string[]): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escaped(title)}</title>
<style>${style}</style>
${body.join("\n")}
</html>
`;
