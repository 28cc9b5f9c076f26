/** In milliseconds. */
const LONGEST_SILENCE = 20_000;

/** A worker that is stopped when it owes an answer for too long, as on a font that sends it in circles. */
export class FontWorker<Job, News> {
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** @param take Gives whether more news is to come. */
  constructor(
    private readonly worker: Worker,
    take: (news: News) => boolean,
    private readonly fail: (cause: string) => void,
  ) {
    worker.onmessage = ({ data }) => {
      clearTimeout(this.#timer);
      if (take(data)) this.#wait();
    };
    worker.onerror = () => this.#giveUp("could not run");
  }

  post(job: Job): void {
    this.worker.postMessage(job);
    this.#wait();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.worker.terminate();
  }

  #wait(): void {
    clearTimeout(this.#timer);
    const cause = `was stopped after ${LONGEST_SILENCE / 1000} seconds: the font may be damaged`;
    this.#timer = setTimeout(() => this.#giveUp(cause), LONGEST_SILENCE);
  }

  #giveUp(cause: string): void {
    this.stop();
    this.fail(cause);
  }
}
