export { type AuditOptions, audit } from "./audit.js";
export { parseFont } from "./parse/parse.js";
export { auditProof, type ProofOptions } from "./proof.js";
export type {
  ArcAudit,
  AuditErrors,
  FontAudit,
  GlyphAudit,
  InstanceKinkAudit,
  JumpAudit,
  KinkAudit,
} from "./report.js";
