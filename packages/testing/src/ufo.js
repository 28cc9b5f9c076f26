const plist = (body) => `<plist version="1.0">${body}</plist>`;
const points = (text) =>
  text.split(",").map((point) => {
    const [x, y, type] = point.trim().split(" ");
    const kind = type ? ` type="${type}"${type === "curve" ? ' smooth="yes"' : ""}` : "";
    return `<point x="${x}" y="${y}"${kind}/>`;
  });

/** The files of a UFO whose glyphs have one contour each, given as "0 0 line, 5 9, …". */
export function ufo(folder, glyphs) {
  const names = Object.keys(glyphs);
  const glif = (name) =>
    `<glyph name="${name}" format="2"><outline><contour>${points(glyphs[name]).join("")}</contour></outline></glyph>`;
  const files = [
    ["metainfo.plist", plist("<dict><key>formatVersion</key><integer>2</integer></dict>")],
    [
      "glyphs/contents.plist",
      plist(
        `<dict>${names.map((n) => `<key>${n}</key><string>${n}.glif</string>`).join("")}</dict>`,
      ),
    ],
    ...names.map((name) => [`glyphs/${name}.glif`, glif(name)]),
  ];
  return Object.fromEntries(files.map(([name, text]) => [`${folder}/${name}`, text]));
}
