/** Giving one file new content, while its owner, mode and other names stay. */
import {
  accessSync,
  type BigIntStats,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { makeFolder, spareBeside } from "@bezarc/font-sources/internal";
import { destinationOf } from "./destination.js";

/** Steps for later. They are run last first. */
export interface Cleanup {
  onFailure: (() => void)[];
  always: (() => void)[];
}

/** Puts the new content in place. It is undoable if a later step may still fail. */
type PutInPlace = (undoable: boolean) => void;

const REFUSALS = ["EACCES", "EPERM", "EBUSY", "EXDEV", "EINVAL", "ENOTSUP", "EROFS"];

/** False if the system does not allow the step. Other failures are thrown. */
function allowed(step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (REFUSALS.includes((error as NodeJS.ErrnoException).code ?? "")) return false;
    throw error;
  }
}

/** The file is cut to length last, so that it keeps the room that its old content needs. */
function overwrite(file: string, content: Uint8Array | string): void {
  writeFileSync(file, content, { flag: "r+", flush: true });
  truncateSync(file, Buffer.byteLength(content));
}

function copyAttributes({ uid, gid, mode }: BigIntStats, file: string): void {
  const own = statSync(file, { bigint: true });
  if (own.uid !== uid || own.gid !== gid) chownSync(file, Number(uid), Number(gid));
  // After the owner, since a change of owner clears some bits.
  chmodSync(file, Number(mode) & 0o7777);
}

/** Writes the content beside its target, and gives the step that puts it in place. */
export function stage(path: string, content: Uint8Array | string, cleanup: Cleanup): PutInPlace {
  const target = destinationOf(path);
  const existing = statSync(target, { bigint: true, throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new Error("it is a folder");
  const temporary = spareBeside(target);
  const rename = () => renameSync(temporary, target);
  cleanup.always.push(() => rmSync(temporary, { force: true }));
  if (!existing) {
    makeFolder(dirname(target), cleanup.onFailure);
    writeFileSync(temporary, content, { flag: "wx" });
    return () => {
      rename();
      cleanup.onFailure.push(() => rmSync(target));
    };
  }

  accessSync(target, constants.W_OK);
  // Even where it cannot take the file's place, the copy is what would outlast a power cut.
  const alike = allowed(() => {
    writeFileSync(temporary, content, { flag: "wx", mode: 0o600, flush: true });
    copyAttributes(existing, temporary);
  });
  return (undoable) => {
    let old = undoable ? readFileSync(target) : undefined;
    // A rename would part hard links, and is refused for a file mounted into a container.
    const renamed = alike && existing.nlink === 1n && allowed(rename);
    cleanup.onFailure.push(() => old && overwrite(target, old));
    if (renamed) return;
    old ??= readFileSync(target);
    overwrite(target, content);
  };
}
