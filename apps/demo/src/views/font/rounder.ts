import { div, figure, h, s, split } from "../../ui/dom.js";
import { dropZone, readBytes } from "../../ui/files.js";
import { Message } from "../../ui/message.js";
import { button, type Settings } from "../../ui/settings.js";
import type { NamedFont } from "./font-file.js";
import { FontWorker } from "./font-worker.js";
import type { RoundJob, RoundNews } from "./round-worker.js";
import type { SetText } from "./typeset.js";

export const TEXT_SETTINGS = { text: "Make it round", corner: "30", smoothing: "0.6" };

/** In ems. */
const [ASCENT, LEADING, LEAST_WIDTH] = [0.9, 1.2, 3];

function drawingOf({ glyphs, width, unitsPerEm }: SetText, side: "before" | "after") {
  const height = LEADING * (1 + (glyphs.at(-1)?.line ?? 0));
  const paths = glyphs.map(({ x, line, [side]: d }) =>
    s("path", {
      d,
      transform: `translate(${x} ${ASCENT + LEADING * line}) scale(${1 / unitsPerEm} ${-1 / unitsPerEm})`,
    }),
  );
  const viewBox = `0 0 ${Math.max(width, LEAST_WIDTH)} ${height}`;
  return s(
    "svg",
    { class: `text ${side}`, viewBox, role: "img", "aria-label": `The text ${side} rounding` },
    ...paths,
  );
}

export function createRounder(settings: Settings<keyof typeof TEXT_SETTINGS>, signal: AbortSignal) {
  const message = new Message();
  const [stage, notes] = [div("stack"), h("ul", { class: "hint notes" })];
  let worker: FontWorker<RoundJob, RoundNews> | undefined;
  /** Only the latest wish is sent, once the worker is free. */
  let [isBusy, sent] = [false, ""];
  let file: NamedFont | undefined;
  signal.addEventListener("abort", () => worker?.stop());

  function take(news: RoundNews): boolean {
    isBusy = false;
    if ("failure" in news) message.show(news.failure);
    else {
      const { setting, name = "Our own font" } = news;
      stage.replaceChildren(
        figure(drawingOf(setting, "after"), `Rounded corners: ${setting.corners}`),
        figure(drawingOf(setting, "before"), `${name}, as it is drawn`),
      );
      notes.replaceChildren(...setting.notes.map((note) => h("li", {}, note)));
    }
    update();
    return isBusy;
  }

  /** A new worker has our own font. */
  function restart(failure: string): void {
    worker?.stop();
    [worker, isBusy] = [undefined, false];
    message.show(failure);
  }

  function update(): void {
    const [radius, smoothing] = (["corner", "smoothing"] as const).map(
      (name) => settings.number(name) ?? 0,
    );
    const request = { text: settings.get("text"), radius, smoothing };
    if (isBusy || signal.aborted || (worker && !file && JSON.stringify(request) === sent)) return;
    worker ??= new FontWorker(
      new Worker(new URL("./round-worker.ts", import.meta.url), { type: "module" }),
      take,
      (cause) => restart(`The rounding ${cause}`),
    );
    worker.post({ ...request, file });
    [isBusy, sent, file] = [true, JSON.stringify(request), undefined];
  }

  const zone = dropZone(
    "Drop your typeface here, or choose one",
    ".otf,.ttf,.woff,.woff2",
    ([dropped]) =>
      message.guard(async () => {
        file = { name: dropped.name, bytes: await readBytes(dropped) };
        update();
      }),
  );
  const text = settings.area("text", "Text");
  text.rows = 2;
  const panel = [
    text,
    settings.slider("corner", "Radius, per 1,000 of the em", [0, 100, 1]),
    settings.slider("smoothing", "Smoothing", [0, 1, 0.05]),
    zone,
    button("Use our own font", () => {
      restart("");
      update();
    }),
    message.element,
    notes,
    h(
      "p",
      { class: "hint" },
      "Overlaps are united first. The text is set without kerning, and a dropped font stays in this browser.",
    ),
  ];
  return { element: split([stage], panel), update };
}
