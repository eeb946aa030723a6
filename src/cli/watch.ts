// `jaxb generate --watch`. It runs in a worker, because a thread never reads a
// module again once it has imported it. When the config or one of its imports
// changes, the worker ends as "outdated", and a new one replaces it.
import { DiagnosticError } from "../diagnostics/diagnostic.ts";
import { portOf, startWorker } from "../io/workers.ts";
import { loadConfig } from "../runner/config/load.ts";
import type { ResolvedConfig } from "../runner/config/resolve.ts";
import { Project } from "../runner/project.ts";
import { hashModules } from "../runner/stamps/module-graph.ts";
import { RunDependencies } from "../runner/watch/run-dependencies.ts";
import { watchUntilOutdated } from "../runner/watch/machine.ts";
import { WatchMemory } from "../runner/watch/memory.ts";
import type { ExitCode } from "./command.ts";
import { reportFailure } from "./failure.ts";
import { type GenerateCall, generateOnce } from "./generate-once.ts";
import {
  printDiagnostics,
  printDiagnosticSummary,
} from "./print-diagnostics.ts";
import { Terminal } from "./terminal.ts";
import { duration } from "./wording.ts";

/** The message that tells a new worker what to watch. */
interface Order {
  readonly root: string;
  readonly configFile: string;
  readonly call: GenerateCall;
  readonly isFirst: boolean;
}

type Ending = "outdated" | ExitCode;

const port = portOf<Order, Ending>(import.meta.url);
if (port) {
  port.onmessage = async ({ data }) => {
    const terminal = new Terminal();
    port.postMessage(
      await watchInThisThread(data, terminal)
        .catch((thrown) => reportFailure(thrown, terminal, "generate")),
    );
  };
}

/** Runs until the process is interrupted, unless an id or a permission is wrong. */
export async function watch(
  { root, configFile }: Project,
  call: GenerateCall,
): Promise<ExitCode> {
  for (let isFirst = true;; isFirst = false) {
    const worker = startWorker(import.meta.url);
    const ending = await new Promise<Ending>((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.postMessage({ root, configFile, call, isFirst });
    });
    worker.terminate();
    if (ending !== "outdated") return ending;
  }
}

async function watchInThisThread(
  { root, configFile, call, isFirst }: Order,
  terminal: Terminal,
): Promise<Ending> {
  const project = new Project(root, configFile);
  const modules = await hashModules(project, [configFile]);
  let config: ResolvedConfig | undefined;
  let force = call.force && isFirst;
  let milliseconds = 0;
  const memory = new WatchMemory();
  await watchUntilOutdated({
    async run() {
      const started = performance.now();
      try {
        config ??= { ...await loadConfig(project), modules };
        const results = await generateOnce(
          config,
          { ...call, force },
          terminal,
          memory,
        );
        force = false;
        return new RunDependencies(project, modules, config, results);
      } catch (thrown) {
        if (!(thrown instanceof DiagnosticError)) throw thrown;
        // No edit can mend a mistyped command line.
        if (isFirst && thrown.diagnostics[0].code === "unknown-execution") {
          throw thrown;
        }
        printDiagnostics(terminal, thrown.diagnostics, root);
        printDiagnosticSummary(terminal);
        return new RunDependencies(project, modules);
      } finally {
        milliseconds = performance.now() - started;
      }
    },
    onIdle() {
      if (call.quiet) return;
      const time = new Date().toTimeString().slice(0, "hh:mm:ss".length);
      const took = duration(milliseconds);
      const line =
        `${time}  Done in ${took}. Watching for changes. Ctrl-C stops.`;
      terminal.message(terminal.err.paint("dim", line));
    },
  });
  return "outdated";
}
