/** The build turns this file into a bundle that also runs in a browser: see bundle/write.js. */
export { FontIo, Ot } from "ot-builder";
