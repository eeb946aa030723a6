/** Reports a name that does not resolve, and suggests what was meant. */
import { builtinNames } from "../../datatypes/builtins.ts";
import { type Details, related } from "../../diagnostics/diagnostic.ts";
import { nearest } from "../../diagnostics/nearest.ts";
import {
  describeNamespace,
  type QName,
  splitQName,
  XSD_NAMESPACE,
} from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { builtinType } from "../builtins.ts";
import type { SchemaDocument } from "../components.ts";
import { describe } from "../describe.ts";
import { importedNamespace } from "../documents/source.ts";
import type { SchemaReport } from "../report.ts";
import { isNewerType, refuseNewer } from "../syntax/versions.ts";
import type { Build } from "./build.ts";
import type { Global, Space, Symbols } from "./symbols.ts";

/** One use of a QName, as in `type="p:Order"`. */
export interface Usage {
  /** The symbol space in which it is sought. */
  readonly space: Space;
  readonly node: XmlElement;
  readonly attribute: string;
  /** The name as written. */
  readonly text: string;
  readonly document: SchemaDocument;
}

const NOUNS: Readonly<Record<Space, string>> = {
  types: "type",
  elements: "global element",
  attributes: "global attribute",
  groups: "group",
  attributeGroups: "attribute group",
  notations: "notation",
  identityConstraints: "key or unique constraint",
};

/**
 * A search for a near miss reads every name, so none is made after this many
 * diagnostics.
 */
const MAX_SUGGESTIONS = 100;

/** Reports a name that is malformed, or whose prefix is not declared. */
export function refuseName(usage: Usage, report: SchemaReport): void {
  const { text, node, attribute } = usage;
  const place = node.attribute(attribute);
  const prefix = splitQName(text)?.prefix;
  if (attribute === "substitutionGroup" && text.includes(" ")) {
    return refuseNewer(
      report,
      "A substitutionGroup with several heads",
      place!,
    );
  }
  if (prefix === undefined) {
    const message =
      `${attribute}="${text}" is not allowed: expected name or prefix:name`;
    return report.error("schema-attribute-value", message, place);
  }
  const declared = [...node.scope.inScope().keys()].filter(Boolean);
  const meant = nearest(prefix, declared);
  report.error(
    "undeclared-prefix",
    `The prefix "${prefix}" of "${text}" is not declared`,
    place,
    {
      hint: meant
        ? `Did you mean "${meant}${text.slice(prefix.length)}"?`
        : `Add xmlns:${prefix}="..." to the schema element.`,
    },
  );
}

/** src-resolve.4: a document sees only the namespaces that it imports itself. */
export function refuseMissingImport(
  { text, node, attribute }: Usage,
  found: Global,
  report: SchemaReport,
): void {
  const { namespace } = found.name!;
  report.violation(
    "missing-import",
    `"${text}" is in ${describeNamespace(namespace)}, ` +
      "which this schema document does not import",
    node.attribute(attribute),
    { hint: `Add ${importFor(namespace)} before the first declaration.` },
  );
}

export function refuseUnresolved(usage: Usage, name: QName, build: Build) {
  const { space, text, node, attribute } = usage;
  const { report, symbols } = build;
  const place = node.attribute(attribute)!;
  const isBuiltIn = space === "types" && name.namespace === XSD_NAMESPACE;
  if (isBuiltIn && isNewerType(name)) {
    return refuseNewer(report, `The type ${text}`, place);
  }
  if (!isBuiltIn && reportUnloadedFiles(usage, name, build)) return;
  report.error(
    "unresolved-name",
    `There is no ${NOUNS[space]} "${name.localName}" in ` +
      describeNamespace(name.namespace),
    place,
    report.diagnostics.length < MAX_SUGGESTIONS
      ? suggest(usage, name, symbols)
      : {},
  );
}

/**
 * If a file that could not be loaded is for the name's namespace, reports it
 * once instead of each missing name. Returns whether there is such a file.
 */
function reportUnloadedFiles(usage: Usage, name: QName, build: Build): boolean {
  const unloadedFiles = build.unloadedFiles.filter((unloaded) =>
    unloaded.namespace === name.namespace
  );
  const place = usage.node.attribute(usage.attribute);
  for (const unloaded of unloadedFiles) {
    if (build.reportedUnloadedFiles.has(unloaded)) continue;
    build.reportedUnloadedFiles.add(unloaded);
    const need = related(`"${usage.text}" is missing without it`, place);
    build.report.add({ ...unloaded.diagnostic, related: [need] });
  }
  return unloadedFiles.length > 0;
}

function suggest(usage: Usage, name: QName, symbols: Symbols): Details {
  const candidates = candidatesIn(usage.space, symbols);
  const namesake = candidates.find((c) => c.name.localName === name.localName);
  if (namesake) return pointAt(namesake, otherNamespaceHint(usage, namesake));
  for (const space of Object.keys(NOUNS) as Space[]) {
    const other = symbols.find(space, name);
    if (!other) continue;
    return pointAt(other, `That is the name of ${describe(other)} instead.`);
  }
  const own = candidates.filter((c) => c.name.namespace === name.namespace);
  const isLoaded = name.namespace === XSD_NAMESPACE ||
    symbols.documents.some((d) => d.targetNamespace === name.namespace);
  const meant = nearest(name.localName, own.map((c) => c.name.localName));
  if (!meant) return { hint: absenceHint(usage, name, isLoaded) };
  const prefix = usage.text.slice(0, -name.localName.length);
  return pointAt(
    own.find((candidate) => candidate.name.localName === meant)!,
    `Did you mean "${prefix}${meant}"?`,
  );
}

/** Only local components lack a name, and the symbol tables hold none of those. */
type NamedGlobal = Global & { readonly name: QName };

function candidatesIn(space: Space, symbols: Symbols): NamedGlobal[] {
  const builtins = space === "types"
    ? ["anyType", ...builtinNames(symbols.version)]
    : [];
  return [
    ...symbols.tables[space].values(),
    ...builtins.map((localName) => builtinType(localName)!),
  ] as NamedGlobal[];
}

function pointAt({ node }: Global, hint: string): Details {
  if (!node) return { hint };
  return { hint, related: [related("It is declared here", node)] };
}

function otherNamespaceHint({ node }: Usage, namesake: NamedGlobal): string {
  const { namespace, localName } = namesake.name;
  const found = `There is one in ${describeNamespace(namespace)}`;
  if (namespace === "") {
    return `${found}: write "${localName}" where no default namespace is set.`;
  }
  const [prefix] =
    [...node.scope.inScope()].find(([, uri]) => uri === namespace) ?? [];
  if (prefix === undefined) {
    return `${found}: declare xmlns:p="${namespace}" and write "p:${localName}".`;
  }
  return `${found}: write "${prefix && `${prefix}:`}${localName}".`;
}

function absenceHint(
  { document }: Usage,
  { namespace }: QName,
  isLoaded: boolean,
): string {
  if (namespace === XSD_NAMESPACE) {
    return "It is not built in. Check the name and its prefix.";
  }
  if (isLoaded) return "Declare it, or include the file that does.";
  const isImported = document.references.some(({ kind, node }) =>
    kind === "import" && importedNamespace(node) === namespace
  );
  return isImported
    ? "No schema for it is loaded: give its import a schemaLocation, " +
      "add its file to the sources, or map the namespace in a catalog."
    : `No schema for it is loaded: add ${importFor(namespace)} ` +
      "with a schemaLocation.";
}

function importFor(namespace: string): string {
  return namespace ? `<xs:import namespace="${namespace}"/>` : "<xs:import/>";
}
