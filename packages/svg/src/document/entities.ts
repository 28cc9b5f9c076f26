/** The general entities that a document declares in its own DOCTYPE. */

/** The characters that all references together may expand to. */
const MOST_EXPANSION = 16 * 2 ** 20;
const MOST_DEPTH = 32;

const PREDEFINED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
export const REFERENCE = /&([^\s&;]+);/g;
const DECLARATION = /<!--.*?-->|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/gs;

export class Entities {
  /** An external entity has no value, since nothing outside the file is ever loaded. */
  readonly #declared = new Map<string, string | undefined>();
  readonly #expanded = new Map<string, string>();
  #total = 0;

  /** Reads the declarations, and gives their names. */
  declare(doctype: string): string[] {
    for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
      if (name && !PREDEFINED.has(name) && !this.#declared.has(name)) {
        this.#declared.set(name, double ?? single);
      }
    }
    return [...this.#declared.keys()];
  }

  /** Whether an entity stands for markup or for another file, and so cannot be read as text. */
  isOpaque(name: string): boolean {
    return this.#declared.get(name) === undefined || this.expand(name).includes("<");
  }

  /** The text of a reference such as `amp` or `#32`, counted against the limit. */
  expand(name: string, depth = 0): string {
    if (name[0] === "#") {
      const point = Number(name.replace("#x", "0x").replace("#", ""));
      return point >= 0 && point <= 0x10ffff ? String.fromCodePoint(Math.floor(point)) : "";
    }
    if (depth > MOST_DEPTH) {
      throw new RangeError(
        `Entities refer to themselves or nest beyond the limit of ${MOST_DEPTH}`,
      );
    }
    const text =
      PREDEFINED.get(name) ??
      this.#expanded.get(name) ??
      (this.#declared.get(name) ?? "").replace(REFERENCE, (_, inner) =>
        this.expand(inner, depth + 1),
      );
    this.#expanded.set(name, text);
    this.#total += text.length;
    if (this.#total > MOST_EXPANSION) {
      throw new RangeError("Entities expand beyond the limit of 16 MiB");
    }
    return text;
  }
}
