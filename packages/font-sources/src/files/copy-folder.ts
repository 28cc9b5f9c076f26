import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isWithin, realPathOf } from "./paths.js";

/**
 * Copies a folder, given by its real path. No link is followed: each is made again, and leads to
 * the copy of what it led to, or to the same thing outside.
 * @param changes New contents, by real path.
 * @param noun What warnings call the folder.
 * @returns Warnings.
 */
export function copyFolder(
  root: string,
  copy: string,
  changes: Map<string, Uint8Array>,
  noun: string,
): string[] {
  const warnings: string[] = [];
  const visit = (folder: string, target: string) => {
    mkdirSync(target);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const [from, to] = [join(folder, entry.name), join(target, entry.name)];
      const content = changes.get(from);
      if (content) writeFileSync(to, content);
      else if (entry.isFile()) copyFileSync(from, to);
      else if (entry.isDirectory()) visit(from, to);
      else if (entry.isSymbolicLink()) {
        const goal = realPathOf(from) ?? resolve(folder, readlinkSync(from));
        const inside = isWithin(root, goal);
        symlinkSync(inside ? relative(dirname(from), goal) || "." : goal, to);
        if (!inside) warnings.push(`${from} is a link out of the ${noun}, and so is its copy`);
      } else warnings.push(`${from} is no file or folder, and is not copied`);
    }
  };
  visit(root, copy);
  return warnings;
}
