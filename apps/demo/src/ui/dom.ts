/** Elements from names, attributes and children. Strings only ever become text, never markup. */

type Attributes = Record<string, string | number>;
type Child = Node | string;

function fill<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export const h = <K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
) => fill(document.createElement(tag), attributes, children);

export const s = <K extends keyof SVGElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
) => fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const div = (classes: string, ...children: Child[]) =>
  h("div", { class: classes }, ...children);

export const figure = (content: Node, ...caption: Child[]) =>
  h("figure", {}, content, h("figcaption", {}, ...caption));

/** The stage beside its panel of controls, or above it on a phone. */
export const split = (stage: Child[], panel: Child[]) =>
  div("split", div("stack", ...stage), div("stack card", ...panel));

export const codeBlock = () =>
  h("pre", { tabindex: 0, "aria-label": "The code for what is shown" });

/** One of the stylesheet's colours, for a canvas. */
export const themeColor = (name: string) =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

export function onThemeChange(redraw: () => void, signal: AbortSignal): void {
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw, { signal });
}

export function onResize(element: Element, redraw: () => void, signal: AbortSignal): void {
  const observer = new ResizeObserver(redraw);
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
}

const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The step that an arrow key asks for, if this is one. */
export function arrowStep(event: KeyboardEvent): number[] | undefined {
  if (ARROWS[event.key]) event.preventDefault();
  return ARROWS[event.key]?.map((step) => step * (event.shiftKey ? 20 : 4));
}
