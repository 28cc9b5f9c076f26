/** What a <use> draws is a tree of its own, in which no selector sees the original's surroundings. */
import { createElement, type Element } from "../document/element.js";
import type { Reading } from "./reading.js";

export class Copies {
  readonly #copies = new Map<Element, Element>();

  constructor(private readonly reading: Reading) {}

  /** One copy serves every <use>. Without rules, the original does. */
  of(target: Element): Element {
    if (this.reading.properties.styles.rules.length === 0) return target;
    const copy = this.#copies.get(target) ?? this.#copy(target, createElement("", {}, undefined));
    this.#copies.set(target, copy);
    return copy;
  }

  #copy(element: Element, parent: Element): Element {
    this.reading.countElement();
    const copy: Element = { ...element, parent, previous: parent.children.at(-1), children: [] };
    parent.children.push(copy);
    for (const child of element.children) this.#copy(child, copy);
    return copy;
  }
}
