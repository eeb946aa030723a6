import { checkCall } from "../api/calls.ts";
import {
  anyFunction,
  either,
  nonEmptyString,
  nonEmptyStrings,
  shape,
  trueOrFalse,
  when,
} from "../api/option-rules.ts";
import { DiagnosticError, fail } from "../diagnostics/diagnostic.ts";
import { realPath } from "../io/files.ts";
import { fromFileUrl, resolvePath } from "../io/locations.ts";
import type { Config } from "./config/config.ts";
import { resolveConfig } from "./config/resolve.ts";
import { generate } from "./generate.ts";
import type { RunOptions } from "./mod.ts";
import { Project } from "./project.ts";
import { type Report, toExecutionReport, toReport } from "./report.ts";
import type { SessionEvent } from "./session.ts";

const OPTIONS = shape<RunOptions>({
  root: either(
    "a path or a URL",
    nonEmptyString,
    when((value) => value instanceof URL),
  ),
  ids: nonEmptyStrings,
  force: trueOrFalse,
  signal: either(
    "an AbortSignal",
    when((value) => value instanceof AbortSignal),
  ),
  onEvent: anyFunction,
});

/**
 * Implements the public function `run`, which does what `jaxb generate` does.
 * It is kept apart from that function's module, which every config imports, so
 * that loading a config stays quick.
 */
export async function runConfig(
  config: Config,
  options: RunOptions,
): Promise<Report> {
  const faults = checkCall("run", { options: OPTIONS }, { options });
  if (faults.length > 0) throw new DiagnosticError(faults);
  const { root = ".", ids, force, signal, onEvent } = options;
  const path = resolvePath(fromFileUrl(String(root)) ?? String(root));
  const folder = realPath(`${path}/`) ??
    fail("no-root", `There is no folder ${path}`);
  const resolved = await resolveConfig(config, new Project(folder));
  const tell = (event: SessionEvent) =>
    onEvent?.(
      event.type === "finish"
        ? { ...event, execution: toExecutionReport(event.execution) }
        : event,
    );
  return toReport(
    await generate(resolved, { ids, force, signal, onEvent: tell }),
  );
}
