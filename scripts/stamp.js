/** Remembers that a task is done, so that the next run need not start pnpm and turbo to learn it. */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const NO_INPUTS = new Set(["node_modules", "test"]);

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || NO_INPUTS.has(entry.name)) return [];
    return entry.isDirectory() ? filesIn(path) : [path];
  });
}

const digest = (files, describe) =>
  createHash("sha256")
    .update(
      files.map((file) => [file, describe(statSync(file, { throwIfNoEntry: false }))]).join("\n"),
    )
    .digest("hex");

/** Digests of the sources, manifests and lockfile, and of what was installed and built. */
function stateOf(root) {
  const workspace = ["packages", "apps", "scripts"].flatMap((name) => filesIn(join(root, name)));
  const settings = readdirSync(root).filter((name) => /\.(json|yaml)$/.test(name));
  const isBuilt = (file) => /[\\/]dist[\\/]/.test(file.slice(root.length));
  const sources = workspace.filter((file) => !isBuilt(file));
  return {
    // No tool can set ctime back, as copying and unpacking do with mtime.
    inputs: digest([...sources, ...settings.map((name) => join(root, name))], (stats) => [
      stats?.size,
      stats?.ctimeMs,
    ]),
    // Turbo may write the same outputs again for another task, so their times mean nothing.
    outputs: digest(
      [...workspace.filter(isBuilt), join(root, "node_modules/.pnpm/lock.yaml")],
      (stats) => stats?.size,
    ),
  };
}

/** Does the work, unless it was done under this name and no file has changed since. */
export function unlessDone(root, name, work) {
  const stamp = join(root, "node_modules/.cache/bezarc", Buffer.from(name).toString("hex"));
  const { inputs, outputs } = stateOf(root);
  const last = statSync(stamp, { throwIfNoEntry: false }) && readFileSync(stamp, "utf8");
  if (last === inputs + outputs) return;
  work();
  mkdirSync(dirname(stamp), { recursive: true });
  // With the inputs as they were before, so that an edit made meanwhile counts as a change.
  writeFileSync(stamp, inputs + stateOf(root).outputs);
}
