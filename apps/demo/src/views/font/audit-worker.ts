/** A large font takes many seconds, so it is audited beside the page. */
import { audit, auditProof } from "@bezarc/opentype";
import { fontOf, type NamedFont } from "./font-file.js";

export type AuditNews = { progress: string } | { proof: string } | { failure: string };

const GLYPHS_DRAWN = 6;
const GLYPHS_BETWEEN_NEWS = 200;

const tell = (news: AuditNews) => postMessage(news);

addEventListener("message", async ({ data: job }: MessageEvent<NamedFont>) => {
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
