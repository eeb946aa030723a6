/**
 * Repeats the version in deno.json, because a packaged copy of the tool cannot
 * import that file.
 */
export const VERSION = "0.1.0";
