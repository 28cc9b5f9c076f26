import type { Segment } from "@bezarc/core/adapter";
import type { Warning } from "../document/element.js";

/** The area that some contours enclose, cut down to every one of its clips. */
export interface Region {
  /** Each is closed. In the viewport's coordinates, with y down. */
  contours: Segment[][];
  rule: "nonzero" | "evenodd";
  /** A clip is the union of its regions. Shapes under one clip share the same array. */
  clips: Region[][];
  /** Only in a clip that was a mask: it is taken away from the regions before it. */
  erases?: boolean;
  /** With `compositing`. Each is painted on black, and lets as much through as it is luminous. */
  masks?: Fill[][];
}

/** A painted region. */
export interface Fill extends Region {
  /** As `#rrggbb`. */
  color: string;
  /** From 0 for black to 1 for white. */
  brightness: number;
  /** Above 0, and with the opacity of the groups around it. */
  opacity: number;
  /** With `compositing`, those groups, outermost first. Each is faded as a whole, and is one object. */
  groups?: { opacity: number }[];
  /** The line of its element. */
  line: number | undefined;
}

/** Something that is painted, but that no fill can say. */
export interface Unsupported extends Warning {
  /** In a thorough reading, the most that it may paint, and the number of fills beneath it. */
  extent?: Region & { opacity: number; beneath: number };
}

/** What `readPicture` works out beyond plain fills. */
export interface PictureOptions {
  /** Whether each stroke becomes a fill of its outline: false by default. */
  strokes?: boolean;
  /**
   * Whether opaque masks become clips, and modern CSS colours and gradients of one colour become
   * colours, and whether what is left unsupported comes with its extent: false by default.
   */
  thorough?: boolean;
  /** Whether a thorough reading gives `masks` of any tones, and `groups`: false by default. */
  compositing?: boolean;
  /** The CSS of a page around the picture: rules, or declarations for its root. */
  style?: string;
  /** Whether the root shows what lies outside its viewport, whatever it says: false by default. */
  overflows?: boolean;
}

/** What an SVG document paints, as far as flat fills can say it. */
export interface Picture {
  width: number;
  height: number;
  /** In a thorough reading, whether the root shows what lies outside its viewport. */
  overflows?: boolean;
  /** In a thorough reading, the height in the units of the viewBox. */
  viewHeight?: number;
  /** In painting order. The viewport is not among their clips. */
  fills: Fill[];
  /** What is painted but missing from `fills`: strokes, text, images, masks and so on. */
  unsupported: Unsupported[];
  /** Where a choice was made, as for an animation or broken path data. */
  warnings: Warning[];
}
