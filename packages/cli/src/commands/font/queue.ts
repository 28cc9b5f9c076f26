import { type DrawResult, type DrawTask, runDrawTask } from "@bezarc/iconfont";

/** The work that all threads share. */
export interface Queue {
  tasks: DrawTask[];
  /** In shared memory: the first task that no thread has taken. */
  next: Int32Array;
}

export interface DrawnBatch {
  start: number;
  batch: DrawResult[];
}

const BATCH = 16;

/** Takes and draws tasks until none is left. */
export function* batchesOf({ tasks, next }: Queue): Generator<DrawnBatch> {
  const take = () => Atomics.add(next, 0, BATCH);
  for (let start = take(); start < tasks.length; start = take()) {
    yield { start, batch: tasks.slice(start, start + BATCH).map(runDrawTask) };
  }
}
