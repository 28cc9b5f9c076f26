import { basename, resolve } from "node:path";
import { isFontSource, readSources } from "@bezarc/font-sources";
import {
  audit,
  auditProof,
  type FontAudit,
  type InstanceKinkAudit,
  type KinkAudit,
} from "@bezarc/opentype";
import { about, UsageError } from "../errors.js";
import { writeFiles } from "../io/write.js";
import { clearProgress, counted, printable, progress, say } from "../terminal.js";
import { openFont } from "./audit/font.js";
import { degreesOf, instanceOf, placeOf, shareOf, textOf } from "./audit/text.js";
import { checkOutside, checkProofName } from "./proof/target.js";

interface AuditFlags {
  top: number;
  json?: boolean;
  html?: string;
  maxKink?: number;
  maxJump?: number;
  face?: string;
}

function checkFlags(path: string, { top, json, html, maxKink = 0, maxJump = 0, face }: AuditFlags) {
  if (!(Number.isInteger(top) && top >= 0)) {
    throw new UsageError(`--top must be a whole number, not ${top}`);
  }
  if (maxKink < 0) throw new UsageError(`--max-kink must be 0 or more, not ${maxKink}`);
  if (maxJump < 0) throw new UsageError(`--max-jump must be 0 or more, not ${maxJump}`);
  if (maxJump > 1) say(`warning: --max-jump is a share, so ${maxJump} lets all pass. 0.1 is 10%`);
  if (face !== undefined && isFontSource(path)) {
    throw new UsageError("--face is for a font collection, and not for sources");
  }
  if (html === "-" && json) throw new UsageError("--json and --html - would share standard output");
  if (html !== undefined) checkProofName(html, [path]);
}

async function open(path: string, { face, html }: AuditFlags) {
  if (!isFontSource(path)) {
    return openFont(path, face).catch((error: unknown) => {
      throw error instanceof UsageError ? error : about(path, error);
    });
  }
  // Its errors name their files.
  const font = readSources(path);
  const ufos = font.masters.map(({ ufo }) => ufo);
  if (html !== undefined) checkOutside(html, ufos);
  return { font, notes: [] };
}

/** In milliseconds. */
const LOG_INTERVAL = 5000;

/** A large font takes long enough that a log, too, should show that the work goes on. */
function auditProgress(): (done: number, total: number) => void {
  if (process.stderr.isTTY) return progress("glyph");
  let due = performance.now() + LOG_INTERVAL;
  return (done, total) => {
    if (performance.now() < due) return;
    due = performance.now() + LOG_INTERVAL;
    say(`${done} of ${counted(total, "glyph")}`);
  };
}

/** The tables rank by what shows, so they need not hold what exceeds a limit. These lines do. */
function excesses({ kinks, instanceKinks, jumps }: FontAudit, flags: AuditFlags): string[] {
  const { maxKink = Infinity, maxJump = Infinity, top } = flags;
  const wide = [...kinks, ...instanceKinks]
    .filter(({ degrees }) => degrees > maxKink)
    .sort((a, b) => b.shift - a.shift);
  const steep = jumps.filter(({ share }) => share > maxJump);
  const whereIs = (kink: KinkAudit | InstanceKinkAudit) =>
    "masters" in kink ? instanceOf(kink) : placeOf(kink);
  const lines = [
    ...wide.slice(0, top).map((kink) => `${whereIs(kink)}: a kink of ${degreesOf(kink)}`),
    ...steep.slice(0, top).map((jump) => `${placeOf(jump)}: a jump of ${shareOf(jump)}`),
  ];
  if (wide.length > 0) lines.push(`${counted(wide.length, "kink")} over --max-kink ${maxKink}`);
  if (steep.length > 0) lines.push(`${counted(steep.length, "jump")} over --max-jump ${maxJump}`);
  return lines;
}

export async function run(path: string, flags: AuditFlags): Promise<void> {
  checkFlags(path, flags);
  const { top, json, html, maxKink, maxJump } = flags;
  const { font, notes } = await open(path, flags);
  const report = audit(font, { onProgress: auditProgress() });
  report.notes.unshift(...notes);
  clearProgress();

  if (html !== "-") {
    const text = json ? `${JSON.stringify(report)}\n` : printable(textOf(report, top));
    await writeFiles([["-", text]]);
  }
  // A binary font may be sound and only beyond opentype.js, but a limit cannot vouch for it then.
  const limited = (maxKink ?? maxJump) !== undefined;
  const strict = limited || "masters" in font || report.unreadable.length === report.glyphCount;
  for (const { glyph, master, reason } of report.unreadable) {
    const kind = strict ? "error" : "warning";
    say(
      `${path}: ${kind}: the glyph ${glyph}${master ? ` in ${master}` : ""} is left out: ${reason}`,
    );
  }
  const lines = excesses(report, flags);
  for (const line of lines) say(`${path}: ${line}`);
  if (lines.length > 0 || (strict && report.unreadable.length > 0)) process.exitCode = 1;

  if (html === undefined) return;
  const title = path === "-" ? "Standard input" : basename(resolve(path));
  await writeFiles([[html, auditProof(font, report, { title, top })]]);
}
