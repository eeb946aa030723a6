/**
 * Runs one Schematron schema (a "rule set") on one document. Each failed
 * assertion, successful report and XPath error is added to `findings`. A
 * "query" is a parsed XPath expression with its place in the rules.
 */
import { collapse } from "../datatypes/white-space.ts";
import type { RuleText } from "../diagnostics/rule-failure.ts";
import { resolveUrl } from "../xml/loader.ts";
import { LIMIT_EXCEEDED, quoted, raise, XPathError } from "../xpath/error.ts";
import { firstFrom } from "../xpath/tree/indexes.ts";
import { type Tree, XPathNode } from "../xpath/tree/node.ts";
import { serialize } from "../xpath/tree/serialize.ts";
import { type Item, type Sequence, stringOf } from "../xpath/values/items.ts";
import { type DocumentStore, DocumentWanted } from "./documents.ts";
import {
  type AssertionCheck,
  type CompiledRuleSet,
  Evaluation,
} from "./evaluation.ts";
import {
  failureOf,
  type Findings,
  type SchematronFinding,
  xpathErrorOf,
} from "./findings.ts";
import type {
  DiagnosticOrProperty,
  Pattern,
  RichText,
  SchematronAssertion,
  SchematronQuery,
  SchematronRule,
} from "./rule-set.ts";
import { candidatesOf } from "./xslt/match-pattern.ts";

/** XPath's error code for a document that `doc()` cannot read. */
const NO_DOCUMENT = "FODC0002";

export class RuleSetRun {
  readonly #fired = new Map<SchematronRule, number>();
  readonly #evaluation: Evaluation;
  /**
   * Queries that exceeded a limit. They are not run again, since each further node
   * would take as long.
   */
  readonly #givenUp = new Set<SchematronQuery>();
  /**
   * The missing-document errors that were caught while matching the current rule's
   * context.
   */
  readonly #recovered: [XPathError, Item | undefined][] = [];
  /** The errors from contexts that have been reported, so that none repeats. */
  readonly #toldOfContexts = new Set<XPathError>();

  constructor(
    compiled: CompiledRuleSet,
    readonly root: XPathNode,
    documents: DocumentStore,
    readonly findings: Findings,
  ) {
    this.#evaluation = new Evaluation(
      compiled,
      root,
      documents,
      (error, item) => {
        // An error in a nested query, such as the pattern of an `xsl:key`, only
        // means "no match", as in XSLT, and is not reported.
        if (this.#evaluation.depth > 1) return;
        if (error.code === NO_DOCUMENT) this.#recovered.push([error, item]);
      },
    );
  }

  /** Runs every pattern, and returns the number of nodes that each rule fired for. */
  run(): ReadonlyMap<SchematronRule, number> {
    for (const pattern of this.#evaluation.compiled.ruleSet.patterns) {
      for (const document of this.#documentsOf(pattern)) {
        this.#runPattern(pattern, document);
      }
    }
    return this.#fired;
  }

