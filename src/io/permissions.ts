import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import { environmentVariable } from "./environment.ts";

/** Set when the npm package's launcher has started Deno, and has chosen its flags. */
export const LAUNCHER_VARIABLE = "JAXB_LAUNCHER";

/** What to tell the user, if `thrown` is Deno refusing a permission. */
export function permissionDiagnostic(thrown: unknown): Diagnostic | undefined {
  if (!(thrown instanceof Error)) return undefined;
  // A refused import is a TypeError, with the wording of NotCapable.
  const refusal = /Requires (\w+) access(?: to (.+?))?, run again with/.exec(
    thrown.message,
  );
  if (!refusal) return undefined;
  const [, kind, target] = refusal;
  return error(
    "missing-permission",
    `Deno has not granted ${kind} access${target ? ` to ${target}` : ""}`,
    undefined,
    { hint: howToGrant(`--allow-${kind}`, target) },
  );
}

/**
 * A hint that says where to put a permission flag. `target` is what Deno
 * refused, in quotes as in its message.
 */
export function howToGrant(flag: string, target = ""): string {
  if (!environmentVariable(LAUNCHER_VARIABLE)) {
    return `Add ${flag} to the deno command or task that runs jaxb.`;
  }
  const item = /^"([\w.:-]+)"$/.exec(target)?.[1];
  const grant = item ? `${flag}=${item}` : flag;
  return `Put ${grant} before the command, as in "jaxb ${grant} generate".`;
}
