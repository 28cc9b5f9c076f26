import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FOLDERS = {
  "bootstrap-icons": "bootstrap-icons/icons",
  "simple-icons": "simple-icons/icons",
  "lucide-static": "lucide-static/icons",
  "feather-icons": "feather-icons/dist/icons",
  heroicons: "heroicons",
};

export const folderOf = (set) =>
  fileURLToPath(new URL(`../node_modules/${FOLDERS[set]}/`, import.meta.url));

/** The icons of one of the npm packages above, as { name, svg }. A name includes its folders. */
export const iconsOf = (set) =>
  readdirSync(folderOf(set), { recursive: true })
    .filter((file) => file.endsWith(".svg"))
    .sort()
    .map((file) => ({ name: file.slice(0, -4), svg: readFileSync(folderOf(set) + file, "utf8") }));

export const pathDataIn = (svg) => [...svg.matchAll(/\sd="([^"]*)"/g)].map(([, d]) => d);
