// This constant has its own module because the option tables need it, and
// browsers load those too. In Deno it avoids `process`, since merely reading
// that loads the Node layer and slows every start.
const host = globalThis as { process?: { platform?: string } };
const system = typeof Deno === "undefined"
  ? host.process?.platform
  : Deno.build.os;

/** What stands between the entries of a class path. */
export const PATH_DELIMITER: string = system?.startsWith("win") ? ";" : ":";
