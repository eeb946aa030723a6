import { type Diagnostic, error } from "../diagnostics/diagnostic.ts";
import { fromFileUrl, nameOf } from "./locations.ts";
import { permissionDiagnostic } from "./permissions.ts";

const OUR_SOURCES = new URL("../", import.meta.url).href;

/**
 * Why a user's module could not be imported, at the first place in the error
 * that is not in our own sources. `code` is the diagnostic's code.
 */
export function describeImportFailure(
  thrown: unknown,
  file: string,
  code: string,
): Diagnostic {
  const denied = permissionDiagnostic(thrown);
  if (denied) return { ...denied, file };
  const { message, stack = "" } = thrown instanceof Error
    ? thrown
    : { message: String(thrown) };
  // Deno colours its own errors, wherever they go.
  const plain = (text: string) => text.replace(/\p{Cc}\[[\d;]*m/gu, "");
  const [, url = "", line, column] =
    [...plain(`${message}\n${stack}`).matchAll(/(file:\S+?):(\d+):(\d+)/g)]
      .find(([, url]) => !url.startsWith(OUR_SOURCES)) ?? [];
  const at = fromFileUrl(url);
  const place = at ? { file: at, line: +line, column: +column } : { file };
  const cause = plain(message).split("\n")[0]
    .replace(/ at file:\S+$/, "")
    .replace(/file:[^\s"]+/g, (url) => fromFileUrl(url) ?? url);
  const hint = hintFor(cause);
  const what = `Cannot import ${nameOf(file)}: ${cause}`;
  return error(code, what, place, hint ? { hint } : {});
}

function hintFor(cause: string): string | undefined {
  if (/^Unknown file extension "\.[cm]?ts"/.test(cause)) {
    return 'This Node cannot import TypeScript. Name the compiled module, or run "npx jaxb schemagen".';
  }
  if (!cause.includes('"@bindery/jaxb')) return undefined;
  return 'Install "@bindery/jaxb" in the project with npm, or add it to the imports of the deno.json that Deno runs with.';
}
