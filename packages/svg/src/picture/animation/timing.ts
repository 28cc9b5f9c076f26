/** When the animation elements of a document run, if nobody touches the picture. */
import type { Element } from "../../document/element.js";

export const ENDLESS = "has an animation with no end, which is ignored";
export const WAITING = "has an animation that waits for an event, which is ignored";
export const PARTWAY = "has an animation whose end cannot be told";

const SECONDS: Record<string, number> = { ms: 0.001, s: 1, min: 60, h: 3600 };

/** A clock value in seconds. Undefined if it is none. */
function secondsOf(text = ""): number | undefined {
  const [, sign, clock, unit = "s"] =
    /^\s*([+-]?)\s*((?:\d+:){0,2}\d*\.?\d+)(ms|s|min|h)?\s*$/.exec(text) ?? [];
  const count = clock?.split(":").reduce((sum, part) => 60 * sum + Number(part), 0);
  return count === undefined ? undefined : (sign === "-" ? -count : count) * SECONDS[unit];
}

/** An animation's last run. It begins at Infinity if runs keep starting one another. */
interface Playing {
  begin: number;
  end: number;
  /** How often it plays: 0 if it has no duration, and so stays as it starts. */
  times: number;
}

const FOREVER: Playing = { begin: Infinity, end: Infinity, times: Infinity };

export class Timeline {
  readonly #runs = new Map<Element, Playing | undefined>();

  constructor(private readonly resolve: (url?: string) => Element | undefined) {}

  /** Undefined if it never begins. */
  runOf(animation: Element): Playing | undefined {
    if (this.#runs.has(animation)) return this.#runs.get(animation);
    // Whatever asks for it in the meantime is part of a loop.
    this.#runs.set(animation, FOREVER);
    const run = this.#lastRun(animation);
    this.#runs.set(animation, run);
    return run;
  }

  #lastRun({ attributes }: Element): Playing | undefined {
    const begins = this.#timesIn(attributes.begin?.trim() || "0");
    if (begins.length === 0) return undefined;
    const begin = begins.reduce((a, b) => Math.max(a, b));
    if (begin === Infinity) return FOREVER;
    const { dur, repeatCount, repeatDur, end: ends = "" } = attributes;
    const once = secondsOf(dur) || Infinity;
    const count =
      repeatCount?.trim() === "indefinite" ? Infinity : Number(repeatCount) || undefined;
    const limit = repeatDur?.trim() === "indefinite" ? Infinity : secondsOf(repeatDur) || undefined;
    const length = Math.min(once * (count ?? (limit ? Infinity : 1)), limit ?? Infinity);
    const end = this.#timesIn(ends).reduce(
      (first, each) => (each > begin ? Math.min(first, each) : first),
      begin + length,
    );
    if (end <= 0 && begin < 0) return undefined;
    return { begin, end, times: once === Infinity ? 0 : (end - begin) / once };
  }

  /** The offsets in a list, and the times that follow other animations. Events never come. */
  #timesIn(list: string): number[] {
    return list.split(";").flatMap((text) => {
      const [, id, edge, offset] = /^\s*(.+)\.(begin|end)\s*([+-].*)?$/s.exec(text) ?? [];
      if (!id) return secondsOf(text) ?? [];
      const other = this.resolve(`#${id.replaceAll("\\", "")}`);
      const run = other && this.runOf(other);
      if (!run || (run !== FOREVER && edge === "end" && run.end === Infinity)) return [];
      return (edge === "end" ? run.end : run.begin) + (secondsOf(offset) ?? 0);
    });
  }
}
