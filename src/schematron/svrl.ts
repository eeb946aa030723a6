/** Writes the Schematron Validation Report Language (ISO/IEC 19757-3, annex D). */
import { type Diagnostic, formatPlace } from "../diagnostics/diagnostic.ts";
import type { RuleFailure, RuleText } from "../diagnostics/rule-failure.ts";
import { escapeAttribute, escapeText, isXmlCharacter } from "../xml/escape.ts";
import { addTo } from "../collections/add-to.ts";
import type { RuleTrace } from "./rules.ts";

const SVRL_NAMESPACE = "http://purl.oclc.org/dsdl/svrl";

export interface SvrlDocument {
  /**
   * Missing when the diagnostics are about no checked document, such as errors
   * in the rules themselves.
   */
  readonly file?: string;
  readonly diagnostics: readonly Diagnostic[];
  /**
   * Which rules ran, and how often each fired. Without them, the report shows
   * only patterns and rules with failures.
   */
  readonly traces?: readonly RuleTrace[];
}

type Failure = readonly [Diagnostic, RuleFailure];

/**
 * How often each rule fired, and its failures by the node's location. The key
 * is the JSON of the rule's labels, which are the attributes of `fired-rule`.
 */
type FiredRules = Map<
  string,
  { count: number; byNode: Map<string, Failure[]> }
>;

/**
 * The pattern under which other faults are reported, such as those against the
 * XSD. They are written as failed assertions, since tools that read SVRL look
 * for nothing else.
 */
const OTHER_CHECKS = { id: "jaxb", name: "Checks other than assertions" };

/** One report, in which each document has its own active patterns. */
export function svrlReport(documents: readonly SvrlDocument[]): string {
  const ruleSets = [
    ...new Set(
      documents.flatMap(({ traces = [] }) => traces.map((one) => one.ruleSet)),
    ),
  ];
  const { title, phase, schemaVersion } = ruleSets.length === 1
    ? ruleSets[0]
    : { title: undefined, phase: undefined, schemaVersion: undefined };
  const namespaces = new Map(ruleSets.flatMap((ruleSet) => ruleSet.namespaces));
  const body = documents.flatMap(linesOf);
  const lines = [
    ...[...namespaces].map(([prefix, uri]) =>
      element("ns-prefix-in-attribute-values", { prefix, uri })
    ),
    ...body.length > 0 ? body : [element("active-pattern", OTHER_CHECKS)],
  ];
  const attributes = {
    "xmlns:svrl": SVRL_NAMESPACE,
    title,
    phase,
    schemaVersion,
  };
  const report = element(
    "schematron-output",
    attributes,
    `\n${lines.map((line) => `  ${line}\n`).join("")}`,
  );
  const legal = report.replace(
    /[^ -~\n]/gu,
    (one) => isXmlCharacter(one.codePointAt(0) ?? 0) ? one : "\ufffd",
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${legal}`;
}

/**
 * SVRL is flat: each `active-pattern` is followed by a `fired-rule` for each
 * node that a rule fired for, and each of those by that node's failures. The
 * firings without a failure are only counted, so they come last in their rule.
 */
function linesOf(
  { file, diagnostics, traces = [] }: SvrlDocument,
): string[] {
  const patterns = new Map<string, FiredRules>();
  const rulesOf = (pattern: object) => {
    const key = JSON.stringify(pattern);
    const rules: FiredRules = patterns.get(key) ?? new Map();
    patterns.set(key, rules);
    return rules;
  };
  const firingsOf = (pattern: object, rule: object) => {
    const key = JSON.stringify(rule);
    const firings = rulesOf(pattern).get(key) ??
      { count: 0, byNode: new Map() };
    rulesOf(pattern).set(key, firings);
    return firings;
  };
  for (const { ruleSet, fired } of traces) {
    for (const { labels, rules } of ruleSet.patterns) {
      rulesOf(labels);
      for (const rule of rules) {
        firingsOf(labels, rule.labels).count += fired.get(rule) ?? 0;
      }
    }
  }
  for (const diagnostic of diagnostics) {
    const failure = diagnostic.schematron ?? asFailure(diagnostic);
    addTo(firingsOf(failure.pattern, failure.rule).byNode, failure.location, [
      diagnostic,
      failure,
    ]);
  }
  return [...patterns].flatMap(([pattern, rules]) => [
    element("active-pattern", { ...JSON.parse(pattern), documents: file }),
    ...[...rules].flatMap(([rule, { count, byNode }]) => {
      const fired = element("fired-rule", JSON.parse(rule));
      return [
        ...[...byNode.values()].flatMap((
          failures,
        ) => [fired, ...failures.map(failureElement)]),
        ...new Array<string>(Math.max(0, count - byNode.size)).fill(fired),
      ];
    }),
  ]);
}

/** Presents a diagnostic that is not from Schematron as a failed assertion. */
function asFailure(
  { code, severity, path, ...place }: Diagnostic,
): RuleFailure {
  const where = formatPlace(place);
  return {
    kind: "failed-assert",
    id: code,
    test: "false()",
    location: path ?? "/",
    role: severity,
    flag: severity === "error" ? "fatal" : "warning",
    pattern: OTHER_CHECKS,
    rule: { context: "/" },
    diagnostics: where ? [{ id: "place", text: where }] : [],
  };
}

function failureElement([{ message }, failure]: Failure): string {
  const {
    kind,
    id,
    test,
    location,
    role,
    flag,
    see,
    diagnostics = [],
    properties = [],
  } = failure;
  const textOf = ({ text, markup, language }: RuleText) =>
    element("text", { "xml:lang": language }, markup ?? escapeText(text));
  const content = [
    ...diagnostics.map((one) =>
      element("diagnostic-reference", { diagnostic: one.id }, textOf(one))
    ),
    ...properties.map((one) =>
      element("property-reference", {
        property: one.id,
        role: one.role,
        scheme: one.scheme,
      }, textOf(one))
    ),
    element("text", { see }, escapeText(message)),
  ];
  const lines = content.map((line) => `\n    ${line}`).join("");
  return element(kind, { id, test, location, role, flag }, `${lines}\n  `);
}

function element(
  name: string,
  attributes: Record<string, string | undefined>,
  content = "",
): string {
  const written = Object.entries(attributes)
    .map(([key, value]) =>
      value === undefined ? "" : ` ${key}="${escapeAttribute(value)}"`
    ).join("");
  return content
    ? `<svrl:${name}${written}>${content}</svrl:${name}>`
    : `<svrl:${name}${written}/>`;
}
