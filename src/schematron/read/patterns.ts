/**
 * Reads the `pattern` elements of a Schematron schema and their rules. Abstract
 * patterns (`is-a`) and abstract rules (`extends`) are expanded.
 */
import { collapse } from "../../datatypes/white-space.ts";
import { fail } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import type {
  Pattern,
  SchematronAssertion,
  SchematronRule,
} from "../rule-set.ts";
import { compileMatchPattern } from "../xslt/match-pattern.ts";
import { type DiagnosticsAndProperties, readAssertion } from "./assertions.ts";
import { isSchematron, required } from "./files.ts";
import { SchematronScope } from "./scope.ts";
import {
  bindingsOf,
  type DeclaredVariable,
  type VariableTable,
} from "./variables.ts";
import { checkedChildren } from "./vocabulary.ts";

export function isAbstract(element: XmlElement): boolean {
  return element.get("abstract")?.trim() === "true";
}

export function named(
  elements: readonly XmlElement[],
  localName: string,
): XmlElement[] {
  return elements.filter((element) => isSchematron(element, localName));
}

/** Indexes elements by `id`. The first of a repeated id wins. */
export function byId(elements: readonly XmlElement[]): Map<string, XmlElement> {
  return new Map(
    elements.toReversed().map((one) => [one.get("id")?.trim() ?? "", one]),
  );
}

/** Finds the element whose id an attribute holds, or fails. */
export function referredTo(
  { value, ...place }: XmlAttribute,
  known: ReadonlyMap<string, XmlElement>,
  what: string,
): XmlElement {
  const id = value.trim();
  const found = known.get(id);
  if (found) return found;
  const hint = didYouMean(id, known.keys());
  fail(
    "bad-rules",
    `There is no ${what} "${id}"`,
    place,
    hint ? { hint } : undefined,
  );
}

/** A concrete pattern, with the content of the abstract one that it instantiates. */
export interface PatternSource {
  readonly element: XmlElement;
  /** The abstract pattern that `is-a` names, or else `element` itself. */
  readonly template: XmlElement;
  readonly children: readonly XmlElement[];
  readonly parameters: SchematronScope["parameters"];
  readonly variables: readonly DeclaredVariable[];
}

export class PatternReader {
  readonly #abstractPatterns: Map<string, XmlElement>;
  /**
   * The abstract rules of the whole schema, since published rules extend those of
   * other patterns.
   */
  readonly #abstractRules: Map<string, XmlElement>;

  constructor(
    content: readonly XmlElement[],
    readonly scope: SchematronScope,
    readonly table: VariableTable,
    readonly referable: DiagnosticsAndProperties,
  ) {
    const patterns = named(content, "pattern");
    this.#abstractPatterns = byId(patterns.filter(isAbstract));
    const rules = [...patterns, ...named(content, "rules")]
      .flatMap((one) => named(scope.schema.files.childrenOf(one), "rule"));
    this.#abstractRules = byId(rules.filter(isAbstract));
  }

  #childrenOf(element: XmlElement): readonly XmlElement[] {
    return checkedChildren(
      element.localName,
      this.scope.schema.files.childrenOf(element),
    );
  }

  /**
   * The first step of reading a pattern: gathers its content and declares its
   * variables, which other patterns may use. `read` parses the rules later.
   */
  sourceOf(element: XmlElement): PatternSource {
    const own = this.#childrenOf(element);
    const isA = element.attribute("is-a");
    const template = isA
      ? referredTo(isA, this.#abstractPatterns, "abstract pattern")
      : element;
    const children = isA ? [...own, ...this.#childrenOf(template)] : own;
    const parameters = new Map<string, XmlAttribute>();
    const scope = new SchematronScope(this.scope.schema, undefined, parameters);
    // Go backwards, since a value may refer to a later parameter, and the first
    // parameter of a name wins.
    for (const param of named(children, "param").reverse()) {
      const attribute = required(param, "value");
      const value = scope.substitute(attribute.value);
      parameters.set(required(param, "name").value.trim(), {
        ...attribute,
        value,
      });
    }
    const variables = this.table.declare(children, scope);
    return { element, template, children, parameters, variables };
  }

  scopeOf(
    { parameters, variables }: PatternSource,
    outer: SchematronScope,
  ): SchematronScope {
    return new SchematronScope(outer.schema, outer.variables, parameters).with(
      bindingsOf(variables),
    );
  }

  read(source: PatternSource, scope: SchematronScope): Pattern {
    const { element, template, children } = source;
    const rules = named(children, "rule");
    const abstractRules = new Map([
      ...this.#abstractRules,
      ...byId(rules.filter(isAbstract)),
    ]);
    const title = named(children, "title").at(0)?.text() ?? element.get("name");
    const owner = [element, template].find((one) => one.attribute("documents"));
    return {
      labels: { id: element.get("id")?.trim(), name: title && collapse(title) },
      documents: owner && scope.attributeQuery(owner, "documents"),
      rules: rules.filter((rule) => !isAbstract(rule))
        .map((rule) => this.#readRule(rule, scope, abstractRules)),
    };
  }

  #readRule(
    rule: XmlElement,
    outer: SchematronScope,
    abstractRules: ReadonlyMap<string, XmlElement>,
  ): SchematronRule {
    const context = required(rule, "context");
    const matches = compileMatchPattern(
      outer.expression(rule, "context"),
      context,
    );
    const children = this.#withExtensions(rule, abstractRules, []);
    const variables = this.table.declare(children, outer);
    const assertions: SchematronAssertion[] = [];
    // A rule's variable is in scope only for the children that follow it.
    let scope = outer;
    let next = 0;
    for (const child of children) {
      if (child === variables[next]?.element) {
        const variable = variables[next++];
        this.table.define(variable, scope, true);
        scope = scope.with(bindingsOf([variable]));
      } else if (child.localName === "assert" || child.localName === "report") {
        assertions.push(readAssertion(child, rule, scope, this.referable));
      }
    }
    return {
      labels: {
        context: collapse(outer.substitute(context.value)),
        id: outer.text(rule, "id"),
        role: outer.text(rule, "role"),
        flag: outer.text(rule, "flag"),
      },
      matches: outer.query(matches, context),
      assertions,
    };
  }

  /**
   * A rule's children, with each `extends` replaced by those of the abstract
   * rule. `open` holds the rules that are being expanded, to detect a cycle.
   */
  #withExtensions(
    rule: XmlElement,
    abstractRules: ReadonlyMap<string, XmlElement>,
    open: readonly XmlElement[],
  ): readonly XmlElement[] {
    return this.#childrenOf(rule).flatMap((child) => {
      if (!isSchematron(child, "extends")) return child;
      const reference = required(child, "rule");
      const base = referredTo(reference, abstractRules, "abstract rule");
      if (open.includes(base)) {
        fail(
          "bad-rules",
          `The rule "${reference.value}" extends itself`,
          reference,
        );
      }
      return this.#withExtensions(base, abstractRules, [...open, base]);
    });
  }
}
