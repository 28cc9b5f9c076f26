import { writeFileSync } from "node:fs";
import { tablesSource } from "./tabulate.js";

writeFileSync(new URL("../src/fit/tables.generated.ts", import.meta.url), tablesSource());
