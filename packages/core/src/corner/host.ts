import type { Node, Outline } from "../outline/outline.js";
import type { Filling } from "../region/unite.js";
import type { FilletOptions } from "./options.js";

/** What only an adapter knows of a shape. */
export interface Host extends Partial<Filling> {
  /** Whether the designer marked a node as smooth. */
  isSmooth?(node: Node, master: number): boolean;
  /** Why a node must stay: for the host's own reasons, or because an overlap is kept, which it lies in or on. */
  holds?(node: Node, master: number): "fixed" | "touching" | "buried" | undefined;
  /** Whether it can hold the outlines of the ink. If not, the shape is rounded as it is drawn. */
  accepts?(ink: Outline[]): boolean;
  /** Each master's own radii, in place of those in the options. */
  radiiOf?(master: number): Pick<FilletOptions, "radius" | "innerRadius">;
}
