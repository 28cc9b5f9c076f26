/** Lays the panels of a picture out. */

const STYLE = `
.ink { fill: #a9c4f5 }
.black { fill: #1c2333 }
.drawn path { fill: none; stroke: #1c2333; stroke-width: 0.8 }
.mark { fill: none; stroke: #d9480f; stroke-width: 1.2 }
text { font-size: 9px; font-family: Inter, Helvetica, Arial, sans-serif; fill: #5a6275; text-anchor: middle }`;

/** Panels of 100 units side by side, on a card that reads on dark pages too. */
export function sheet(panels, zoom = 1, height = 124) {
  const width = 124 * panels.length;
  const placed = panels.map(
    (panel, i) => `<g transform="translate(${12 + 124 * i} 12)">${panel}</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${zoom * width}" height="${zoom * height}">
<style>${STYLE}</style>
<rect width="${width}" height="${height}" rx="4" fill="#fff"/>
${placed.join("\n")}
</svg>
`;
}

export const layer = (name, markup) => `<g class="${name}">${markup}</g>`;

/** A sheet of `[caption, panel]` pairs. */
export const captioned = (panels) =>
  sheet(
    panels.map(([caption, art]) => `${art}<text x="50" y="114">${caption}</text>`),
    1.5,
    134,
  );
