/**
 * Joins sources into schema documents (Structures §4.2). A source is a parsed
 * `xs:schema` element, whose `links` are its imports, includes, redefines and
 * overrides, already loaded. It gives one document for each target namespace
 * that it takes: a chameleon, which has none of its own, takes that of each
 * schema that includes it.
 */
import { type Diagnostic, related } from "../../diagnostics/diagnostic.ts";
import {
  describeNamespace,
  XML_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from "../../xml/names.ts";
import type { DocumentReference, SchemaDocument } from "../components.ts";
import type { SchemaReport } from "../report.ts";
import { contentOf, tokenOf } from "../syntax/values.ts";
import { importedNamespace, type Link, type SchemaSource } from "./source.ts";

export interface Assembly {
  /** The documents of the sources that the user gave. */
  readonly roots: readonly SchemaDocument[];
  /** Each document before those that it refers to. */
  readonly documents: SchemaDocument[];
  /** Each document after those that it refers to, cycles aside. */
  readonly leavesFirst: readonly SchemaDocument[];
  /** Files that could not be read, which matters only if a name is then missing. */
  readonly unloadedFiles: readonly MissingNamespace[];
}

export interface MissingNamespace {
  readonly namespace: string;
  readonly diagnostic: Diagnostic;
}

interface DocumentVisit {
  readonly document: SchemaDocument & { references: DocumentReference[] };
  readonly links: readonly Link[];
  /** How many links are done. */
  next: number;
}

/** The namespaces that can be imported without a file. */
const BUILT_IN = [XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE];

export function assemble(
  sources: readonly SchemaSource[],
  report: SchemaReport,
): Assembly {
  const assembler = new Assembler(report);
  const roots = sources.map((source) => assembler.walk(source));
  return { roots, ...assembler.finish() };
}

export function documentOf(
  { url, identity, node }: Pick<SchemaSource, "url" | "identity" | "node">,
  targetNamespace: string,
  builtIn: boolean,
  xsdVersion?: SchemaDocument["xsdVersion"],
): DocumentVisit["document"] {
  return {
    url,
    identity,
    node,
    targetNamespace,
    elementsQualified: tokenOf(node, "elementFormDefault") === "qualified",
    attributesQualified: tokenOf(node, "attributeFormDefault") === "qualified",
    builtIn,
    references: [],
    xsdVersion,
  };
}

class Assembler {
  readonly #visits: DocumentVisit[] = [];
  readonly #leavesFirst: SchemaDocument[] = [];
  /** The documents of each source, by target namespace. */
  readonly #bySource = new Map<SchemaSource, Map<string, SchemaDocument>>();
  readonly #firstOfNamespace = new Map<string, SchemaDocument>();
  /**
   * The walk keeps its own stack, since a long chain of includes could overflow
   * the call stack.
   */
  readonly #stack: DocumentVisit[] = [];

  constructor(readonly report: SchemaReport) {}

  walk(source: SchemaSource): SchemaDocument {
    const stack = this.#stack;
    const root = this.#enter(source, source.namespace);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { document, links } = top;
      if (top.next === links.length) {
        this.#leavesFirst.push(stack.pop()!.document);
        continue;
      }
      const link = links[top.next++];
      const target = this.#follow(link, document);
      document.references.push({ kind: link.kind, node: link.node, target });
    }
    return root;
  }

  /**
   * Connects each import that found no file to the first document of its
   * namespace, and collects the failures to load.
   */
  finish(): Omit<Assembly, "roots"> {
    const unloadedFiles: MissingNamespace[] = [];
    for (const { document, links } of this.#visits) {
      links.forEach((link, index) => {
        const reference = document.references[index];
        if (reference.target) return;
        const namespace = namespaceWanted(link, document);
        const target = link.kind === "import"
          ? this.#firstOfNamespace.get(namespace)
          : undefined;
        document.references[index] = { ...reference, target };
        const diagnostic = this.#judgeFailure(link, namespace, !!target);
        if (diagnostic) unloadedFiles.push({ namespace, diagnostic });
      });
    }
    const documents = this.#visits.map(({ document }) => document);
    return { documents, leavesFirst: this.#leavesFirst, unloadedFiles };
  }

  /**
   * A location is only a hint (§4.2.3), so failing to load it need not be an
   * error. Returns a failure that matters only if a name turns out to be
   * missing, and reports any other at once. `isSupplied` says that another
   * document has the imported namespace.
   */
  #judgeFailure(
    { kind, node, failure, isRemote }: Link,
    namespace: string,
    isSupplied: boolean,
  ): Diagnostic | undefined {
    if (!failure) return undefined;
    if (kind === "import" && namespace === XML_NAMESPACE) return undefined;
    const isAvailable = isSupplied ||
      (kind === "import" && BUILT_IN.includes(namespace));
    const isNeeded = kind === "redefine" && contentOf(node) !== undefined;
    const isMissing = isRemote || failure.code === "missing-document";
    if (!isNeeded && (isAvailable || isMissing)) return failure;
    this.report.add(failure);
  }

  #enter(source: SchemaSource, namespace: string): SchemaDocument {
    let known = this.#bySource.get(source);
    if (!known) {
      known = new Map();
      this.#bySource.set(source, known);
    }
    if (known.has(namespace)) return known.get(namespace)!;
    const document = documentOf(source, namespace, false, this.report.version);
    known.set(namespace, document);
    if (!this.#firstOfNamespace.has(namespace)) {
      this.#firstOfNamespace.set(namespace, document);
    }
    const visit = { document, links: source.links, next: 0 };
    this.#visits.push(visit);
    this.#stack.push(visit);
    return document;
  }

  #follow(link: Link, from: SchemaDocument): SchemaDocument | undefined {
    const wanted = namespaceWanted(link, from);
    if (link.kind === "import") this.#checkImport(link, from);
    if (!link.targets?.length) return undefined;
    const source = link.targets.find(({ namespace }) => namespace === wanted) ??
      link.targets[0];
    const isChameleon = link.kind !== "import" && source.namespace === "";
    if (!isChameleon && source.namespace !== wanted) {
      this.#refuseNamespace(link, source, wanted);
    }
    // The schemas of one WSDL import each other without a location.
    for (const sibling of link.targets) {
      if (sibling !== source) this.#enter(sibling, sibling.namespace);
    }
    return this.#enter(source, isChameleon ? wanted : source.namespace);
  }

  /** src-import.1. */
  #checkImport({ node }: Link, from: SchemaDocument): void {
    const namespace = importedNamespace(node);
    if (namespace !== (tokenOf(from.node, "targetNamespace") ?? "")) return;
    this.report.violation(
      "import-own-namespace",
      `A schema for ${describeNamespace(namespace)} cannot import the same`,
      node,
      {
        hint: "Use xs:include for a file of the same namespace, " +
          'or name the other file\'s in "namespace".',
      },
    );
  }

  /** src-import.3, src-include.2 and src-redefine.3. */
  #refuseNamespace(link: Link, source: SchemaSource, wanted: string): void {
    const [found, expected] = [source.namespace, wanted].map(describeNamespace);
    const importHint = source.namespace
      ? `Write namespace="${source.namespace}", or correct the location.`
      : 'Remove "namespace", or use xs:include to adopt its components.';
    this.report.error(
      "namespace-mismatch",
      `The ${link.kind} expects a schema for ${expected}, ` +
        `but the file is for ${found}`,
      link.node,
      {
        hint: link.kind === "import"
          ? importHint
          : `Use xs:import with namespace="${source.namespace}".`,
        related: [related("The schema is here", source.node)],
      },
    );
  }
}

function namespaceWanted({ kind, node }: Link, from: SchemaDocument): string {
  return kind === "import" ? importedNamespace(node) : from.targetNamespace;
}
