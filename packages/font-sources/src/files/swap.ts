import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { located } from "./errors.js";
import { isFolder } from "./paths.js";

/** A file or folder to put in place, and what makes it at a path that it is given. */
export type Entry = [target: string, make: (path: string) => void];

const remove = (path: string) => rmSync(path, { recursive: true, force: true });

/** Puts all the entries in place or none. Each is made beside its target, and then renamed. */
export function swapIn(entries: Entry[]): void {
  const undo: (() => void)[] = [];
  const spare = (target: string) =>
    join(dirname(target), `.bezarc-${randomBytes(6).toString("hex")}.tmp`);
  const rename = (from: string, to: string) => {
    renameSync(from, to);
    undo.push(() => renameSync(to, from));
  };
  // Node's recursive form would try for ever in a folder that takes no entries, such as /proc.
  const makeFolder = (folder: string) => {
    if (isFolder(folder) || dirname(folder) === folder) return;
    makeFolder(dirname(folder));
    mkdirSync(folder);
    undo.push(() => remove(folder));
  };
  const steps = entries.map(([target, make]) => ({
    target,
    make,
    fresh: spare(target),
    old: spare(target),
  }));
  let current = "";
  try {
    for (const { target, make, fresh } of steps) {
      current = target;
      makeFolder(dirname(target));
      undo.push(() => remove(fresh));
      make(fresh);
    }
    for (const { target, fresh, old } of steps) {
      current = target;
      if (existsSync(target)) rename(target, old);
      rename(fresh, target);
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw located(error, current);
  }
  for (const { old } of steps) remove(old);
}
