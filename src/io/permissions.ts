import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";

/** What to tell the user, if `thrown` is Deno refusing a permission. */
export function permissionDiagnostic(thrown: unknown): Diagnostic | undefined {
  if (!(thrown instanceof Error)) return undefined;
  // A refused import is a TypeError, with the wording of NotCapable.
  const refusal = /Requires (\w+) access(?: to (.+?))?, run again with/.exec(
    thrown.message,
  );
  if (!refusal) return undefined;
  const [, kind, target] = refusal;
  const flag = `--allow-${kind}`;
  return error(
    "missing-permission",
    `Deno has not granted ${kind} access${target ? ` to ${target}` : ""}`,
    undefined,
    { hint: `Add ${flag} to the deno command or task that runs jaxb.` },
  );
}
