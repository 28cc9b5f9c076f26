import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, realpathSync, rmdirSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { located } from "./errors.js";

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** Makes a folder and those above it. For each that is new, `undo` gets the step that removes it. */
export function makeFolder(folder: string, undo: (() => void)[]): void {
  if (isFolder(folder) || dirname(folder) === folder) return;
  makeFolder(dirname(folder), undo);
  try {
    // Not recursive: Node would try for ever in a folder that takes no entries, such as /proc.
    mkdirSync(folder);
    undo.push(() => rmdirSync(folder));
  } catch (error) {
    // Another run may have made it meanwhile.
    if (!isFolder(folder)) throw error;
  }
}

/** An unused name in the same folder, from which a rename is atomic. */
export const spareBeside = (path: string): string =>
  join(dirname(path), `.bezarc-${randomBytes(6).toString("hex")}.tmp`);

/** Whether a real path is a real folder, or lies below it. */
export const isWithin = (folder: string, path: string): boolean =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** A path with no links in it, or undefined if nothing is there. */
export function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw located(error, path);
  }
}

/** Whether a name can only mean an entry of the folder that it is joined to. */
export const isPlainName = (name: string): boolean => !/^\.{0,2}$|[/\\\0]/.test(name);

/** The folder of a UFO or a package. Every file of it is found through it, so that none is found outside. */
export class Folder {
  readonly #real: string;

  constructor(
    readonly path: string,
    readonly noun = "UFO",
  ) {
    const real = realPathOf(path);
    if (real === undefined) throw located(new Error("There is no such folder"), path);
    this.#real = real;
  }

  /**
   * The path of something inside, or undefined if it is not there.
   * @throws if a link leads outside.
   */
  find(...names: string[]): string | undefined {
    const path = join(this.path, ...names);
    const real = realPathOf(path);
    if (real === undefined) return undefined;
    if (isWithin(this.#real, real)) return path;
    throw located(new Error(`A link leads outside the ${this.noun}, and is not followed`), path);
  }

  /** As `find`, for what must be there. */
  get(...names: string[]): string {
    const path = this.find(...names);
    if (path !== undefined) return path;
    throw located(new Error("It is missing"), join(this.path, ...names));
  }
}

/** Where a path leads, whether or not anything is there yet. */
export function placeOf(path: string): string {
  return realPathOf(path) ?? join(placeOf(dirname(path)), basename(path));
}
