// It stands alone because the option tables, which browsers load too, need it.
const { process } = globalThis as { process?: { platform?: string } };
const system = typeof Deno === "undefined" ? process?.platform : Deno.build.os;

/** What stands between the entries of a class path. */
export const PATH_DELIMITER: string = system?.startsWith("win") ? ";" : ":";
