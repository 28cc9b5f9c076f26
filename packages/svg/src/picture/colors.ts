/** CSS colours. Those beyond sRGB are cut down to it, which is enough to tell light from dark. */
import { colord, extend, type Plugin } from "colord";
import names from "colord/plugins/names";
import { SPACES } from "./color-spaces.js";

export interface Color {
  color: string;
  brightness: number;
  opacity: number;
}

/** Nearly every icon is black. */
const BLACK: Color = { color: "#000000", brightness: 0, opacity: 1 };

/** A name, a hex code, rgb() or hsl(). */
export function plainColor(text: Parameters<typeof colord>[0]): Color | undefined {
  if (text === "black" || /^(canvas|window|button|field)text$/.test(`${text}`)) return BLACK;
  if (text === "canvas" || text === "window") return plainColor("white");
  // Its types describe the CommonJS build, whose plugin is one level deeper.
  extend([names as unknown as Plugin]);
  const color = colord(text);
  if (!color.isValid()) return undefined;
  return { color: color.alpha(1).toHex(), brightness: color.brightness(), opacity: color.alpha() };
}

const DEGREES: Record<string, number | undefined> = { rad: 180 / Math.PI, grad: 0.9, turn: 360 };

function componentOf(text: string, whole: number): number {
  if (text === "none") return 0;
  const [, number, unit = ""] = /^(.*\d)(%|deg|g?rad|turn)?$/.exec(text) ?? [];
  return Number(number) * (unit === "%" ? whole / 100 : (DEGREES[unit] ?? 1));
}

const anyColor = (text: string) => plainColor(text) ?? modernColor(text);

/** The colour functions of CSS Color 4 and 5, but for relative colours and calc(). */
export function modernColor(text: string): Color | undefined {
  if (text.length > 500) return undefined;
  const [, name, inside = ""] = /^([a-z-]+)\((.*)\)$/s.exec(text.toLowerCase()) ?? [];
  const list =
    inside.match(/(?:[^,()]|\((?:[^()]|\([^()]*\))*\))+/g)?.map((each) => each.trim()) ?? [];
  if (name === "light-dark") return list.length === 2 ? anyColor(list[0]) : undefined;
  if (name === "color-mix") return mixed(list.filter((each) => !each.startsWith("in ")));

  const words = inside.trim().split(/[\s,/]+/);
  const key = name === "color" ? words.shift() : name?.replace(/^(rgb|hsl)a$/, "$1");
  const space = SPACES.get(key ?? "");
  if (!space || words.length < 3 || words.length > 4) return undefined;
  const [x, y, z, a = 1] = words.map((word, i) => componentOf(word, space.wholes[i] ?? 1));
  const [r, g, b] = space.toRgb([x, y, z]).map((channel) => 255 * channel);
  return Number.isFinite(r + g + b + a) ? plainColor({ r, g, b, a }) : undefined;
}

/** Mixed in sRGB, whatever space is named. */
function mixed(list: string[]): Color | undefined {
  const parts = list.map((text) => {
    const [, before, color, after] = /^(?:([\d.]+)%\s+)?(.*?)(?:\s+([\d.]+)%)?$/s.exec(text) ?? [];
    return { color: anyColor(color), share: Number(before ?? after) / 100 };
  });
  if (parts.length !== 2) return undefined;
  const [{ color: first, share: p }, { color: second, share: q }] = parts;
  if (!first || !second) return undefined;
  const firstShare = !Number.isNaN(p) ? p : Number.isNaN(q) ? 0.5 : 1 - q;
  const secondShare = Number.isNaN(q) ? 1 - firstShare : q;
  const [u, v] = [first.opacity * firstShare, second.opacity * secondShare];
  const [from, to] = [colord(first.color).rgba, colord(second.color).rgba];
  const channel = (key: "r" | "g" | "b") => (u * from[key] + v * to[key]) / (u + v || 1);
  const a = (u + v) / Math.max(firstShare + secondShare, 1);
  return plainColor({ r: channel("r"), g: channel("g"), b: channel("b"), a });
}

/** In degrees, or NaN. */
export const parseAngle = (text: string): number => componentOf(text, Number.NaN);
