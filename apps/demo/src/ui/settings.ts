import { h } from "./dom.js";

/** A longer value is kept in the page but not in its address. */
const LONGEST = 4000;

/** A view's settings, which live in the URL as `#view?name=value`, and the controls for them. */
export class Settings<Name extends string> {
  readonly #view: string;
  readonly #defaults: Record<Name, string>;
  readonly #values: Record<Name, string>;
  readonly #onChange: () => void;
  #pending = false;

  constructor(view: string, defaults: Record<Name, string>, onChange: () => void) {
    const given = new URLSearchParams(location.hash.replace(/^[^?]*/, ""));
    this.#view = view;
    this.#defaults = defaults;
    this.#values = { ...defaults };
    for (const name in defaults) this.#values[name] = given.get(name) ?? defaults[name];
    this.#onChange = onChange;
  }

  get(name: Name): string {
    return this.#values[name];
  }

  /** Undefined where it is blank. */
  number(name: Name): number | undefined {
    const text = this.get(name).trim();
    if (text !== "" && !Number.isFinite(Number(text)))
      throw new RangeError(`${name} must be a number, not "${text}"`);
    return text === "" ? undefined : Number(text);
  }

  set(name: Name, value: string): void {
    this.#values[name] = value;
    this.#onChange();
    // Browsers limit how often the address may change, and a drag would exceed that.
    if (!this.#pending) setTimeout(() => this.#store(), 150);
    this.#pending = true;
  }

  select(name: Name, label: string, choices: Record<string, string>): HTMLElement {
    const options = Object.entries(choices).map(([value, text]) => h("option", { value }, text));
    if (!Object.hasOwn(choices, this.get(name))) this.#values[name] = this.#defaults[name];
    return h("label", {}, label, this.#bind(name, h("select", {}, ...options)));
  }

  field(name: Name, label: string, placeholder: string): HTMLElement {
    return h(
      "label",
      {},
      label,
      this.#bind(name, h("input", { type: "text", inputmode: "decimal", placeholder })),
    );
  }

  area(name: Name, label: string): HTMLTextAreaElement {
    return this.#bind(name, h("textarea", { rows: 6, spellcheck: "false", "aria-label": label }));
  }

  slider(name: Name, label: string, [min, max, step]: number[]): HTMLElement {
    const input = h("input", { type: "range", min, max, step });
    const slider = h("label", {}, h("span", {}, label, h("b", { "aria-hidden": "true" })), input);
    input.addEventListener("input", () => showValue(slider, input.value));
    this.#bind(name, input);
    // The input has brought a value from the address into its range.
    this.#values[name] = input.value;
    showValue(slider, input.value);
    return slider;
  }

  toggle(name: Name, label: string): HTMLElement {
    const input = h("input", { type: "checkbox", name });
    input.checked = this.get(name) === "on";
    input.addEventListener("input", () => this.set(name, input.checked ? "on" : "off"));
    return h("label", { class: "inline" }, input, label);
  }

  #bind<Input extends HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>(
    name: Name,
    input: Input,
  ): Input {
    input.name = name;
    input.value = this.get(name);
    input.addEventListener("input", () => this.set(name, input.value));
    return input;
  }

  #store(): void {
    this.#pending = false;
    if (document.querySelector("main")?.dataset.view !== this.#view) return;
    const changed = Object.entries<string>(this.#values).filter(
      ([name, value]) => value !== this.#defaults[name as Name] && value.length <= LONGEST,
    );
    const next = `#${this.#view}${changed.length > 0 ? `?${new URLSearchParams(changed)}` : ""}`;
    if (next !== location.hash) history.replaceState(null, "", next);
  }
}

/** Says what a slider's position stands for. */
export function showValue(slider: HTMLElement, text: string): void {
  slider.querySelector("b")?.replaceChildren(text);
  slider.querySelector("input")?.setAttribute("aria-valuetext", text);
}

export function button(label: string, action: () => void): HTMLButtonElement {
  const element = h("button", { type: "button" }, label);
  element.addEventListener("click", action);
  return element;
}

/** Copies some text, and says in `status` how that went. */
export const copyButton = (label: string, read: () => string | undefined, status: HTMLElement) =>
  button(label, async () => {
    const text = read();
    try {
      if (text !== undefined) await navigator.clipboard.writeText(text);
      status.textContent = text === undefined ? "There is nothing to copy yet." : "Copied.";
    } catch {
      status.textContent = "Not copied: the browser keeps this page from the clipboard.";
    }
  });
