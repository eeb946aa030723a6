// The module that the launcher runs on Deno. An old Deno must be able to parse
// it, so everything else is imported once the version is known.
import {
  GRANTED,
  isRecentDeno,
  LAUNCHER_VARIABLE,
  type LaunchRequest,
  REQUEST_EXIT_CODE,
} from "./protocol.ts";

function ask(file: string, request: LaunchRequest): never {
  Deno.writeTextFileSync(file, JSON.stringify(request), { createNew: true });
  Deno.exit(REQUEST_EXIT_CODE);
}

const file = Deno.env.get(LAUNCHER_VARIABLE) ?? GRANTED;
if (file !== GRANTED) {
  const version = Deno.version.deno;
  if (!isRecentDeno(version)) ask(file, { outdatedDeno: version });
  const { permissionsFor } = await import("./needs.ts");
  const permissions = await permissionsFor(Deno.args);
  if (Object.keys(permissions).length > 0) ask(file, { permissions });
}
const { main } = await import("../../../src/cli/main.ts");
Deno.exit(await main(Deno.args));
