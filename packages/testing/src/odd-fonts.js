import { readFileSync } from "node:fs";

/** The bytes of one of the small made-up fonts, each of a kind that misleads an audit. */
export const oddFont = (name) =>
  readFileSync(new URL(`../fixtures/fonts/${name}`, import.meta.url));
