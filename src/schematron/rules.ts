/** Loads Schematron rule files, and checks documents against them. */
import {
  type Diagnostic,
  DiagnosticError,
  diagnosticsOf,
  fail,
  hasErrors,
} from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import { resolveUrl } from "../xml/loader.ts";
import type { XmlElement } from "../xml/tree.ts";
import { XPathError } from "../xpath/error.ts";
import { forEachPart } from "../xpath/syntax/expression.ts";
import type { XPathNode } from "../xpath/tree/node.ts";
import { DocumentStore } from "./documents.ts";
import { CompiledRuleSet } from "./evaluation.ts";
import { Findings } from "./findings.ts";
import { RuleFiles, type RuleSources } from "./read/files.ts";
import { holdsRules, readRuleSet, refuseRoot } from "./read/schema.ts";
import type { RuleSet, SchematronQuery, SchematronRule } from "./rule-set.ts";
import { RuleSetRun } from "./run.ts";

export interface RuleOptions extends RuleSources {
  /** The id of a phase, `#ALL` or `#DEFAULT`. */
  readonly phase?: string;
  /** The loader for `doc()`, if it must have less access than `loader`. */
  readonly documentLoader?: RuleSources["loader"];
}

/**
 * Which rules ran on a document. An SVRL report lists them with the failures.
 */
export interface RuleTrace {
  readonly ruleSet: RuleSet;
  /** For how many nodes each rule fired. */
  readonly fired: ReadonlyMap<SchematronRule, number>;
}

/**
 * How many times the rules may run on one document. XPath cannot wait for a
 * file, so a run notes the documents that `doc()` lacked, and is repeated once
 * they are loaded. Those may name further documents.
 */
const MAX_ROUNDS = 50;

/**
 * Reads each Schematron schema into a "rule set", its parsed and expanded form.
 * Throws a `DiagnosticError` with the faults of all the files.
 */
export async function loadRules(
  urls: readonly string[],
  options: RuleOptions,
): Promise<SchematronRules> {
  const { loader, documentLoader = loader, catalog, phase } = options;
  const files = new RuleFiles(options);
  const documents = new DocumentStore({ loader: documentLoader, catalog });
  const roots = new Set<XmlElement>();
  for (const url of urls) roots.add(await files.read(url));
  const loaded = new Map<XmlElement, RuleSet>();
  const faults: Diagnostic[] = [];
  for (const root of [...roots].filter(holdsRules)) {
    try {
      const { ruleSet, queries, warnings } = await readRuleSet(
        root,
        files,
        phase,
      );
      await loadNamedDocuments(queries, files.urlOf(root), documents);
      loaded.set(root, ruleSet);
      faults.push(...warnings);
    } catch (thrown) {
      faults.push(...diagnosticsOf(thrown));
    }
  }
  if (hasErrors(faults)) throw new DiagnosticError(faults);
  // The given files may include parts and documents that a main file reads, as
  // when a whole folder is given. Those are not rule sets of their own.
  const ruleSets = [...roots].filter((root) => !files.isIncluded(root))
    .flatMap((root) =>
      loaded.get(root) ??
        (documents.has(files.urlOf(root)) ? [] : refuseRoot(root))
    );
  if (phase !== undefined) checkPhase(phase, ruleSets);
  return new SchematronRules(ruleSets, documents, faults);
}

function checkPhase(phase: string, ruleSets: readonly RuleSet[]): void {
  const known = [
    ...new Set(ruleSets.flatMap(({ phases }) => phases)),
    "#ALL",
    "#DEFAULT",
  ];
  if (known.includes(phase)) return;
  fail("unknown-phase", `The rules have no phase "${phase}"`, undefined, {
    hint: didYouMean(phase, known) ?? `Choose one of ${known.join(", ")}.`,
  });
}

/**
 * Loads the documents that calls such as `doc('codes.xml')` name, once for all
 * runs. For a call in an included file, processors differ on whether the
 * location is relative to that file or to the main one, so both are tried in
 * that order.
 */
async function loadNamedDocuments(
  queries: readonly SchematronQuery[],
  mainUrl: string,
  documents: DocumentStore,
): Promise<void> {
  const named: [location: string, base: string][] = [];
  for (const { expression, baseUri } of queries) {
    forEachPart(expression, (part) => {
      if (part.kind !== "call" || !/^doc(ument|-available)?$/.test(part.name)) {
        return;
      }
      const [first, ...rest] = part.operands;
      if (first.kind === "string" && rest.length === 0) {
        named.push([first.value, baseUri]);
      }
    });
  }
  for (const [location, base] of named) {
    const url = resolveUrl(location, base);
    if (!url || !(await documents.load(location, base) instanceof XPathError)) {
      continue;
    }
    const found = await documents.load(location, mainUrl);
    if (!(found instanceof XPathError)) documents.set(url, found);
  }
}

export class SchematronRules {
  readonly #compiled: readonly CompiledRuleSet[];
  readonly #documents: DocumentStore;

  constructor(
    ruleSets: readonly RuleSet[],
    documents: DocumentStore,
    /** The warnings from loading the rules. */
    readonly warnings: readonly Diagnostic[],
  ) {
    this.#compiled = ruleSets.map((ruleSet) => new CompiledRuleSet(ruleSet));
    this.#documents = documents;
  }

  /** The failures in document order: at most `limit` errors, and as many warnings. */
  async check(
    document: XPathNode,
    limit = Infinity,
  ): Promise<{ diagnostics: Diagnostic[]; traces: RuleTrace[] }> {
    const documents = new DocumentStore(
      this.#documents.sources,
      this.#documents,
    );
    const { file } = document.tree;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const findings = new Findings(limit);
      const traces = this.#compiled.map((compiled) => ({
        ruleSet: compiled.ruleSet,
        fired: new RuleSetRun(compiled, document, documents, findings).run(),
      }));
      if (await documents.loadWanted()) continue;
      return { diagnostics: findings.diagnostics(file), traces };
    }
    const message =
      `The rules follow a chain of more than ${MAX_ROUNDS} documents`;
    fail("limit-exceeded", message, { file });
  }
}
