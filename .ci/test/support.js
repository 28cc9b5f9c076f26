import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { root } from "../../scripts/pnpm.js";

export const TSC = `"${root}node_modules/.bin/tsc" --noEmit --pretty false --strict --skipLibCheck --module nodenext`;

/** Without what the outer `npm run` put there, as in a user's own shell. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(config_(local_prefix|loglevel|user_agent)|package|lifecycle)|INIT_CWD|NODE_PATH|VITEST|NODE_ENV)/.test(
        name,
      ),
  ),
);

/** Runs a shell command, which must succeed, and gives its output. */
export function sh(command, cwd) {
  const { status, stdout, stderr } = spawnSync("bash", ["-eo", "pipefail", "-c", command], {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  expect(status, `${command}\n${stdout.slice(-4000)}${stderr.slice(-4000)}`).toBe(0);
  return stdout;
}

/** The fenced blocks of one language in a Markdown file. */
export const blocksIn = (file, language) =>
  [
    ...readFileSync(file, "utf8").matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms")),
  ].map(([, code]) => code);
