import { giveBack } from "./ascii.js";
import { printSum } from "./numbers.js";
import { copyWriteOptions, type PathDataOptions, type WriteOptions } from "./options.js";
import { Rewrite } from "./output.js";
import { isPathDataError, type OnError, PathScanner } from "./scanner.js";
import { writeArc } from "./write-arc.js";

/** The options of `unarc`. */
export interface UnarcOptions extends WriteOptions, PathDataOptions {}

/** A range of the input, and the range of the output that replaces it. */
export type TextChange = [start: number, end: number, newStart: number, newEnd: number];

/** The commands whose last control point an S or a T reflects. */
const REFLECTED: Record<string, string | undefined> = { s: "csC", t: "qtQ" };

class Rewriter {
  private readonly scanner: PathScanner;
  private readonly output: Rewrite;
  /** The input is in the output up to here. */
  private copied = 0;
  /** The last command of the output. */
  private written = "";
  /** The last command of the input, if it was rewritten. */
  private replaced = "";
  private previousEnd = 0;

  constructor(
    private readonly d: string,
    private readonly options: WriteOptions,
    private readonly onError: OnError | undefined,
    private readonly changes: TextChange[] | undefined,
  ) {
    this.scanner = new PathScanner(d);
    this.output = new Rewrite(this.scanner.buffer);
  }

  run(): string {
    const { scanner } = this;
    try {
      while (scanner.next()) {
        if (scanner.command === "a") this.replaceArc();
        else if (this.replaced === "") this.written = scanner.command;
        else this.followRewritten();
        this.previousEnd = scanner.end;
      }
    } catch (error) {
      if (!this.onError || !isPathDataError(error)) throw error;
      this.restoreLetter();
      this.onError(error);
    }
    giveBack(scanner.buffer);
    return this.output.finish() + this.d.slice(this.copied);
  }

  private replaceArc(): void {
    const { scanner } = this;
    const newStart = this.open();
    const letter = writeArc(this.output, scanner, this.options);
    // With nothing in its place, the arc's trailing comma would have no number to follow.
    const next = scanner.skip(scanner.end, letter === "");
    const hasComma = letter === "" && next > scanner.skip(scanner.end, false);
    this.close(newStart, hasComma ? next : scanner.end);
    this.written = letter || this.written;
    this.replaced = "a";
  }

  private followRewritten(): void {
    const { command, relative, x0, y0, starts, ends } = this.scanner;
    if (this.replaced !== "a" || !REFLECTED[command]?.includes(this.written)) {
      this.restoreLetter();
      this.written = command;
      this.replaced = "";
      return;
    }
    // After an arc, the first control point of an S or a T was the current point.
    const letter = command === "s" ? "c" : "q";
    const newStart = this.open();
    this.output.text(
      relative ? `${letter}0 0` : `${letter.toUpperCase()}${printSum(x0)} ${printSum(y0)}`,
    );
    this.output.copyNumber(starts[0], ends[0]);
    this.close(newStart, ends[0]);
    this.written = letter;
    this.replaced = command;
  }

  /** A segment without a letter must not take on that of the rewritten one before it. */
  private restoreLetter(): void {
    const { implicit, relative, start } = this.scanner;
    if (this.replaced === "" || !implicit) return;
    const newStart = this.open();
    this.output.text(relative ? this.replaced : this.replaced.toUpperCase());
    this.close(newStart, start);
  }

  /** Copies up to where the segment's letter is or would be, which is in place of any comma. */
  private open(): number {
    const { scanner, copied } = this;
    const start = Math.max(
      copied,
      scanner.implicit ? scanner.skip(this.previousEnd, false) : scanner.start,
    );
    this.output.copy(copied, start);
    this.copied = start;
    return this.output.length;
  }

  /** Takes what was written since `open` in place of the input up to `end`. */
  private close(newStart: number, end: number): void {
    this.changes?.push([this.copied, end, newStart, this.output.length]);
    this.copied = end;
  }
}

/** `unarc` for options that have been checked. It lists what it changed in `changes`, if given. */
export const rewriteArcs = (
  d: string,
  options: WriteOptions,
  onError?: OnError,
  changes?: TextChange[],
): string => new Rewriter(d, options, onError, changes).run();

/**
 * Replaces the arcs in SVG path data by Bézier curves. Every other byte stays as written, except
 * for an S or T after an arc whose meaning would change.
 * @throws SyntaxError with an `offset` for broken data, unless there is an `onError`.
 * @throws RangeError or TypeError for bad options.
 */
export function unarc(d: string, options: UnarcOptions = {}): string {
  return rewriteArcs(d, copyWriteOptions(options), options.onError);
}
