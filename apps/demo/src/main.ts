import { h } from "./ui/dom.js";
import type { View } from "./ui/view.js";

const VIEWS: Record<string, () => Promise<{ view: View }>> = {
  corners: () => import("./views/corners/view.js"),
  arc: () => import("./views/arc/view.js"),
  three: () => import("./views/three/view.js"),
  paper: () => import("./views/paper/view.js"),
  font: () => import("./views/font/view.js"),
  svg: () => import("./views/svg/view.js"),
};

const main = document.querySelector("main") as HTMLElement;
const links = [...document.querySelectorAll<HTMLAnchorElement>("nav a")];
const nameIn = (url: string) => /#(\w*)/.exec(url)?.[1] ?? "";
let shown = new AbortController();

async function show(): Promise<void> {
  shown.abort();
  shown = new AbortController();
  const { signal } = shown;
  const name = Object.hasOwn(VIEWS, nameIn(location.hash)) ? nameIn(location.hash) : "corners";
  for (const link of links) link.ariaCurrent = nameIn(link.href) === name ? "page" : null;
  try {
    const { view } = await VIEWS[name]();
    if (signal.aborted) return;
    document.title = `${view.title} · bezarc`;
    main.replaceChildren(h("h1", {}, view.title), h("p", { class: "lede" }, view.lede));
    main.dataset.view = name;
    view.mount(main, signal);
  } catch (error) {
    main.replaceChildren(h("p", { class: "message", role: "alert" }, `This view failed: ${error}`));
  }
}

addEventListener("hashchange", ({ oldURL }) => {
  // Coming back to a view brings its settings back.
  const left = links.find((link) => nameIn(link.href) === nameIn(oldURL));
  if (left) left.href = new URL(oldURL).hash;
  void show();
});
void show();
