/** Everything that is not a result goes to standard error. */
import type { Warning } from "@bezarc/svg";

const CLEAR_LINE = "\r\x1b[K";
/** In milliseconds. Quick work shows no progress. */
const QUIET_START = 300;
const INTERVAL = 100;

let progressShown = false;

/** Names and snippets from files must not drive the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, "\ufffd");

export function clearProgress(): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
}

export function say(line: string): void {
  clearProgress();
  process.stderr.write(`${printable(line)}\n`);
}

export function sayAbout(file: string, { message, line }: Warning, kind: string): void {
  say(`${file}: ${line ? `line ${line}: ` : ""}${kind}: ${message}`);
}

/** Gives the function that shows how far the work has come, on a terminal only. */
export function progress(noun: string): (done: number, total: number) => void {
  let due = performance.now() + QUIET_START;
  return (done, total) => {
    if (!process.stderr.isTTY || performance.now() < due) return;
    due = performance.now() + INTERVAL;
    process.stderr.write(`${CLEAR_LINE}${done} of ${counted(total, noun)}`);
    progressShown = true;
  };
}

/** Not toLocaleString, whose first call loads the locale data. */
export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, noun: string): string =>
  `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;

export function figure(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

export const percent = (share: number): string => `${figure(100 * share)}%`;

/** Columns padded to their widest cell. */
export function table(rows: string[][]): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  return rows
    .map((row) =>
      row
        .map((cell, i) => cell.padEnd(widths[i]))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
