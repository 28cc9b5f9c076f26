import type { Point } from "../base/types.js";
import type { Node, Outline } from "../outline/outline.js";
import type { Filling } from "../region/unite.js";
import type { FilletOptions } from "./options.js";
import type { Reason } from "./report.js";

/** How much of each leg a corner may take, and how far its tip may retreat. With none of either, it stays. */
export interface Confines {
  reach: number;
  depth: number;
  reason: Reason;
}

/** What only an adapter knows of a shape. */
export interface Host extends Partial<Filling> {
  /** Whether the designer marked a node as smooth. */
  isSmooth?(node: Node, master: number): boolean;
  /** Why a node must stay: for the host's own reasons, or because an overlap is kept, which it lies in or on. */
  holds?(node: Node, master: number): "fixed" | "touching" | "buried" | undefined;
  /** What the shapes around leave of a sharp corner that would take `reach` of each leg. */
  confines?(point: Point, node: Node, reach: number): Confines | undefined;
  /** Whether it can hold the outlines of the ink. If not, the shape is rounded as it is drawn. */
  accepts?(ink: Outline[]): boolean;
  /** Each master's own radii, in place of those in the options. */
  radiiOf?(master: number): Pick<FilletOptions, "radius" | "innerRadius">;
}
