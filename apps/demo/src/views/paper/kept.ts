/** Keeps what was drawn for as long as it is asked for again, so that a drag builds only what it moves. */
export class Kept<Value> {
  readonly #entries = new Map<string, { layer: paper.Layer; value: Value }>();

  readonly #parent: paper.Layer;

  /** It lies above those that were made before it. */
  constructor(private readonly scope: paper.PaperScope) {
    this.#parent = new scope.Layer();
  }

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
        layer: this.#newLayer(),
        value: draw(subjects[i]),
      };
      this.#entries.set(key, entry);
      return entry.value;
    });
  }

  #newLayer(): paper.Layer {
    const layer = new this.scope.Layer();
    this.#parent.addChild(layer);
    layer.activate();
    return layer;
  }
}
