/** Stored hints, which belong to one outline and go stale with any other. */
import { groupBy } from "@bezarc/core/internal";
import type { SourceDrawing } from "./family.js";

const MOST_NAMED = 12;

/** Follows one master through an edit, to tell whose hints it spoils. */
export class HintWatch {
  readonly #hinted: string[] = [];
  readonly #changed = new Set<string>();
  readonly #composites: Pick<SourceDrawing, "name" | "components">[] = [];

  constructor(readonly master: string) {}

  see({ name, hasHints, components }: SourceDrawing, changed: boolean): void {
    if (hasHints) this.#hinted.push(name);
    if (changed) this.#changed.add(name);
    if (components.length > 0) this.#composites.push({ name, components });
  }

  warnings(): string[] {
    const users = groupBy(this.#composites, ({ components }) => components);
    // A set's loop reaches what is added on the way, so components of components count too.
    const changed = new Set(this.#changed);
    for (const name of changed) for (const user of users.get(name) ?? []) changed.add(user.name);
    const stale = this.#hinted.filter((name) => changed.has(name));
    if (stale.length === 0) return [];
    const more = stale.length > MOST_NAMED ? ` and ${stale.length - MOST_NAMED} more` : "";
    const names = stale.slice(0, MOST_NAMED).join(", ") + more;
    return [`${this.master}: the stored hints of ${names} go stale, so hint them again`];
  }
}
