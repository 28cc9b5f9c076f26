import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { unlessDone } from "./stamp.js";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(`${root}${folder}/package.json`, "utf8"));

/** Runs the pinned pnpm, which need not be installed. Its output shows only if it fails. */
export function pnpm(...args) {
  const shell = process.platform === "win32";
  const { status, stdout, stderr, error } = spawnSync(
    "npx",
    ["-y", manifestOf(".").packageManager, ...args].map((arg) => (shell ? `"${arg}"` : arg)),
    {
      cwd: root,
      shell,
      encoding: "utf8",
      maxBuffer: Infinity,
      stdio: ["ignore", "pipe", "pipe"],
      env: {
        ...process.env,
        npm_config_loglevel: "warn",
        TURBO_TELEMETRY_DISABLED: "1",
        TURBO_NO_UPDATE_NOTIFIER: "1",
      },
    },
  );
  if (status === 0) return;
  console.error(error?.message ?? stdout + stderr);
  process.exit(1);
}

/** Installs what is missing, and runs a task in the packages that a turbo filter names. */
export function ready(task = "build", filter = "./packages/*") {
  if (!existsSync(`${root}node_modules/.pnpm`)) {
    console.error("Installing and building, which is needed only once…");
    pnpm("install", "--frozen-lockfile", "--config.confirmModulesPurge=false");
  }
  unlessDone(root, `${task} ${filter}`, () => pnpm("run", "turbo", task, `--filter=${filter}`));
}
