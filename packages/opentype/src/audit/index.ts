export {
  type ArcAudit,
  type AuditErrors,
  audit,
  type FontAudit,
  type GlyphAudit,
} from "./audit.js";
