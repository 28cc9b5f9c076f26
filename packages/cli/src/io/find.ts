import { type Dirent, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

export const SVG_EXTENSION = /\.svgz?$/i;

/** Undefined for a path that cannot be looked at. Reading it will then say why. */
export function statOf(path: string) {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

/** The same for every name and link of one file. */
export function identityOf(path: string): string | undefined {
  const stats = statOf(path);
  return stats && `${stats.dev}:${stats.ino}`;
}

/** Told of a subfolder that cannot be listed, or of a pipe or device with the name of an SVG file. */
type Unreadable = (path: string, error: unknown) => void;

/**
 * The SVG files in a folder and below, relative to it and in order. Links to folders are not
 * followed. Hidden folders and the ._ files that macOS leaves in archives are passed over.
 * @param except The identity of a folder to stay out of.
 * @throws if there are none.
 */
export function svgFilesIn(folder: string, unreadable: Unreadable, except?: string): string[] {
  const files = walk(folder, unreadable, except);
  if (files.length === 0) throw new Error("The folder holds no .svg or .svgz file");
  return files;
}

function walk(folder: string, unreadable: Unreadable, except: string | undefined): string[] {
  const filesOf = (entry: Dirent): string[] => {
    const { name } = entry;
    const path = join(folder, name);
    if (entry.isDirectory()) {
      if (name.startsWith(".") || (except && identityOf(path) === except)) return [];
      return walk(path, unreadable, except).map((file) => join(name, file));
    }
    if (!SVG_EXTENSION.test(name) || name.startsWith("._")) return [];
    const stats = entry.isFile() ? undefined : statOf(path);
    if (!stats || stats.isFile()) return [name];
    if (stats.isDirectory()) return [];
    // Reading a pipe that nobody writes would never end.
    throw new Error("It is a pipe or a device, not a file");
  };
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      try {
        return filesOf(entry);
      } catch (error) {
        unreadable(join(folder, entry.name), error);
        return [];
      }
    });
}
