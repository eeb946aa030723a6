import {
  type Diagnostic,
  DiagnosticError,
  error,
  hasErrors,
  warning,
} from "../diagnostics/diagnostic.ts";
import { readBytes } from "../io/files.ts";
import { isUrl } from "../io/paths.ts";
import { isAllowed } from "../io/remote/options.ts";
import type { RemoteStore } from "../io/remote/store.ts";
import { shortDiff } from "../io/short-diff.ts";
import { sameBytes } from "../io/write-generated.ts";
import { LoadError } from "../xml/loader.ts";
import { assess } from "./assess.ts";
import type { ResolvedConfig } from "./config/resolve.ts";
import type { Execution } from "./execution.ts";
import { Session, type SessionOptions } from "./session.ts";
import { jobOf } from "./steps/dispatch.ts";
import { importsModules } from "./steps/job.ts";
import { perform } from "./steps/perform.ts";

export interface Change {
  readonly url: string;
  readonly kind: "new" | "changed" | "moved" | "restored" | "unused" | "same";
  /** A short diff, or where the document has moved to. */
  readonly detail?: string;
}

export interface Update {
  readonly changes: readonly Change[];
  /** With an error among them, nothing has been written. */
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Fetches every remote document again, and pins what it finds. Only the steps
 * know what a changed document imports, so they run, in memory.
 */
export async function update(
  config: ResolvedConfig,
  options: SessionOptions,
): Promise<Update> {
  using session = await Session.open(config, { ...options, refresh: true });
  const store = await session.remote();
  const diagnostics: Diagnostic[] = [];
  for (const execution of config.remote ? config.executions : []) {
    if (await loadsCleanly(session, execution, store)) continue;
    const message =
      `"${execution.id}" fails, so it may need documents that are not listed here`;
    diagnostics.push(warning("update-incomplete", message, undefined, {
      hint: `"jaxb generate ${execution.id}" tells why.`,
    }));
  }
  // After a failure we cannot tell what is unused, and so keep all that is allowed.
  const kept = diagnostics.length === 0 ? [] : [...store.pinned.keys()]
    .filter((url) => isAllowed(new URL(url), store.remote));
  for (const url of new Set([...store.asked(), ...kept])) {
    await store.load(url).catch((thrown) => {
      if (!(thrown instanceof LoadError)) throw thrown;
      const isNeeded = thrown.reason !== "remote";
      const details = thrown.hint ? { hint: thrown.hint } : {};
      if (isNeeded) {
        diagnostics.push(
          error("unreadable-document", thrown.message, {}, details),
        );
      }
    });
  }
  if (hasErrors(diagnostics)) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    return { changes: changesIn(store, []), diagnostics: errors };
  }
  const unused = [...store.pinned.keys()].filter((url) =>
    !store.fetched.has(url)
  );
  const changes = changesIn(store, unused);
  store.save(unused);
  return { changes, diagnostics };
}

async function loadsCleanly(
  session: Session,
  execution: Execution,
  remote: RemoteStore,
): Promise<boolean> {
  const assessment = await assess(session, execution, { forcedBy: "update" });
  const staleDocuments = assessment.documents.filter(isUrl);
  const job = jobOf(session, {
    execution,
    assessment: { ...assessment, staleDocuments },
  });
  if (!job.inputs.sources || job.options.external || importsModules(job)) {
    return true;
  }
  const { signal } = session.options;
  const { diagnostics } = await perform(job, {
    tell: () => {},
    remote,
    signal,
  });
  const denial = diagnostics.find(({ code }) => code === "missing-permission");
  if (denial) throw new DiagnosticError([denial]);
  return !hasErrors(diagnostics);
}

function changesIn(store: RemoteStore, unused: readonly string[]): Change[] {
  const changes = [...store.fetched].map(([url, { pin, content }]): Change => {
    const old = store.pinned.get(url);
    const copy = readBytes(store.copyOf(url));
    if (!old) return { url, kind: "new" };
    if (old.sha256 !== pin.sha256) {
      return {
        url,
        kind: "changed",
        detail: copy && shortDiff(copy, content).text,
      };
    }
    if (old.finalUrl !== pin.finalUrl) {
      return { url, kind: "moved", detail: `now at ${pin.finalUrl ?? url}` };
    }
    return {
      url,
      kind: copy && sameBytes(copy, content) ? "same" : "restored",
    };
  });
  return [...changes, ...unused.map((url): Change => ({ url, kind: "unused" }))]
    .sort((a, b) => a.url < b.url ? -1 : 1);
}
