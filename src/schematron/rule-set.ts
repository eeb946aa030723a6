/**
 * A Schematron schema as plain data: includes, abstract patterns and abstract
 * rules are expanded, the phase is chosen, and every expression is parsed.
 */
import type { Place } from "../diagnostics/diagnostic.ts";
import type { Expression } from "../xpath/syntax/expression.ts";

export const SCHEMATRON_NAMESPACE = "http://purl.oclc.org/dsdl/schematron";
export const XSLT_NAMESPACE = "http://www.w3.org/1999/XSL/Transform";

/**
 * The key of the variable that `current()` reads. It is not a valid name, so it
 * cannot clash with a variable of the rules.
 */
export const CURRENT = ".";

/** A parsed XPath expression, with its place in the rules. */
export interface SchematronQuery {
  readonly expression: Expression;
  readonly place: Place;
  /** The URL of the file in which it stands. */
  readonly baseUri: string;
}

export interface RuleSet {
  readonly title?: string;
  readonly schemaVersion?: string;
  /** Missing when all patterns are active. */
  readonly phase?: string;
  /** The ids of all its phases. */
  readonly phases: readonly string[];
  /** Whether the `queryBinding` asks for XPath 1.0 compatibility mode. */
  readonly isXPath1: boolean;
  readonly namespaces: readonly (readonly [prefix: string, uri: string])[];
  /**
   * The variables of all scopes. Each has a key that is unique in the set, and
   * parsed expressions refer to it by that key, not by its name.
   */
  readonly variables: Readonly<Record<string, Variable>>;
  readonly functions: readonly StylesheetFunction[];
  readonly keys: readonly Key[];
  readonly patterns: readonly Pattern[];
}

export interface Variable {
  readonly name: string;
  /**
   * A rule's variable is computed for each node that the rule fires for. Any
   * other is computed once for the document.
   */
  readonly isOfRule: boolean;
  readonly value: SchematronQuery;
}

/** An `xsl:function`. */
export interface StylesheetFunction {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: SchematronQuery;
}

/** An `xsl:key`. */
export interface Key {
  readonly name: string;
  readonly match: SchematronQuery;
  readonly use: SchematronQuery;
}

/** What identifies a pattern in a report. */
export interface PatternLabels {
  readonly id?: string;
  readonly name?: string;
}

export interface Pattern {
  readonly labels: PatternLabels;
  /** Gives the URLs of documents to check in place of the main one. */
  readonly documents?: SchematronQuery;
  readonly rules: readonly SchematronRule[];
}

/** What identifies a rule in a report. */
export interface RuleLabels {
  readonly context: string;
  readonly id?: string;
  readonly role?: string;
  readonly flag?: string;
}

export interface SchematronRule {
  readonly labels: RuleLabels;
  /** Gives every node that the context matches. */
  readonly matches: SchematronQuery;
  readonly assertions: readonly SchematronAssertion[];
}

/** An `assert` or a `report`. */
export interface SchematronAssertion {
  readonly isReport: boolean;
  readonly id?: string;
  readonly role?: string;
  readonly flag?: string;
  readonly see?: string;
  readonly severity: "error" | "warning";
  readonly place: Place;
  /** The source text of `test`. */
  readonly written: string;
  readonly test: SchematronQuery;
  /** Selects the node to report, in place of the rule's context node. */
  readonly subject?: SchematronQuery;
  readonly text: RichText;
  readonly diagnostics: readonly DiagnosticOrProperty[];
  readonly properties: readonly DiagnosticOrProperty[];
}

/** A message: fixed texts, and queries whose values go between them. */
export type RichText = readonly (string | SchematronQuery)[];

/** A `diagnostic` or a `property`. */
export interface DiagnosticOrProperty {
  readonly id: string;
  readonly language?: string;
  readonly role?: string;
  readonly scheme?: string;
  readonly text: RichText;
}
