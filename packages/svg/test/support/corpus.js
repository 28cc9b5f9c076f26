import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const folderOf = (set) =>
  fileURLToPath(new URL(`../../../../node_modules/${set}/icons/`, import.meta.url));

/** The icons of the npm package bootstrap-icons or simple-icons, as { name, svg }. */
export const iconsOf = (set) =>
  readdirSync(folderOf(set))
    .filter((file) => file.endsWith(".svg"))
    .map((file) => ({ name: file.slice(0, -4), svg: readFileSync(folderOf(set) + file, "utf8") }));

export const pathDataIn = (svg) => [...svg.matchAll(/\sd="([^"]*)"/g)].map(([, d]) => d);
