import { div, h } from "../../ui/dom.js";
import { download, dropZone, readBytes } from "../../ui/files.js";
import { Message } from "../../ui/message.js";
import { button } from "../../ui/settings.js";
import type { Job, News } from "./audit-worker.js";

/** It runs no script. A frame of another origin would stay blank in a capture of the whole page. */
const SANDBOX = "allow-same-origin";

export function createAuditor(signal: AbortSignal) {
  const message = new Message();
  const status = h("p", { class: "hint", role: "status" });
  const result = div("audit");
  let proof: string | undefined;
  let worker: Worker | undefined;
  let dropped = false;
  signal.addEventListener("abort", () => worker?.terminate());

  function take(news: News, name: string): void {
    status.textContent = "progress" in news ? `Auditing ${name}: ${news.progress}` : "";
    if ("progress" in news) return;
    worker?.terminate();
    if ("failure" in news) {
      message.show(news.failure);
      return;
    }
    proof = news.proof;
    // A new frame each time, since a frame that changes adds to the browser's history.
    result.replaceChildren(
      h("iframe", { sandbox: SANDBOX, srcdoc: proof, title: `The audit of ${name}` }),
    );
  }

  /** Gives up the audit that is under way. */
  function start(job: Job): void {
    worker?.terminate();
    if (signal.aborted) return;
    message.show("");
    status.textContent = `Auditing ${job.name}`;
    worker = new Worker(new URL("./audit-worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => take(data, job.name);
    worker.onerror = () => take({ failure: `The audit of ${job.name} could not run` }, job.name);
    worker.postMessage(job);
  }

  const zone = dropZone("Drop a font here, or choose one", ".otf,.ttf,.woff,.woff2", ([file]) =>
    message.guard(async () => {
      dropped = true;
      start({ name: file.name, bytes: await readBytes(file) });
    }),
  );
  const about =
    "Its kinks, its jumps in curvature and its uneven arcs, drawn with combs. The file stays in this browser, and is only read.";
  const save = button("Download proof", () => proof && download("proof.html", proof));
  return {
    elements: [
      h("h2", {}, "Audit a font"),
      h("p", { class: "lede" }, about),
      div("stack card", div("bar", zone, save), status, message.element, result),
    ],
    /** Shows a font unless the user has dropped one. */
    suggest: (name: string, bytes: Uint8Array) => dropped || start({ name, bytes }),
  };
}
