// opentype.js ships no types. This covers what is used, as a bundler loads it.
declare module "opentype.js" {
  export function parse(buffer: ArrayBufferLike): import("@bezarc/opentype").ParsedFont;
}
