import type { Segment } from "@bezarc/core/adapter";
import type { Warning } from "../document/element.js";

/** The area that some contours enclose, cut down to every one of its clips. */
export interface Region {
  /** Each is closed. In the viewport's coordinates, with y down. */
  contours: Segment[][];
  rule: "nonzero" | "evenodd";
  /** A clip is the union of its regions. Shapes under one clip share the same array. */
  clips: Region[][];
}

/** A painted region. */
export interface Fill extends Region {
  /** As `#rrggbb`. */
  color: string;
  /** From 0 for black to 1 for white. */
  brightness: number;
  /** Above 0, and with the opacity of the groups around it. */
  opacity: number;
  /** The line of its element. */
  line: number | undefined;
}

/** What an SVG document paints, as far as flat fills can say it. */
export interface Picture {
  width: number;
  height: number;
  /** In painting order. The viewport is not among their clips. */
  fills: Fill[];
  /** What is painted but missing from `fills`: strokes, text, images, masks and so on. */
  unsupported: Warning[];
  /** Where a choice was made, as for an animation or broken path data. */
  warnings: Warning[];
}
