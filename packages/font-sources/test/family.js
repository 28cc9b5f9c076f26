/** Made-up font sources, written from path data. */

const HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n';

export const plist = (body) => `${HEAD}<plist version="1.0">\n${body}\n</plist>\n`;

export function dict(entries) {
  const lines = Object.entries(entries).map(([key, value]) => {
    const kind = typeof value === "number" ? "integer" : "string";
    return `<key>${key}</key><${kind}>${value}</${kind}>`;
  });
  return `<dict>${lines.join("\n")}</dict>`;
}

const TYPES = { M: "move", L: "line", C: "curve", Q: "qcurve" };

/**
 * Absolute M, L, C, Q and Z, where Q takes any number of control points. A `*` after a node marks
 * it smooth, and `#word` names a point.
 */
function contourOf(d) {
  const points = [...d.matchAll(/([MLCQ])([^MLCQZ]*)/g)].flatMap(([, letter, rest]) => {
    const pairs = [...rest.matchAll(/(-?[\d.]+) (-?[\d.]+)(\*)?(?:#([a-z]+))?/g)];
    return pairs.map(([, x, y, smooth, name], i) => {
      const type = i === pairs.length - 1 ? TYPES[letter] : undefined;
      return { x, y, type, smooth: smooth && "yes", name };
    });
  });
  if (d.includes("Z")) {
    const [first, last] = [points[0], points.at(-1)];
    const returns = first.x === last.x && first.y === last.y;
    points[0] = returns ? points.pop() : { ...first, type: "line" };
  }
  const attributes = (point) =>
    Object.entries(point).flatMap(([key, value]) => (value ? ` ${key}="${value}"` : []));
  const lines = points.map((point) => `      <point${attributes(point).join("")}/>\n`);
  return `    <contour>\n${lines.join("")}    </contour>\n`;
}

export function glif(name, d, { outline = "", after = "", format = 2 } = {}) {
  const hex = name.codePointAt(0).toString(16).padStart(4, "0");
  const unicode = name.length === 1 ? `  <unicode hex="${hex}"/>\n` : "";
  const contours = d.split(/(?=M)/).filter(Boolean).map(contourOf).join("");
  return `${HEAD}<glyph name="${name}" format="${format}">
  <advance width="700"/>
${unicode}  <outline>
${contours}${outline}  </outline>
${after}</glyph>
`;
}

const fileOf = (name) => `${name.replace(/[A-Z]/g, "$&_")}.glif`;

/** Each glyph is path data, or the text or bytes of its file. */
function layer(folder, glyphs) {
  const names = Object.keys(glyphs);
  const content = (name, given) => (/^(M|$)/.test(given) ? glif(name, given) : given);
  const contents = dict(Object.fromEntries(names.map((name) => [name, fileOf(name)])));
  return Object.fromEntries([
    [`${folder}/contents.plist`, plist(contents)],
    ...names.map((name) => [`${folder}/${fileOf(name)}`, content(name, glyphs[name])]),
  ]);
}

export const layerList = (pairs) =>
  plist(
    `<array>${pairs.map(([name, folder]) => `<array><string>${name}</string><string>${folder}</string></array>`).join("")}</array>`,
  );

/** The files of a UFO 3. */
export function ufo(path, glyphs, layers = {}) {
  const others = Object.keys(layers).map((name) => [name, `glyphs.${name}`]);
  const names = { familyName: "Trial", styleName: path.replace(/^.*\/|\..*/g, "") };
  const metrics = {
    unitsPerEm: 1000,
    ascender: 800,
    descender: -200,
    xHeight: 500,
    capHeight: 700,
  };
  return Object.assign(
    {
      [`${path}/metainfo.plist`]: plist(dict({ creator: "test", formatVersion: 3 })),
      [`${path}/fontinfo.plist`]: plist(dict({ ...names, ...metrics })),
      [`${path}/layercontents.plist`]: layerList([["public.default", "glyphs"], ...others]),
    },
    layer(`${path}/glyphs`, glyphs),
    ...Object.entries(layers).map(([name, own]) => layer(`${path}/glyphs.${name}`, own)),
  );
}

/** Sources are [filename, weight, layer?]. */
export function designspace(...sources) {
  const elements = sources.map(([filename, weight, name], i) => {
    const attributes = `filename="${filename}" name="m${i}"${name ? ` layer="${name}"` : ""}`;
    const location = `<location><dimension name="weight" xvalue="${weight}"/></location>`;
    return `    <source ${attributes}>${location}</source>\n`;
  });
  return `${HEAD}<designspace format="4.1">
  <axes><axis tag="wght" name="weight" minimum="300" default="300" maximum="700"/></axes>
  <sources>
${elements.join("")}  </sources>
</designspace>
`;
}

/** Letters with stems `a` wide: straight, diagonal, round, with old arcs, and with curved legs. */
export function letters(a) {
  const b = Math.round(0.8 * a);
  const [left, right, top] = [50 + a, 650 - a, 700 - b];
  return {
    L: `M50 0 L550 0 L550 ${b} L${left} ${b} L${left} 700#top L50 700 Z`,
    V: `M${350 - b} 0 L${350 + b} 0 L680 700 L${680 - a} 700 L350 ${a + 40} L${20 + a} 700 L20 700 Z`,
    O: `M350 0* C560 0 650 120 650 350* C650 500 480 700 350 700* C150 700 50 590 50 350* C50 200 220 0 350 0* Z
        M350 ${b}* C280 ${b} ${left} 240 ${left} 350* C${left} 490 250 ${top} 350 ${top}*
        C420 ${top} ${right} 450 ${right} 350* C${right} 230 440 ${b} 350 ${b}* Z`,
    D: `M50 0 L450 0* C560 0 650 90 650 200* L650 500* C650 610 560 700 450 700* L50 700 Z
        M${left} ${b} L${left} ${top} L${right} ${top} L${right} ${b} Z`,
    J: `M600 40 L600 ${60 + b} C520 ${b + 15} 440 ${b} 380 ${b}* C270 ${b} ${left} 240 ${left} 400 L50 400
        C50 130 180 0 380 0* C450 0 530 10 600 40 Z`,
  };
}

/** Two masters, a sparse layer between them, and a layer that is no master. */
export function familyFiles() {
  const composite = glif("Ldot", "", { outline: '    <component base="L" xOffset="10"/>\n' });
  const glyphs = (stem) => ({ ...letters(stem), Ldot: composite, space: "" });
  const layers = { middle: { V: letters(120).V }, sketch: { L: letters(30).L } };
  return {
    "Trial.designspace": designspace(
      ["Light.ufo", 300],
      ["Bold.ufo", 700],
      ["Light.ufo", 500, "middle"],
    ),
    ...ufo("Light.ufo", glyphs(90), layers),
    ...ufo("Bold.ufo", glyphs(170)),
  };
}
