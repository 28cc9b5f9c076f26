/** What the command needs beside the API. Any of it may change in any release. */
export { type EditedSet, MOST_NESTED, MOST_PLACED } from "./family.js";
export { makeFolder, spareBeside } from "./files/paths.js";
export { bytesOf, decodeText, type EncodedText } from "./files/text.js";
export { isGlyphsSource } from "./glyphs/copy.js";
export { familyOf, matchAsMasters } from "./sources.js";
