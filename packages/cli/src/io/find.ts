import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

export const SVG_EXTENSION = /\.svgz?$/i;

/** Undefined for a path that cannot be looked at. Reading it will then say why. */
export function statOf(path: string) {
  try {
    return statSync(path, { bigint: true });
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

/**
 * The SVG files in a folder and below, relative to it and in order. Links to folders are not
 * followed. Hidden folders and the ._ files that macOS leaves in archives are passed over.
 * @param except The identity of a folder to stay out of.
 * @throws if there are none.
 */
export function svgFilesIn(folder: string, except?: string): string[] {
  const files = walk(folder, except);
  if (files.length === 0) throw new Error("The folder holds no .svg or .svgz file");
  return files;
}

function walk(folder: string, except: string | undefined): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
  return entries.flatMap((entry) => {
    const { name } = entry;
    if (!entry.isDirectory())
      return SVG_EXTENSION.test(name) && !name.startsWith("._") ? [name] : [];
    const inner = join(folder, name);
    if (name.startsWith(".") || identityOf(inner) === except) return [];
    return walk(inner, except).map((file) => join(name, file));
  });
}
