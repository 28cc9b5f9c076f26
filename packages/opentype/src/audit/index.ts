export { type AuditOptions, audit } from "./audit.js";
export { auditProof, type ProofOptions } from "./proof.js";
export type {
  ArcAudit,
  AuditErrors,
  FontAudit,
  GlyphAudit,
  JumpAudit,
  KinkAudit,
} from "./report.js";
