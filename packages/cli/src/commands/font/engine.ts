import { setFlagsFromString } from "node:v8";

const SHORT_BUILD = 1000;

/**
 * A short build ends before most of what V8 optimises has paid for it, and a third of its CPU time
 * would go to the compiler. The flags are those of Node 20: later versions have a cheaper tier.
 */
export function tuneEngineFor(icons: number): void {
  if (icons > SHORT_BUILD || !process.versions.node.startsWith("20.")) return;
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--interrupt-budget=1000000");
}
