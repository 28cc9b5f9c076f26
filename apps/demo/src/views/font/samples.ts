import type { Icon } from "@bezarc/iconfont";

/** Letters of radius r and stem width t, about the origin and with y up. */
export const GLYPHS: Record<string, (r: number, t: number) => string> = {
  o: (r, t) => `${ring(r, 1)}${ring(r - t, 0)}`,
  n: (r, t) =>
    `M${r} ${-r}V0A${r} ${r} 0 0 1 ${-r} 0V${-r}H${t - r}V0A${r - t} ${r - t} 0 0 0 ${r - t} 0V${-r}Z`,
  D: (r, t) =>
    `M${-r} ${-r}H0A${r} ${r} 0 0 1 0 ${r}H${-r}ZM${t - r} ${t - r}V${r - t}H0A${r - t} ${r - t} 0 0 0 0 ${t - r}Z`,
};

const ring = (r: number, sweep: number) =>
  `M${r} 0A${r} ${r} 0 0 ${sweep} ${-r} 0A${r} ${r} 0 0 ${sweep} ${r} 0Z`;

/** The search icon is all strokes, and the clock has two tones. */
const BODIES = {
  moon: '<path d="M21 14.5A9.7 9.7 0 1 1 9.5 3 8.2 8.2 0 0 0 21 14.5z"/>',
  lock: '<path fill-rule="evenodd" d="M7 10V7a5 5 0 0 1 10 0v3a3 3 0 0 1 3 3v6a3 3 0 0 1-3 3H7a3 3 0 0 1-3-3v-6a3 3 0 0 1 3-3zm2.5 0h5V7a2.5 2.5 0 0 0-5 0zm.5 6a2 2 0 0 0 4 0 2 2 0 0 0-4 0z"/>',
  cloud:
    '<circle cx="10" cy="11" r="6"/><circle cx="16.5" cy="12.5" r="4"/><rect x="1" y="12" width="22" height="8" rx="4"/>',
  pin: '<path fill-rule="evenodd" d="M12 23 5.6 14.3a8 8 0 1 1 12.8 0zM9 9.5a3 3 0 0 0 6 0 3 3 0 0 0-6 0z"/>',
  heart: '<path d="M12 21.5 3.5 12.8a5.6 5.6 0 1 1 8.5-7.2 5.6 5.6 0 1 1 8.5 7.2z"/>',
  search:
    '<g fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round"><circle cx="10" cy="10" r="7"/><path d="m15 15 6 6M6.5 10A3.5 3.5 0 0 1 10 6.5"/></g>',
  clock:
    '<circle cx="12" cy="12" r="10" opacity=".3"/><path d="M12 6v6l4 3" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/>',
  toggle:
    '<path fill-rule="evenodd" d="M7 6h10a6 6 0 0 1 0 12H7A6 6 0 0 1 7 6zm6 6a4 4 0 0 0 8 0 4 4 0 0 0-8 0z"/>',
};

export const ICONS: Icon[] = Object.entries(BODIES).map(([name, body]) => ({
  name,
  svg: `<svg viewBox="0 0 24 24">${body}</svg>`,
}));
