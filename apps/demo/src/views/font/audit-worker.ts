/** A large font takes many seconds, so it is audited beside the page. */
import { audit, auditProof } from "@bezarc/opentype";
import { parse } from "opentype.js";

export interface Job {
  name: string;
  bytes: Uint8Array;
}

export type News = { progress: string } | { proof: string } | { failure: string };

const GLYPHS_DRAWN = 6;
const GLYPHS_BETWEEN_NEWS = 200;

const tell = (news: News) => postMessage(news);

async function fontOf({ name, bytes }: Job) {
  const tag = String.fromCharCode(...bytes.subarray(0, 4));
  if (tag === "ttcf") throw new Error(`${name} is a collection, which only bezarc audit reads`);
  try {
    const sfnt = tag === "wOF2" ? await (await import("woff2-encoder")).decompress(bytes) : bytes;
    return parse(new Uint8Array(sfnt).buffer);
  } catch {
    throw new Error(`${name} is not an OTF, TTF, WOFF or WOFF2 font that can be read`);
  }
}

addEventListener("message", async ({ data: job }: MessageEvent<Job>) => {
  const onProgress = (done: number, total: number) => {
    if (done % GLYPHS_BETWEEN_NEWS === 0) tell({ progress: `${done} of ${total} glyphs` });
  };
  try {
    const font = await fontOf(job);
    const report = audit(font, { onProgress });
    tell({ proof: auditProof(font, report, { title: job.name, top: GLYPHS_DRAWN }) });
  } catch (error) {
    tell({ failure: (error as Error).message });
  }
});
