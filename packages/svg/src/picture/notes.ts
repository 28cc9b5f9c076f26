import { type Element, type Warning, warningOf } from "../document/element.js";
import type { Unsupported } from "./types.js";

/** What a reading leaves out or has to choose. Only the first note of each kind is kept. */
export class Notes {
  readonly missing: Unsupported[] = [];
  readonly warnings: Warning[] = [];
  readonly #told = new Set<string>();

  /** @param extent Where it may paint. Each of these is kept, since only some may be visible. */
  unsupported(element: Element, what: string, extent?: Unsupported["extent"]): undefined {
    if (extent) this.missing.push({ ...warningOf(element, what), extent });
    else if (this.#isNew(what)) this.missing.push(warningOf(element, what));
  }

  warn(element: Element, what: string): undefined {
    if (this.#isNew(what)) this.warnings.push(warningOf(element, what));
  }

  #isNew(what: string): boolean {
    if (this.#told.has(what)) return false;
    this.#told.add(what);
    return true;
  }
}
