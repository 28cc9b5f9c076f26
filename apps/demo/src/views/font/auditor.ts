import { div, h } from "../../ui/dom.js";
import { download, dropZone, readBytes } from "../../ui/files.js";
import { Message } from "../../ui/message.js";
import { button } from "../../ui/settings.js";
import type { AuditNews } from "./audit-worker.js";
import type { NamedFont } from "./font-file.js";
import { FontWorker } from "./font-worker.js";

/** It runs no script. A frame of another origin would stay blank in a capture of the whole page. */
const SANDBOX = "allow-same-origin";

export function createAuditor(signal: AbortSignal) {
  const message = new Message();
  const status = h("p", { class: "hint", role: "status" });
  const result = div("audit");
  let proof: string | undefined;
  let worker: FontWorker<NamedFont, AuditNews> | undefined;
  let dropped = false;
  signal.addEventListener("abort", () => worker?.stop());

  function take(news: AuditNews, name: string): void {
    status.textContent = "progress" in news ? `Auditing ${name}: ${news.progress}` : "";
    if ("progress" in news) return;
    worker?.stop();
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
  function start(job: NamedFont): void {
    worker?.stop();
    if (signal.aborted) return;
    message.show("");
    status.textContent = `Auditing ${job.name}`;
    worker = new FontWorker(
      new Worker(new URL("./audit-worker.ts", import.meta.url), { type: "module" }),
      (news) => {
        take(news, job.name);
        return "progress" in news;
      },
      (cause) => take({ failure: `The audit of ${job.name} ${cause}` }, job.name),
    );
    worker.post(job);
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
