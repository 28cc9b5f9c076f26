/** Where a path leads, also before there is a file. */
import { readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { UsageError } from "../errors.js";
import { identityOf, statOf } from "./find.js";

const MOST_LINKS = 40;
const DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid}(?:/task/\\d+)?)/fd/(\\d+)$`);

function attempt(look: () => string): string | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** The path at the end of all links. It stops at a descriptor, whose file is not ours to replace. */
export function destinationOf(path: string, links = 0): string {
  const parent = dirname(path);
  if (parent === path || links > MOST_LINKS) return resolve(path);
  const folder = attempt(() => realpathSync.native(parent)) ?? destinationOf(parent, links);
  const place = join(folder, basename(path));
  const link = DESCRIPTOR.test(place) ? undefined : attempt(() => readlinkSync(place));
  if (link === undefined) return place;
  // `join` would cancel a ".." against a name that may be a link itself.
  return destinationOf(isAbsolute(link) ? link : folder + sep + link, links + 1);
}

/** The open descriptor that a path such as /dev/stdout stands for. */
export function descriptorOf(path: string): number | undefined {
  const [, digits] = DESCRIPTOR.exec(destinationOf(path)) ?? [];
  return digits === undefined ? undefined : Number(digits);
}

/** A device, a pipe or a descriptor: what is written is added to it, and replaces nothing. */
export function isStream(path: string): boolean {
  const stats = statOf(path);
  if (stats?.isDirectory()) return false;
  return (stats !== undefined && !stats.isFile()) || descriptorOf(path) !== undefined;
}

/** The same for all paths that would write one file. */
export const placeOf = (path: string): string => identityOf(path) ?? destinationOf(path);

function isStored(path: string): boolean {
  const stats = statOf(path);
  return stats !== undefined && (stats.isFile() || stats.isDirectory());
}

/** @throws UsageError if an output is one of the inputs, under any name. */
export function checkNotInputs(outputs: string[], inputs: string[], hint = ""): void {
  const stored = outputs.filter(isStored);
  // New outputs are the usual case, and spare a look at thousands of inputs.
  const files = new Set(stored.length > 0 ? inputs.map(identityOf) : []);
  const clash = stored.find((output) => files.has(identityOf(output)));
  if (clash !== undefined) throw new UsageError(`${clash} is an input${hint}`);
}
