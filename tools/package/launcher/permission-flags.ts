import type { Permissions } from "./protocol.ts";

const FLAG = /^--allow-(read|write|net|env|run|sys|ffi|import)(?:=(.+))?$/s;

/** Takes the user's own grants, which stand before the command, off the arguments. */
export function splitGrants(
  args: readonly string[],
): { grants: Permissions[]; rest: string[] } {
  const grants: Permissions[] = [];
  for (const word of args) {
    const [, name, list] = FLAG.exec(word) ?? [];
    if (name === undefined) break;
    grants.push({ [name]: list?.split(",") ?? true });
  }
  return { grants, rest: args.slice(grants.length) };
}

/** Deno's flags for all of these together. */
export function permissionFlags(grants: readonly Permissions[]): string[] {
  const names = new Set(grants.flatMap((grant) => Object.keys(grant)));
  return [...names].map((name) => {
    const items = grants.map((grant) => grant[name] ?? []).flat();
    if (items.includes(true)) return `--allow-${name}`;
    return `--allow-${name}=${[...new Set(items)].join(",")}`;
  });
}
