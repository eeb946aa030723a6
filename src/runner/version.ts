/** The version in deno.json, which a packed copy of us cannot import. */
export const VERSION = "0.1.0";
