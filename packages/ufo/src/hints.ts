/** Stored hints, which belong to one outline and go stale with any other. */
import { childrenOf } from "./files/xml.js";
import type { Glif } from "./glif.js";

/** Such as public.postscript.hints, public.truetype.instructions and com.fontlab.hintData. */
const HINT_KEY = /hint|truetype\.instructions|ttprogram|\.tth$/i;
const MOST_NAMED = 12;

function hasHints({ xml }: Glif): boolean {
  const dicts = childrenOf(xml.root, "lib").flatMap((lib) => childrenOf(lib, "dict"));
  return dicts.some((dict) => childrenOf(dict, "key").some(({ text }) => HINT_KEY.test(text)));
}

/** Follows one master through an edit, to tell whose hints it spoils. */
export class HintWatch {
  readonly #hinted: string[] = [];
  readonly #changed = new Set<string>();
  /** For each glyph, those that have it as a component. */
  readonly #users = new Map<string, string[]>();

  constructor(readonly master: string) {}

  see(glif: Glif, changed: boolean): void {
    if (hasHints(glif)) this.#hinted.push(glif.name);
    if (changed) this.#changed.add(glif.name);
    for (const base of glif.components) {
      if (!this.#users.get(base)?.push(glif.name)) this.#users.set(base, [glif.name]);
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
