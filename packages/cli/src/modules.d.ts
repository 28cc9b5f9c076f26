// opentype.js ships no types. This covers what is used, as Node loads it.
declare module "opentype.js" {
  const library: {
    parse(
      buffer: ArrayBufferLike,
      options?: { lowMemory: boolean },
    ): import("@bezarc/opentype").ParsedFont;
  };
  export default library;
}
