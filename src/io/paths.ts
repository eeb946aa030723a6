// The only importer of node:path, which is slow to load. Code that runs at
// every start uses locations.ts instead.
export { dirname, join } from "node:path";
