import { parentPort, workerData } from "node:worker_threads";
import { batchesOf } from "./queue.js";

for (const drawn of batchesOf(workerData)) parentPort?.postMessage(drawn);
