/** Stored hints, which belong to one outline and go stale with any other. */
import type { Drawing } from "./family.js";

const MOST_NAMED = 12;

/** Follows one master through an edit, to tell whose hints it spoils. */
export class HintWatch {
  readonly #hinted: string[] = [];
  readonly #changed = new Set<string>();
  /** For each glyph, those that have it as a component. */
  readonly #users = new Map<string, string[]>();

  constructor(readonly master: string) {}

  see(drawing: Drawing, changed: boolean): void {
    if (drawing.hasHints) this.#hinted.push(drawing.name);
    if (changed) this.#changed.add(drawing.name);
    for (const base of drawing.components) {
      if (!this.#users.get(base)?.push(drawing.name)) this.#users.set(base, [drawing.name]);
    }
  }

  warnings(): string[] {
    // A set's loop reaches what is added on the way, so components of components count too.
    const changed = new Set(this.#changed);
    for (const name of changed) for (const user of this.#users.get(name) ?? []) changed.add(user);
    const stale = this.#hinted.filter((name) => changed.has(name));
    if (stale.length === 0) return [];
    const more = stale.length > MOST_NAMED ? ` and ${stale.length - MOST_NAMED} more` : "";
    const names = stale.slice(0, MOST_NAMED).join(", ") + more;
    return [`${this.master}: the stored hints of ${names} go stale, so hint them again`];
  }
}
