/** Runs one rule set on one document. */
import { collapse } from "../datatypes/white-space.ts";
import type { RuleText } from "../diagnostics/rule-failure.ts";
import { resolveUrl } from "../xml/loader.ts";
import { LIMIT_EXCEEDED, quoted, raise, XPathError } from "../xpath/error.ts";
import { XPathNode } from "../xpath/tree/node.ts";
import { serialize } from "../xpath/tree/serialize.ts";
import { type Sequence, stringOf } from "../xpath/values/atomic.ts";
import { type DocumentStore, DocumentWanted } from "./documents.ts";
import { type CompiledRuleSet, Evaluation } from "./evaluation.ts";
import { failureOf, type Finding, xpathErrorOf } from "./findings.ts";
import type {
  Annex,
  Assertion,
  Pattern,
  Query,
  RichText,
  Rule,
} from "./rule-set.ts";

export class RuleSetRun {
  readonly findings: Finding[] = [];
  /** For how many nodes each rule fired. */
  readonly fired: Map<Rule, number> = new Map();
  readonly #evaluation: Evaluation;
  /** Queries that passed a limit. They would take as long on each further node. */
  readonly #givenUp = new Set<Query>();
  /** The query that is under way. */
  #query: Query | undefined;

  constructor(
    compiled: CompiledRuleSet,
    readonly root: XPathNode,
    documents: DocumentStore,
  ) {
    this.#evaluation = new Evaluation(
      compiled,
      root,
      documents,
      (error, item) => {
        if (!this.#query) return;
        const node = item instanceof XPathNode ? item : root;
        const outcome = "A context was taken not to match";
        this.findings.push(
          xpathErrorOf(node, "warning", outcome, error, this.#query),
        );
      },
    );
    for (const pattern of compiled.ruleSet.patterns) {
      for (const document of this.#documentsOf(pattern)) {
        this.#runPattern(pattern, document);
      }
    }
  }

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
    const evaluation = this.#evaluation;
    const taken = new Set<XPathNode>();
    for (const rule of pattern.rules) {
      const { matches, assertions } = rule;
      const select = () => evaluation.nodes(matches, document);
      const before = taken.size;
      for (
        const node of this.#attempt(
          matches,
          document,
          "A rule was not checked",
          select,
        ) ?? []
      ) {
        if (taken.has(node)) continue;
        taken.add(node);
        evaluation.moveTo(node);
        for (let i = 0; i < assertions.length; i++) {
          if (this.#fails(assertions[i], node)) {
            this.#addFailure(node, pattern, rule, assertions[i]);
          }
        }
      }
      this.fired.set(rule, (this.fired.get(rule) ?? 0) + taken.size - before);
    }
  }

  #fails({ test, isReport, id }: Assertion, node: XPathNode): boolean {
    if (this.#givenUp.size > 0 && this.#givenUp.has(test)) return false;
    this.#query = test;
    try {
      return this.#evaluation.test(test) === isReport;
    } catch (thrown) {
      const outcome = `${
        id ? `The rule ${id}` : "A rule"
      } could not be checked`;
      this.#addError(thrown, test, node, outcome, "error");
      return false;
    }
  }

  #addFailure(
    node: XPathNode,
    pattern: Pattern,
    rule: Rule,
    assertion: Assertion,
  ): void {
    const { id, severity, subject } = assertion;
    const valueOf = (query: Query): Sequence => {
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
    const annexOf = ({ text, ...labels }: Annex): RuleText => {
      const parts = partsOf(text);
      return { ...labels, text: plainText(parts), markup: markupOf(parts) };
    };
    const shown = subject && valueOf(subject).at(0);
    this.findings.push(
      failureOf(
        shown instanceof XPathNode ? shown : node,
        pattern,
        rule,
        assertion,
        {
          text: plainText(partsOf(assertion.text)),
          diagnostics: assertion.diagnostics.map(annexOf),
          properties: assertion.properties.map(annexOf),
        },
      ),
    );
  }

  #attempt<Result>(
    query: Query,
    node: XPathNode,
    outcome: string,
    action: () => Result,
    severity: Finding["severity"] = "error",
  ): Result | undefined {
    if (this.#givenUp.has(query)) return undefined;
    this.#query = query;
    try {
      return action();
    } catch (thrown) {
      this.#addError(thrown, query, node, outcome, severity);
      return undefined;
    }
  }

  #addError(
    thrown: unknown,
    query: Query,
    node: XPathNode,
    outcome: string,
    severity: Finding["severity"],
  ): void {
    // This run goes on only to learn what other documents are wanted.
    if (thrown instanceof DocumentWanted) return;
    if (!(thrown instanceof XPathError)) throw thrown;
    if (thrown.code === LIMIT_EXCEEDED) {
      this.#givenUp.add(query);
      outcome += ", here and further on";
    }
    const origin = this.#evaluation.origins.get(thrown);
    this.findings.push(
      xpathErrorOf(node, severity, outcome, thrown, query, origin),
    );
  }
}

function plainText(parts: readonly Sequence[]): string {
  return collapse(parts.map((items) => items.map(stringOf).join(" ")).join(""));
}

function markupOf(parts: readonly Sequence[]): string | undefined {
  const hasElements = parts.flat().some((item) =>
    item instanceof XPathNode && item.kind === "element"
  );
  return hasElements ? parts.map(serialize).join("") : undefined;
}
