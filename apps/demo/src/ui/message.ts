import { h } from "./dom.js";

/** A place for what went wrong. What was on screen before stays. */
export class Message {
  readonly element = h("p", { class: "message", role: "alert" });

  show(text: string): void {
    this.element.textContent = text;
  }

  /** Runs some work, and shows why if it fails. */
  async guard(work: () => unknown): Promise<void> {
    this.show("");
    try {
      await work();
    } catch (error) {
      this.show(error instanceof Error ? error.message : String(error));
    }
  }
}
