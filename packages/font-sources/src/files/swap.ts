import { existsSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { located } from "./errors.js";
import { isFolder, isWithin, makeFolder, spareBeside } from "./paths.js";

/** A file or folder to put in place, and what makes it at a path that it is given. */
export type Replacement = [target: string, make: (path: string) => void];

const remove = (path: string) => rmSync(path, { recursive: true, force: true });

/**
 * A copy may replace only its own kind, and never an input. All paths are real ones.
 * @param folder If the copy is a folder: what it is called, and the file that marks one.
 */
export function checkTarget(
  target: string,
  inputs: string[],
  folder?: { noun: string; mark: string },
): void {
  const refuse = (cause: string) => located(new Error(`Cannot write here: ${cause}`), target);
  if (inputs.some((input) => isWithin(input, target) || isWithin(target, input))) {
    throw refuse("it overlaps the input");
  }
  if (!existsSync(target)) return;
  if (!folder && !statSync(target).isFile()) throw refuse("it is not a file");
  const isEmpty = isFolder(target) && readdirSync(target).length === 0;
  if (folder && !isEmpty && !existsSync(join(target, folder.mark)))
    throw refuse(`something other than a ${folder.noun} is there`);
}

/** Puts all the entries in place or none. Each is made beside its target, and then renamed. */
export function swapIn(entries: Replacement[]): void {
  const undo: (() => void)[] = [];
  const rename = (from: string, to: string) => {
    renameSync(from, to);
    undo.push(() => renameSync(to, from));
  };
  const steps = entries.map(([target, make]) => ({
    target,
    make,
    fresh: spareBeside(target),
    old: spareBeside(target),
  }));
  let current = "";
  try {
    for (const { target, make, fresh } of steps) {
      current = target;
      makeFolder(dirname(target), undo);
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
