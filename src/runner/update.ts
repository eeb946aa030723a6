/**
 * The work of `jaxb update`. A remote document is "pinned": the project keeps a
 * copy, and jaxb.lock holds its hash. To find the documents in use, the schemas
 * of each execution (a piece of work in the config) are loaded anew.
 */
import {
  type Diagnostic,
  diagnosticsOf,
  error,
  warning,
} from "../diagnostics/diagnostic.ts";
import { readBytes } from "../io/files.ts";
import { isArchive } from "../io/locations.ts";
import { withoutQuery } from "../io/remote/options.ts";
import type { RemoteStore } from "../io/remote/store.ts";
import { shortDiff } from "../io/short-diff.ts";
import { sameBytes } from "../io/write-generated.ts";
import { LoadError, resolveUrl } from "../xml/loader.ts";
import { parseTree } from "../xml/tree.ts";
import type { ResolvedConfig } from "./config/resolve.ts";
import type { Execution } from "./execution.ts";
import type { Inputs } from "./inputs.ts";
import { JobContext } from "./jobs/context.ts";
import { jobOf } from "./jobs/execution-job.ts";
import { Session, type SessionOptions } from "./session.ts";
import type { LoadedExecution, UpstreamDiff } from "./upstream-diff.ts";
import { type ExecutionConfig, stepOf } from "./steps/mod.ts";

export interface RemoteChange {
  readonly url: string;
  /**
   * "moved": the same bytes, but redirected elsewhere. "restored": the same
   * bytes, but the project's copy was missing or edited.
   */
  readonly kind: "new" | "changed" | "moved" | "restored" | "unused" | "same";
  /** A short diff, or where the document has moved to. */
  readonly detail?: string;
}

