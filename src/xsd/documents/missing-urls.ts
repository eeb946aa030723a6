/** Reports all the remote documents that could not be loaded in one diagnostic. */
import {
  type Diagnostic,
  formatPlace,
  placeOf,
  related,
} from "../../diagnostics/diagnostic.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { SchemaReport } from "../report.ts";
import { isKnownNamespace } from "./built-in.ts";
import { copyNameOf, siteHint } from "./copy-names.ts";
import { undeclaredNamesIn } from "./name-index.ts";
import { asUnneeded, isWebUrl, type UnmetReference } from "./source.ts";

interface MissingUrl extends UnmetReference {
  readonly url: string;
  readonly failure: Diagnostic;
}

/**
 * `unmet` lists the imports and includes that led to no file, and `roots` the
 * root element of each file that did load.
 *
 * Building the schemas has already reported an error for each URL that left a
 * name unresolved. Those errors are replaced by one for all the URLs, which
 * also covers the URLs that only a WSDL's own definitions need. If no name in
 * use depends on any of them, it is only a warning.
 */
export function reportUnmet(
  unmet: readonly UnmetReference[],
  roots: readonly XmlElement[],
  report: SchemaReport,
): void {
  const failed = unmet.filter((it): it is MissingUrl =>
    !!it.url && !!it.failure
  );
  // The names that WSDL elements use and that no file declares.
  const needs = [...undeclaredNamesIn(roots).values()].flat()
    .filter((it) => it.isInWsdl && !isKnownNamespace(it.namespace));
  const noteOf = ({ attribute }: (typeof needs)[number]) =>
    related(`"${attribute.value}" is missing without it`, attribute);
  // A local file that a WSDL imports is reported by itself.
  for (const { kind, namespace, failure } of failed) {
    if (kind !== "wsdl" || failure.code !== "missing-document") continue;
    const need = needs.find((it) => it.namespace === namespace);
    if (need) report.add({ ...failure, related: [noteOf(need)] });
    else report.add(asUnneeded(failure));
  }

  const remote = failed.filter(({ url, failure }) =>
    isWebUrl(url) && failure.code === "remote-document"
  );
  const places = new Set(remote.map(({ failure }) => formatPlace(failure)));
  const blamed = report.withdraw((it) =>
    it.code === "remote-document" && places.has(formatPlace(it))
  );
  const blamedPlaces = new Set(blamed.map(formatPlace));
  // A URL is left out if another schema supplies its namespace, and no name
  // from there is missing.
  const missing = remote.filter(({ namespace, failure, isSupplied }) =>
    !isSupplied || blamedPlaces.has(formatPlace(failure)) ||
    needs.some((need) => need.namespace === namespace)
  );
  if (missing.length === 0) return;
  // A file that is missing may be the only one to import the namespace of a name.
  const need =
    needs.find((it) =>
      missing.some(({ namespace }) => namespace === it.namespace)
    ) ?? needs.at(0);
  const isNeeded = blamed.length > 0 || need !== undefined;
  const notes = blamed.at(0)?.related ?? (need ? [noteOf(need)] : []);
  const diagnostic: Diagnostic = {
    ...placeOf(blamed.at(0) ?? missing[0].failure),
    severity: isNeeded ? "error" : "warning",
    code: "remote-document",
    ...wordingOf(missing, isNeeded),
    ...notes.length > 0 && { related: notes },
  };
  report.add(diagnostic);
}

function wordingOf(
  all: readonly MissingUrl[],
  isNeeded: boolean,
): { message: string; hint: string } {
  const missing = [...new Map(all.map((it) => [it.url, it])).values()];
  const isOne = missing.length === 1;
  const them = isOne ? "it" : "them";
  const message =
    (isOne ? `${missing[0].url} is` : `${missing.length} URLs are`) +
    ` not on disk, and no catalog or saved copy stands for ${them}` +
    (isNeeded ? "" : `; no name that is used depends on ${them}`) +
    (isOne ? "" : missing.map(({ url }) => `\n${url}`).join(""));
  // After a redirect, the loader's message names a further host that must be
  // allowed.
  const hosts = new Set(missing.flatMap(({ url, failure }) => [
    new URL(url).host,
    .../allow the host (\S+)$/.exec(failure.message)?.slice(1) ?? [],
  ]));
  const flags = [...hosts].map((host) => `--allow-host ${host}`).join(" ");
  const list = [...hosts].map((host) => JSON.stringify(host)).join(", ");
  const names = copyNamesOf(missing);
  const site = new URL(".", missing[0].url).href;
  const hint = [
    `To have ${them} fetched, pass ${flags}; in a config, write ` +
    `remote: { allowedHosts: [${list}] }.`,
    `Or save ${them} beside the sources:`,
    ...missing.map(({ url }, at) => `  ${url} as ${names[at]}`),
    ...missing.flatMap(({ ambiguousCopies = [] }) =>
      ambiguousCopies.length === 0 ? [] : [
        `Several files there could be a copy: add one of ${
          ambiguousCopies.join(", ")
        } to the sources.`,
      ]
    ),
    ...missing[0].url.includes("?") ? [] : [siteHint(site)],
  ];
  return { message, hint: [...new Set(hint)].join("\n") };
}

/**
 * Suggests a file name for each URL. They differ from each other, and from the names
 * of the referring files.
 */
function copyNamesOf(missing: readonly MissingUrl[]): string[] {
  const taken = new Set(
    missing.map(({ node }) => node.file.replace(/.*[/\\]/, "").toLowerCase()),
  );
  return missing.map(({ url, kind }) => {
    const isWsdl = kind === "wsdl" && !/xsd/i.test(url);
    const extension = isWsdl ? ".wsdl" : ".xsd";
    let name = copyNameOf(url, extension);
    for (let n = 2; taken.has(name.toLowerCase()); n++) {
      name = copyNameOf(url, `-${n}${extension}`);
    }
    taken.add(name.toLowerCase());
    return name;
  });
}
