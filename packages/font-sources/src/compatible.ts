export { incompatibility, neighboursAmong } from "@bezarc/core/internal";
