/** A small made-up family, in the three forms that Glyphs saves. */
const list = (items) => `(\n${items.join(",\n")}\n)`;
const dict = (entries) =>
  `{\n${Object.entries(entries)
    .filter(([, value]) => value !== undefined && value.length !== 0)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => `${key} = ${Array.isArray(value) ? list(value) : value};\n`)
    .join("")}}`;

const WORDS = { l: "LINE", o: "OFFCURVE", cs: "CURVE SMOOTH" };
const box = (x, y, X, Y) => `${X} ${y} l,${X} ${Y} l,${x} ${Y} l,${x} ${y} l`;
const ring = (w) =>
  `${w + 300} 0 o,${w + 400} 100 o,${w + 400} 350 cs,${w + 400} 480 o,400 700 o,250 700 cs,` +
  "100 700 o,50 500 o,50 350 cs,50 200 o,150 0 o,250 0 cs";

function glyphsOf(format) {
  const old = format === 2;
  const pair = (...numbers) => (old ? `"{${numbers.join(", ")}}"` : `(${numbers})`);
  const node = ([x, y, type]) => (old ? `"${x} ${y} ${WORDS[type]}"` : `(${x},${y},${type})`);
  const path = (text) => dict({ closed: 1, nodes: text.split(",").map((n) => node(n.split(" "))) });
  const part = ([name, x, y]) =>
    dict(old ? { name, transform: pair(1, 0, 0, 1, x, y) } : { pos: pair(x, y), ref: name });
  const layer = ({ paths = [], parts = [], anchors = [], ...more }) => {
    const [drawn, components] = [paths.map(path), parts.map(part)];
    const place = old ? "position" : "pos";
    return dict({
      anchors: anchors.map(([name, x, y]) => dict({ name, [place]: pair(x, y) })),
      ...(old ? { paths: drawn, components } : { shapes: [...components, ...drawn] }),
      width: 600,
      ...more,
    });
  };
  const extra = (master, name, attr) => ({
    associatedMasterId: master,
    layerId: `"${master} ${name}"`,
    name: `"${name}"`,
    attr: old || !attr ? undefined : dict(attr),
  });
  const glyph = (glyphname, draw, others = []) => {
    const own = [60, 160].map((w, i) => ({ layerId: `m${i}`, ...draw(w) }));
    const code = glyphname.length === 1 ? glyphname.charCodeAt(0) : undefined;
    const unicode = old ? code?.toString(16).padStart(4, 0) : code;
    return [glyphname, dict({ glyphname, layers: [...own, ...others].map(layer), unicode })];
  };
  const stem = (w) => ({ paths: [box(100, 0, 100 + w, 700)] });
  const hints = [dict({ horizontal: 1, origin: pair(0, 0), target: pair(0, 1), type: "Stem" })];
  const bracket = (w, i) => ({
    ...extra(`m${i}`, "[600]", { axisRules: [dict({ min: 600 })] }),
    paths: [`${300 + w} 0 l,200 700 l,50 0 l`],
  });
  return [
    glyph("I", (w) => ({ ...stem(w), hints, anchors: [["top", 100 + w / 2, 700]] }), [
      { ...extra("m0", "Backup"), paths: [box(1, 1, 333, 333)] },
    ]),
    glyph("O", (w) => ({ paths: [ring(w)] })),
    glyph("T", (w) => ({ paths: [box(250, 0, 250 + w, 680), box(0, 700 - w, 600, 700)] })),
    glyph("l", stem, [{ ...extra("m0", "{500}", { coordinates: [500] }), ...stem(130) }]),
    glyph("V", stem, [60, 160].map(bracket)),
    glyph("bar", (w) => ({ paths: [box(0, 300, 400, 300 + w)] })),
    glyph("dot", () => ({ paths: [box(0, 0, 90, 90)] })),
    glyph("Ibar", () => ({
      parts: [
        ["I", 10, 0],
        ["bar", 0, 0],
        ["dot", 90, 800],
      ],
    })),
  ];
}

function fontOf(format, glyphs) {
  const fontMaster = [
    ["Light", 300],
    ["Bold", 700],
  ].map(([name, at], i) =>
    dict({
      id: `m${i}`,
      ...(format === 2 ? { weight: name, weightValue: at } : { name, axesValues: [at] }),
    }),
  );
  const axes = [dict({ name: "Axes", value: [dict({ Name: "Weight", Tag: "wght" })] })];
  const own =
    format === 2
      ? { customParameters: axes }
      : { ".formatVersion": 3, axes: [dict({ name: "Weight", tag: "wght" })] };
  const rest = { familyName: "Trial", unitsPerEm: 1000, versionMajor: 1, versionMinor: 0 };
  return `${dict({ ".appVersion": '"3151"', ...own, fontMaster, glyphs, ...rest })}\n`;
}

const fileOf = (format) =>
  fontOf(
    format,
    glyphsOf(format).map(([, text]) => text),
  );

export const FORMS = ["Two.glyphs", "Three.glyphs", "Trial.glyphspackage"];
export const GLYPHS_FILES = {
  "Two.glyphs": fileOf(2),
  "Three.glyphs": fileOf(3),
  "Trial.glyphspackage/fontinfo.plist": fontOf(3),
  "Trial.glyphspackage/order.plist": list(glyphsOf(3).map(([name]) => name)),
  ...Object.fromEntries(
    glyphsOf(3).map(([name, text]) => [`Trial.glyphspackage/glyphs/${name}_.glyph`, `${text}\n`]),
  ),
};
