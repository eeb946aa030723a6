// How the launcher, on Node, learns what only Deno can: what a TypeScript config
// needs. It starts Deno with access to files alone. Most runs need no more, and
// go ahead. Any other writes a request to a file and exits before it has done
// anything, and the launcher starts it once more with those permissions.

export { LAUNCHER_VARIABLE } from "../../../src/io/permissions.ts";

/** That variable holds the path for a request, or this in the second start. */
export const GRANTED = "granted";
/** EX_TEMPFAIL, which the command itself never gives. */
export const REQUEST_EXIT_CODE = 75;

export const OLDEST_DENO = "2.9";

/** By the name in `--allow-<name>`: what is allowed, or true for everything. */
export type Permissions = Readonly<Record<string, readonly string[] | true>>;

export type LaunchRequest =
  | { readonly permissions: Permissions }
  | { readonly outdatedDeno: string };

export function isRecentDeno(version: string): boolean {
  const [major, minor] = version.split(".").map(Number);
  const [oldestMajor, oldestMinor] = OLDEST_DENO.split(".").map(Number);
  return major === oldestMajor ? minor >= oldestMinor : major > oldestMajor;
}

/** What Deno is started with, beside permissions. */
export const DENO_FLAGS: readonly string[] = [
  // A run at a terminal must fail where it would in CI.
  "--no-prompt",
  // Node projects import "./a" or "./a.js" for a.ts.
  "--unstable-sloppy-imports",
  // The code cache then holds every function, not only those that ran at import.
  "--v8-flags=--no-lazy",
];
