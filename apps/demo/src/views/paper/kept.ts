/** Keeps what was drawn for as long as it is asked for again, so that a drag builds only what it moves. */
export class Kept<Value> {
  readonly #entries = new Map<string, { layer: paper.Layer; value: Value }>();

  constructor(private readonly scope: paper.PaperScope) {}

  /**
   * Draws the subjects that are new, each on a layer of its own, and removes those that are gone.
   * @param subjects All that their drawings depend on, as plain data.
   */
  show<Subject>(subjects: Subject[], draw: (subject: Subject) => Value): Value[] {
    const keys = subjects.map((subject) => JSON.stringify(subject));
    const wanted = new Set(keys);
    for (const [key, { layer }] of this.#entries) {
      if (wanted.has(key)) continue;
      layer.remove();
      this.#entries.delete(key);
    }
    return keys.map((key, i) => {
      const entry = this.#entries.get(key) ?? {
        layer: new this.scope.Layer(),
        value: draw(subjects[i]),
      };
      this.#entries.set(key, entry);
      entry.layer.bringToFront();
      return entry.value;
    });
  }
}
