/**
 * The parts of `jaxb init` that deal with the network: a config for a live
 * service's WSDL, and the hosts that schemas import from. A Plan is the content
 * of the config that is about to be written.
 */
import { createLoader } from "../../api/file-loader.ts";
import { loadSchemaSources } from "../../api/schema-set.ts";
import {
  type Diagnostic,
  DiagnosticError,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { UsageError } from "../command.ts";
import type { ConfigValue, Plan } from "./plan.ts";

/**
 * Makes the WSDL at the `given` URL the source of the default plan, `starter`.
 * The WSDL is fetched now, from its own host alone, so that nothing is written
 * if the URL is wrong.
 */
export async function planForService(
  given: string,
  starter: Plan,
): Promise<Plan> {
  const url = URL.parse(given);
  if (!url) throw new UsageError(`"${given}" is no URL`);
  if (url.username || url.password) {
    throw new UsageError(
      "The URL holds a password, which the config would publish",
      "Save the WSDL in this folder, and run jaxb init.",
    );
  }
  url.hash = "";
  const { href, host } = url;
  const loader = createLoader({ allowedHosts: [host] });
  const { diagnostics } = await loadSchemaSources([href], {}, loader);
  const refusal = diagnostics.find(({ severity, code, file, message }) =>
    severity === "error" &&
    (code === "not-a-schema" ? file === href : !file && message.includes(href))
  );
  if (refusal) {
    const hint = url.search
      ? "Save the WSDL in this folder, and run jaxb init."
      : `Most services publish their WSDL at ${href}?wsdl`;
    throw new DiagnosticError([{ ...refusal, hint }]);
  }
  const executions = starter.executions.map((it) => ({
    ...it,
    sources: [href],
  }));
  const hosts = [...starter.hosts, host];
  return withHostsOf(diagnostics, { ...starter, executions, hosts });
}

/**
 * Adds to the plan the hosts of the imports that have no local copy. Nothing is
 * fetched.
 */
export async function withImportedHosts(
  plan: Plan,
  root: string,
): Promise<Plan> {
  const diagnostics: Diagnostic[] = [];
  for (const { step, sources, catalogs } of plan.executions) {
    if (step !== "xjc") continue;
    const loaded = await loadSchemaSources(
      stringsIn(sources),
      { catalogs: stringsIn(catalogs) },
      createLoader({ root }),
    );
    diagnostics.push(...loaded.diagnostics);
  }
  return withHostsOf(diagnostics, plan);
}

function withHostsOf(diagnostics: readonly Diagnostic[], plan: Plan): Plan {
  const hosts = new Set(plan.hosts);
  const notes = diagnostics.flatMap((found) => {
    if (found.code !== "remote-document") return [];
    const urls = found.message.match(/^https?:\/\/\S+/gm) ?? [];
    // A host goes into a shell command, so only a plain one is taken.
    const added = [...new Set(urls.map((url) => new URL(url).host))]
      .filter((host) => !hosts.has(host) && /^[\w.:[\]-]+$/.test(host));
    if (added.length === 0) return [];
    for (const host of added) hosts.add(host);
    const message = `Added ${added.join(", ")} to remote.allowedHosts, ` +
      "since the schemas import from there";
    const hint =
      "The first run fetches those files, and pins them in jaxb.lock. " +
      "Remove a host that you do not trust.";
    return [warning("init", message, found, { hint })];
  });
  return { ...plan, hosts: [...hosts], notes: [...plan.notes, ...notes] };
}

function stringsIn(value: ConfigValue | undefined): string[] {
  return [value].flat().filter((it) => typeof it === "string");
}
