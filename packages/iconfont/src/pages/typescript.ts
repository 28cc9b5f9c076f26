import type { FontEntry } from "../entries.js";
import type { FontSettings } from "../options.js";
import { classesOf, literal, SIGNATURE } from "./text.js";

/** Without brackets, this one name would set the object's prototype. */
const keyOf = (name: string) => (name === "__proto__" ? `[${literal(name)}]` : literal(name));

export function typeScript(entries: FontEntry[], { prefix }: FontSettings): string {
  const properties = (value: (name: string, codePoint: number) => string) =>
    entries
      .flatMap(({ names, codePoint }) =>
        names.map((name) => `  ${keyOf(name)}: ${value(name, codePoint)},\n`),
      )
      .join("");
  return `// ${SIGNATURE}

export const codePoints = {
${properties((_, codePoint) => `0x${codePoint.toString(16)}`)}} as const;

export type IconName = keyof typeof codePoints;

export const iconNames = Object.keys(codePoints) as IconName[];

/** The classes that show each icon. */
export const classNames: Record<IconName, string> = {
${properties((name, codePoint) => literal(classesOf(prefix, name, codePoint)))}};
`;
}
