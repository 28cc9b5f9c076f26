import { writeFileSync } from "node:fs";
import { tablesSource } from "./tabulate.js";

writeFileSync(new URL("../src/tables.ts", import.meta.url), tablesSource());
