/**
 * Turns what Schematron rules found (failed assertions, successful reports and
 * XPath errors) into diagnostics.
 */
import { collapse } from "../datatypes/white-space.ts";
import {
  type Diagnostic,
  related,
  warning,
} from "../diagnostics/diagnostic.ts";
import type { RuleFailure, RuleText } from "../diagnostics/rule-failure.ts";
import type { XPathError } from "../xpath/error.ts";
import { compareOrder, type XPathNode } from "../xpath/tree/node.ts";
import { locationOf, writtenPath } from "./node-paths.ts";
import type {
  Pattern,
  SchematronAssertion,
  SchematronQuery,
  SchematronRule,
} from "./rule-set.ts";

/**
 * A failure or an error at a node. Its diagnostic is built on demand, since
 * findings beyond the limit are never shown.
 */
export interface SchematronFinding {
  readonly node: XPathNode;
  readonly severity: Diagnostic["severity"];
  describe(): Diagnostic;
}

/**
 * How many extra findings may gather before the list is sorted and cut to the
 * limit, so that it is seldom sorted.
 */
const SPARE_FINDINGS = 10_000;

/**
 * Keeps the first `limit` errors and the first `limit` warnings in document
 * order. They are counted apart, so that warnings never crowd out an error.
 */
export class Findings {
  #kept: SchematronFinding[] = [];
  #count = 0;

  constructor(readonly limit: number) {}

  add(finding: SchematronFinding): void {
    this.#count++;
    this.#kept.push(finding);
    // Pruning leaves at most `2 * limit`, so it halves the list at least.
    if (this.#kept.length > 4 * this.limit + SPARE_FINDINGS) this.#prune();
  }

  diagnostics(file: string | undefined): Diagnostic[] {
    this.#prune();
    const shown = this.#kept.map((finding) => finding.describe());
    const left = this.#count - shown.length;
    if (left === 0) return shown;
    const what = left === 1 ? "failure of a rule is" : "failures of rules are";
    return [
      ...shown,
      warning("too-many-errors", `${left} more ${what} not shown`, { file }),
    ];
  }

  #prune(): void {
    const counts = { error: 0, warning: 0 };
    this.#kept = this.#kept.sort((a, b) => compareOrder(a.node, b.node))
      .filter(({ severity }) => ++counts[severity] <= this.limit);
  }
}

/** An assertion's texts, with their values filled in. */
export interface AssertionTexts {
  readonly text: string;
  readonly diagnostics: readonly RuleText[];
  readonly properties: readonly RuleText[];
}

/** The fields of a diagnostic that say where the node is. */
function placed(node: XPathNode) {
  // The document node has no place of its own.
  const { line, column } = node.kind === "document-node"
    ? node.children.find(({ kind }) => kind === "element") ?? node
    : node;
  const { file } = node.tree;
  return {
    ...(file !== undefined && { file }),
    ...(line > 0 && { line, column }),
    path: writtenPath(node),
  };
}

/** Copies a value without its undefined properties. */
function defined<Value extends object>(value: Value): Value {
  return JSON.parse(JSON.stringify(value));
}

export function failureOf(
  node: XPathNode,
  { labels: pattern }: Pattern,
  { labels: rule }: SchematronRule,
  assertion: SchematronAssertion,
  { text, diagnostics, properties }: AssertionTexts,
): SchematronFinding {
  const { isReport, id, role, flag, see, severity, place } = assertion;
  const describe = (): Diagnostic => {
    const kind = isReport ? "successful-report" : "failed-assert";
    const test = collapse(assertion.written);
    const location = locationOf(node);
    const hint = [
      ...diagnostics.map((one) => one.text),
      ...see ? [`See ${see}`] : [],
    ].join("\n");
    const schematron: RuleFailure = {
      kind,
      id,
      test,
      location,
      role,
      flag,
      see,
      pattern,
      rule,
    };
    return defined({
      severity,
      code: id || kind,
      message: text || `The test ${test} ${isReport ? "holds" : "fails"}`,
      ...placed(node),
      hint: hint || undefined,
      related: [related("The rule stands here", place)],
      schematron: {
        ...schematron,
        diagnostics: diagnostics.length > 0 ? diagnostics : undefined,
        properties: properties.length > 0 ? properties : undefined,
      },
    });
  };
  return { node, severity, describe };
}

/** `outcome` says what the error kept from happening, as in `The rule BR-1 was not checked`. */
export function xpathErrorOf(
  node: XPathNode,
  severity: Diagnostic["severity"],
  outcome: string,
  { message, code, hint }: XPathError,
  query: SchematronQuery,
  origin: SchematronQuery = query,
): SchematronFinding {
  const describe = (): Diagnostic => ({
    severity,
    code: "xpath-error",
    message: `${outcome}: ${message} (${code})`,
    ...placed(node),
    ...(hint && { hint }),
    related: [
      related("The expression stands here", query.place),
      ...origin === query
        ? []
        : [related("The error arose here", origin.place)],
    ],
  });
  return { node, severity, describe };
}
