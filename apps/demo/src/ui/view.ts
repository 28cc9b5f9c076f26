export interface View {
  title: string;
  lede: string;
  /** @param signal Aborts when the view is left. */
  mount(main: HTMLElement, signal: AbortSignal): void;
}
