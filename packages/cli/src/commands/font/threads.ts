/** Draws icons on several threads. Each result has its own place, so their number changes no byte. */
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { type DrawResult, type IconFontOptions, runDrawTask } from "@bezarc/iconfont";
import { describe } from "../../errors.js";
import { say } from "../../terminal.js";
import { batchesOf, type DrawnBatch, type Queue } from "./queue.js";

/** Each thread loads and compiles the code anew, which takes as long as some hundreds of icons. */
const ICONS_PER_THREAD = 800;
const MOST_THREADS = 8;

function threadsFor(icons: number): number {
  const wanted = Math.ceil(icons / ICONS_PER_THREAD);
  // For the first few thousand icons, V8's compiler keeps a core busy by itself.
  const cores = availableParallelism() - (wanted <= 3 ? 1 : 0);
  return Math.max(1, Math.min(wanted, cores, MOST_THREADS));
}

function startWorker(queue: Queue, receive: (drawn: DrawnBatch) => void) {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData: queue });
  worker.on("message", receive);
  worker.on("error", (error) => say(`bezarc: warning: a thread failed: ${describe(error)}`));
  return { worker, exit: new Promise((resolve) => worker.on("exit", resolve)) };
}

export const onThreads =
  (threads: number | undefined): IconFontOptions["draw"] =>
  async (tasks, onDrawn) => {
    const queue = { tasks, next: new Int32Array(new SharedArrayBuffer(4)) };
    const results = new Map<number, DrawResult>();
    let finish = () => {};
    const finished = new Promise<void>((resolve) => {
      finish = resolve;
    });
    const receive = ({ start, batch }: DrawnBatch) => {
      for (const [i, result] of batch.entries()) {
        results.set(start + i, result);
        onDrawn();
      }
      if (results.size === tasks.length) finish();
    };
    const helpers = Array.from({ length: (threads ?? threadsFor(tasks.length)) - 1 }, () =>
      startWorker(queue, receive),
    );
    try {
      for (const drawn of batchesOf(queue)) {
        receive(drawn);
        // The workers' results arrive between two turns of the event loop.
        await setImmediate();
      }
      await Promise.race([finished, Promise.all(helpers.map(({ exit }) => exit))]);
    } finally {
      for (const { worker } of helpers) void worker.terminate();
    }
    // What a failed worker had taken is drawn here.
    return tasks.map((task, i) => results.get(i) ?? runDrawTask(task));
  };
