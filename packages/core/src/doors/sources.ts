export { snap } from "../grid/snap.js";
