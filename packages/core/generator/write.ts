import { writeFileSync } from "node:fs";
import { tablesSource } from "./tabulate.js";
import { handlesSource } from "./transition.js";

writeFileSync(new URL("../src/fit/tables.generated.ts", import.meta.url), tablesSource());
writeFileSync(
  new URL("../src/corner/ideal/handles.generated.ts", import.meta.url),
  handlesSource(),
);
