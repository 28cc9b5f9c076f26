/** What the command needs beside the API. Any of it may change in any release. */
export { incompatibility, neighboursAmong } from "./compatible.js";
export type { EditedSet, Family, Layer } from "./family.js";
export { familyOf, matchAsMasters } from "./sources.js";
