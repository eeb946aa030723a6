// It stands alone because the option tables, which browsers load too, need it.
// In Deno, merely reading `process` loads its Node layer, which slows every start.
const host = globalThis as { process?: { platform?: string } };
const system = typeof Deno === "undefined"
  ? host.process?.platform
  : Deno.build.os;

/** What stands between the entries of a class path. */
export const PATH_DELIMITER: string = system?.startsWith("win") ? ";" : ":";