  /**
   * The documents that a pattern checks: those that its `documents` attribute names,
   * or else the main one.
   */
  #documentsOf({ documents: query }: Pattern): readonly XPathNode[] {
    const { root } = this;
    if (!query) return [root];
    const outcome = "A pattern was not checked";
    const locations = this.#attempt(
      query,
      root,
      outcome,
      () => this.#evaluation.evaluate(query, root),
    );
    return (locations ?? []).map(stringOf).flatMap((location) =>
      this.#attempt(query, root, outcome, () =>
        this.#evaluation.document(
          resolveUrl(location, root.tree.url ?? query.baseUri) ??
            raise("FODC0005", `${quoted(location)} is no document's URL`),
        )) ?? []
    );
  }

  /** Within a pattern, only the first rule that matches a node fires for it. */
  #runPattern(pattern: Pattern, document: XPathNode): void {
    const taken = new Set<XPathNode>();
    const { compiled } = this.#evaluation;
    for (const rule of pattern.rules) {
      if (!compiled.mayMatch(rule, document.tree)) continue;
      const before = taken.size;
      let tree: Tree | undefined;
      let checks: readonly AssertionCheck[] = [];
      for (const node of this.#matchesOf(rule, document, taken)) {
        if (taken.has(node)) continue;
        taken.add(node);
        if (node.tree !== tree) checks = compiled.checksOf(rule, node.tree);
        tree = node.tree;
        this.#fire(node, pattern, rule, checks);
      }
      this.#fired.set(rule, (this.#fired.get(rule) ?? 0) + taken.size - before);
    }
  }

  /**
   * Finds the nodes that a rule's context matches.
   *
   * An error in a context counts as no match (XSLT §5.5.4). But a missing document
   * is a mistake in the set-up, and could switch a whole rule off unnoticed. So it
   * gets one warning, if it may have kept the rule from a node that no earlier rule
   * has taken.
   */
  #matchesOf(
    { matches }: SchematronRule,
    document: XPathNode,
    taken: ReadonlySet<XPathNode>,
  ): readonly XPathNode[] {
    const select = (query: SchematronQuery) =>
      this.#attempt(
        matches,
        document,
        "A rule was not checked",
        () => this.#evaluation.nodes(query, document),
      ) ?? [];
    const nodes = select(matches);
    if (this.#recovered.length === 0) return nodes;
    const free = select({
      ...matches,
      expression: candidatesOf(matches.expression),
    })
      .filter((node) => !taken.has(node));
    for (const [error, item] of this.#recovered.splice(0)) {
      const node = item instanceof XPathNode ? item : document;
      // The error matters only if a free candidate is this node or lies below it.
      const next = free.at(firstFrom(free, node.order));
      if (!next || next.order > node.end) continue;
      if (this.#toldOfContexts.has(error)) continue;
      this.#toldOfContexts.add(error);
      const outcome = "A context was taken not to match";
      this.#addError(error, matches, node, outcome, "warning");
    }
    return nodes;
  }

  /** Tests a rule's assertions on a node that its context matched. */
  #fire(
    node: XPathNode,
    pattern: Pattern,
    rule: SchematronRule,
    checks: readonly AssertionCheck[],
  ): void {
    const evaluation = this.#evaluation;
    evaluation.moveTo(node);
    for (let i = 0; i < checks.length; i++) {
      const { assertion } = checks[i];
      if (this.#givenUp.size > 0 && this.#givenUp.has(assertion.test)) continue;
      try {
        // An `assert` is a finding when it is false, and a `report` when true.
        if (evaluation.test(checks[i].test) !== assertion.isReport) continue;
      } catch (thrown) {
        const { id, test } = assertion;
        const outcome = `${
          id ? `The rule ${id}` : "A rule"
        } could not be checked`;
        this.#addError(thrown, test, node, outcome, "error");
        continue;
      }
      this.#addFailure(node, pattern, rule, assertion);
    }
  }

  #addFailure(
    node: XPathNode,
    pattern: Pattern,
    rule: SchematronRule,
    assertion: SchematronAssertion,
  ): void {
    const { id, severity, subject } = assertion;
    const valueOf = (query: SchematronQuery): Sequence => {
      const outcome = `The text of ${
        id ? `the rule ${id}` : "a rule"
      } lacks a value`;
      return this.#attempt(
        query,
        node,
        outcome,
        () => this.#evaluation.evaluate(query),
        severity,
      ) ?? [];
    };
    const partsOf = (text: RichText) =>
      text.map((part) => typeof part === "string" ? [part] : valueOf(part));
    const ruleTextOf = (
      { text, ...labels }: DiagnosticOrProperty,
    ): RuleText => {
      const parts = partsOf(text);
      return { ...labels, text: plainText(parts), markup: markupOf(parts) };
    };
    const shown = subject && valueOf(subject).at(0);
    this.findings.add(
      failureOf(
        shown instanceof XPathNode ? shown : node,
        pattern,
        rule,
        assertion,
        {
          text: plainText(partsOf(assertion.text)),
          diagnostics: assertion.diagnostics.map(ruleTextOf),
          properties: assertion.properties.map(ruleTextOf),
        },
      ),
    );
  }

  /**
   * Runs `action`. An XPath error becomes a finding, in which `outcome` tells the
   * user the consequence.
   */
  #attempt<Result>(
    query: SchematronQuery,
    node: XPathNode,
    outcome: string,
    action: () => Result,
    severity: SchematronFinding["severity"] = "error",
  ): Result | undefined {
    if (this.#givenUp.has(query)) return undefined;
    try {
      return action();
    } catch (thrown) {
      this.#addError(thrown, query, node, outcome, severity);
      return undefined;
    }
  }

  #addError(
    thrown: unknown,
    query: SchematronQuery,
    node: XPathNode,
    outcome: string,
    severity: SchematronFinding["severity"],
  ): void {
    // The run will be repeated once the document is loaded. Until then it continues
    // only to learn which other documents are needed.
    if (thrown instanceof DocumentWanted) return;
    if (!(thrown instanceof XPathError)) throw thrown;
    if (thrown.code === LIMIT_EXCEEDED) {
      this.#givenUp.add(query);
      outcome += ", here and further on";
    }
    const origin = this.#evaluation.origins.get(thrown);
    this.findings.add(
      xpathErrorOf(node, severity, outcome, thrown, query, origin),
    );
  }
}

function plainText(parts: readonly Sequence[]): string {
  return collapse(parts.map((items) => items.map(stringOf).join(" ")).join(""));
}

/** The text as XML, or undefined if it holds no element. */
function markupOf(parts: readonly Sequence[]): string | undefined {
  const hasElements = parts.flat().some((item) =>
    item instanceof XPathNode && item.kind === "element"
  );
  return hasElements ? parts.map(serialize).join("") : undefined;
}
