import { ready } from "./pnpm.js";

ready(...process.argv.slice(2));
