// The one file over node:path, for work that is in no hurry: see locations.ts.
export { dirname, join } from "node:path";
