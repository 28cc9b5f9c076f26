/** Draws docs/pictures, after a build: `node scripts/pictures/write.js`. */
import { writeFileSync } from "node:fs";
import { fileOf, PICTURES } from "./pictures.js";

for (const [name, draw] of Object.entries(PICTURES)) writeFileSync(fileOf(name), draw());