export interface Update {
  readonly changes: readonly RemoteChange[];
  /** What the changed documents mean, for each schema set that uses one. */
  readonly diffs: readonly UpstreamDiff[];
  /** If any is an error, nothing has been written. */
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Fetches every remote document again, and pins what it finds, if the schemas
 * load with it. A changed document may import others, which loading shows too.
 */
export async function update(
  config: ResolvedConfig,
  options: SessionOptions,
): Promise<Update> {
  using session = await Session.open(config, { ...options, refresh: true });
  const store = await session.remote();
  const needed = new Set<string>();
  const broken: BrokenExecution[] = [];
  const affected: LoadedExecution[] = [];
  for (const execution of config.remote ? config.executions : []) {
    const { inputs } = await session.discover(execution);
    const context = await contextOf(session, execution, inputs);
    const sets = await stepOf(execution).loadSchemas?.(context.job, context) ??
      [];
    const errors = sets.flatMap(({ diagnostics }) => diagnostics)
      .filter(({ severity }) => severity === "error");
    const urls = Object.keys((await context.record()).pins);
    if (urls.some((url) => hasChanged(store, url))) {
      affected.push({ id: execution.id, job: context.job, sets });
    }
    if (errors.length > 0) broken.push({ id: execution.id, errors, urls });
    // Schemas that load cleanly without a document do not need it.
    for (const url of urls) {
      if (errors.length > 0 || store.pinned.has(url)) needed.add(url);
    }
    for (const url of await remoteUrlsIn(execution, inputs, session)) {
      needed.add(url);
    }
  }
  // Schemas that fail to load may not have reached all their imports, so no pin
  // can be called unused.
  for (const url of broken.length > 0 ? store.pinned.keys() : []) {
    needed.add(url);
  }
  const errors = await fetchAll(store, needed);
  const fetched = changesIn(store, []);
  if (errors.length === 0) {
    errors.push(...await refusals(store, fetched, broken));
  }
  if (errors.length > 0) {
    return { changes: fetched, diffs: [], diagnostics: errors };
  }
  const unused = [...store.pinned.keys()].filter((url) =>
    !store.fetched.has(url)
  );
  const changes = changesIn(store, unused);
  // The old copies are read here, so this comes before they are replaced.
  const diffs = affected.length === 0
    ? []
    : await (await import("./upstream-diff.ts")).upstreamDiffs(affected, store);
  store.save(unused);
  const doubts = broken.map(({ id }) =>
    warning(
      "update-incomplete",
      `The schemas of "${id}" do not load, so unused pins were kept`,
      {},
      { hint: `"jaxb generate ${id}" tells why.` },
    )
  );
  return { changes, diffs, diagnostics: doubts };
}

interface BrokenExecution {
  readonly id: string;
  readonly errors: readonly Diagnostic[];
  /** The remote documents that its schemas asked for. */
  readonly urls: readonly string[];
}

async function contextOf(
  session: Session,
  execution: Execution,
  inputs: Inputs,
): Promise<JobContext<ExecutionConfig>> {
  const hidden = (await session.abandoned()).identities();
  return new JobContext(jobOf(session, execution, inputs, hidden), {
    tell: () => {},
    remote: await session.remote(),
    signal: session.options.signal,
  });
}

function hasChanged({ pinned, fetched }: RemoteStore, url: string): boolean {
  const [old, fresh] = [pinned.get(url), fetched.get(url)?.pin];
  return old !== undefined && fresh !== undefined &&
    old.sha256 !== fresh.sha256;
}

/**
 * The remote URLs that the config itself names, as documents or as jars. With
 * catalogs, only those already pinned count, since a catalog may map the
 * others.
 */
async function remoteUrlsIn(
  execution: Execution,
  inputs: Inputs,
  session: Session,
): Promise<string[]> {
  const named = [...Object.values(inputs), ...Object.values(execution.options)]
    .flat().filter((each) => typeof each === "string");
  const store = await session.remote();
  return named.flatMap((input) => {
    const written = /^(?:jar:)?(https?:.*?)(?:!\/.*)?$/.exec(input)?.[1];
    return (written && resolveUrl(written, "")) ?? [];
  }).filter((url) => !inputs.catalogs || store.pinned.has(url));
}

/** Why the documents that have changed must not be pinned. */
async function refusals(
  store: RemoteStore,
  changes: readonly RemoteChange[],
  broken: readonly BrokenExecution[],
): Promise<Diagnostic[]> {
  const changed = changes.filter(({ kind }) => !/same|restored/.test(kind))
    .map(({ url }) => url);
  const errors = broken
    .filter(({ urls }) => urls.some((url) => changed.includes(url)))
    .flatMap(({ id, errors }) => [
      ...errors,
      error(
        "update-refused",
        `The schemas of "${id}" do not load with the new documents`,
        {},
        { hint: "Try again later, or adapt your own schemas to the change." },
      ),
    ]);
  if (errors.length > 0) return errors;
  // Loading the schemas does not check binding files, documents or jars. So a
  // download is also refused if it is damaged and the old copy was not.
  for (const url of changed) {
    const before = readBytes(store.copyOf(url));
    const now = store.fetched.get(url)?.content;
    if (!before || !now || (await damageOf(before, url)).length > 0) continue;
    errors.push(...await damageOf(now, url));
  }
  return errors;
}

/**
 * What is wrong with a download. Empty for well-formed XML, or for a jar that
 * opens.
 */
async function damageOf(
  content: Uint8Array,
  file: string,
): Promise<readonly Diagnostic[]> {
  const { Archive } = await import("../io/archive.ts");
  try {
    if (isArchive(new URL(file).pathname)) new Archive(file, content);
    else parseTree(content, file);
    return [];
  } catch (thrown) {
    if (!(thrown instanceof LoadError)) return diagnosticsOf(thrown);
    return [error("unreadable-document", thrown.message, { file })];
  }
}

/**
 * Fetches the URLs and returns the errors. A host that is not allowed is left
 * for `generate` to report.
 */
async function fetchAll(
  store: RemoteStore,
  urls: Iterable<string>,
): Promise<Diagnostic[]> {
  const errors: Diagnostic[] = [];
  for (const url of urls) {
    await store.load(url).catch((thrown) => {
      if (!(thrown instanceof LoadError)) throw thrown;
      const { reason, message, hint } = thrown;
      if (reason === "remote") return;
      errors.push(
        error("unreadable-document", message, {}, hint ? { hint } : {}),
      );
    });
  }
  return errors;
}

function changesIn(
  store: RemoteStore,
  unused: readonly string[],
): RemoteChange[] {
  const changes = [...store.fetched].map(
    ([url, { pin, content }]): RemoteChange => {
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
      if (
        withoutQuery(old.finalUrl ?? url) !== withoutQuery(pin.finalUrl ?? url)
      ) {
        return { url, kind: "moved", detail: `now at ${pin.finalUrl ?? url}` };
      }
      return {
        url,
        kind: copy && sameBytes(copy, content) ? "same" : "restored",
      };
    },
  );
  return [
    ...changes,
    ...unused.map((url): RemoteChange => ({ url, kind: "unused" })),
  ]
    .sort((a, b) => a.url < b.url ? -1 : 1);
}
