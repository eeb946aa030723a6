import { isArchive } from "../api/sources.ts";
import {
  type Diagnostic,
  error,
  hasErrors,
  warning,
} from "../diagnostics/diagnostic.ts";
import { readBytes } from "../io/files.ts";
import type { RemoteStore } from "../io/remote/store.ts";
import { shortDiff } from "../io/short-diff.ts";
import { sameBytes } from "../io/write-generated.ts";
import type { SchemagenOptions } from "../schemagen/options.ts";
import { LoadError, resolveUrl } from "../xml/loader.ts";
import type { ResolvedConfig } from "./config/resolve.ts";
import type { Execution, Inputs } from "./execution.ts";
import { Session, type SessionOptions } from "./session.ts";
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
 * Fetches every remote document again, and pins what it finds. A changed one may
 * import others, so each execution's schemas are loaded.
 */
export async function update(
  config: ResolvedConfig,
  options: SessionOptions,
): Promise<Update> {
  using session = await Session.open(config, { ...options, refresh: true });
  const store = await session.remote();
  const doubts: Diagnostic[] = [];
  const needed = new Set<string>();
  for (const execution of config.remote ? config.executions : []) {
    const { inputs } = await session.discover(execution);
    for (const url of remoteUrlsIn(execution, inputs)) needed.add(url);
    if (await loadsCleanly(session, execution, inputs)) continue;
    const message =
      `The schemas of "${execution.id}" do not load, so unused pins were kept`;
    const hint = `"jaxb generate ${execution.id}" tells why.`;
    doubts.push(warning("update-incomplete", message, {}, { hint }));
  }
  for (const url of store.asked()) {
    // Schemas that load cleanly without a document do not need it.
    if (doubts.length > 0 || store.pinned.has(url)) needed.add(url);
  }
  for (const url of doubts.length > 0 ? store.pinned.keys() : []) {
    needed.add(url);
  }
  const errors = await fetchAll(store, needed);
  if (errors.length > 0) {
    return { changes: changesIn(store, []), diagnostics: errors };
  }
  const unused = [...store.pinned.keys()].filter((url) =>
    !store.fetched.has(url)
  );
  const changes = changesIn(store, unused);
  store.save(unused);
  return { changes, diagnostics: doubts };
}

/** Those that the config itself names, as documents or as jars. */
function remoteUrlsIn({ options }: Execution, inputs: Inputs): string[] {
  const { sourcePath = [] }: SchemagenOptions = options;
  return [...Object.values(inputs).flat(), ...sourcePath].flatMap((input) => {
    const written = /^(?:jar:)?(https?:.*?)(?:!\/.*)?$/.exec(input)?.[1];
    return (written && resolveUrl(written, "")) ?? [];
  });
}

async function loadsCleanly(
  session: Session,
  { step, options }: Execution,
  { sources, schemas, catalogs }: Inputs,
): Promise<boolean> {
  if (step === "schemagen" || options.external) return true;
  const roots = step === "xjc"
    ? sources?.filter((s) => !isArchive(s))
    : schemas;
  if (!roots) return Boolean(options.followSchemaLocations);
  const { diagnostics } = await perform({
    step: "validate",
    root: session.project.root,
    options: { laxSchemaValidation: true },
    inputs: { schemas: roots, catalogs },
  }, {
    tell: () => {},
    remote: await session.remote(),
    signal: session.options.signal,
  });
  return !hasErrors(diagnostics);
}

/** A URL on a host that is not allowed is for `generate` to report. */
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
