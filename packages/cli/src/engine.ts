/**
 * A run of seconds ends before most of what V8 optimises has paid for it, and a third of its CPU
 * time would go to the compiler. The flags are those of Node 20: later versions have a cheaper tier.
 */
import { setFlagsFromString } from "node:v8";

function setFlags(...flags: string[]): void {
  if (!process.versions.node.startsWith("20.")) return;
  for (const flag of flags) setFlagsFromString(flag);
}

export function compileLess(): void {
  setFlags(
    "--max-inlined-bytecode-size=100",
    "--no-turbo-inline-array-builtins",
    "--no-turbo-loop-peeling",
  );
}

/** For work of about a second. */
export function compileLeast(): void {
  setFlags("--no-turbo-inlining", "--interrupt-budget=1000000");
}
