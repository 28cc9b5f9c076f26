function roundedBox(x: number, y: number, width: number, height: number, rx: number, ry: number) {
  const [a, b] = [Math.min(rx, width / 2), Math.min(ry, height / 2)];
  const turn = (dx: number, dy: number) => `a${a} ${b} 0 0 1 ${dx} ${dy}`;
  const [across, down] = [width - 2 * a, height - 2 * b];
  const first = `h${across}${turn(a, b)}v${down}${turn(-a, b)}`;
  return `M${x + a} ${y}${first}h${-across}${turn(-a, -b)}v${-down}${turn(a, -b)}z`;
}

/** The shapes of one of lucide's icons as path data, which is all that pathkit reads. */
export function pathsOf(svg: string): string[] {
  const shapes = svg.matchAll(/<(path|line|polyline|polygon|rect|circle|ellipse)\s([^>]*)>/g);
  return [...shapes].map(([, name, attributes]) => {
    const text = (key: string) => attributes.match(new RegExp(`(?:^|\\s)${key}="([^"]*)"`))?.[1];
    const number = (...keys: string[]) => Number(keys.map(text).find(Boolean) ?? 0);
    if (name === "path") return `${text("d")}`;
    if (name === "line") return `M${["x1", "y1", "x2", "y2"].map((key) => number(key)).join(" ")}`;
    if (name === "polyline") return `M${text("points")}`;
    if (name === "polygon") return `M${text("points")}z`;
    const [rx, ry] = [number("r", "rx", "ry"), number("r", "ry", "rx")];
    if (name === "rect") {
      return roundedBox(number("x"), number("y"), number("width"), number("height"), rx, ry);
    }
    const half = (across: number) => `a${rx} ${ry} 0 0 1 ${across} 0`;
    return `M${number("cx") - rx} ${number("cy")}${half(2 * rx)}${half(-2 * rx)}z`;
  });
}
