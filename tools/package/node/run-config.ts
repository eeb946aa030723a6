// Stands for src/runner/run-config.ts on Node, which has no file locks.
import { fail } from "../../../src/diagnostics/diagnostic.ts";

export function runConfig(): never {
  fail("needs-deno", "run() needs Deno, and this is not Deno", undefined, {
    hint:
      'Start "npx jaxb generate --reporter json", which prints the same report, ' +
      "or call xjc() and write its files.",
  });
}
