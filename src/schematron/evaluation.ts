/**
 * Evaluates the queries of a Schematron schema (a "rule set") on one document,
 * and supplies their variables, functions and keys. A query is a parsed XPath
 * expression with its place in the rules.
 */
import { CompiledXPath } from "../xpath/compile/compile.ts";
import { Environment } from "../xpath/compile/environment.ts";
import { quoted, raise, XPathError } from "../xpath/error.ts";
import type { FunctionLibrary } from "../xpath/functions/definition.ts";
import { type Tree, XPathNode } from "../xpath/tree/node.ts";
import {
  atomize,
  describeItem,
  type Item,
  type Sequence,
} from "../xpath/values/items.ts";
import type { DocumentStore } from "./documents.ts";
import {
  mayMatter,
  type NeededNames,
  neededToFail,
  neededToMatch,
} from "./needed-names.ts";
import {
  CURRENT,
  type RuleSet,
  type SchematronAssertion,
  type SchematronQuery,
  type SchematronRule,
  type StylesheetFunction,
} from "./rule-set.ts";
import {
  stylesheetFunction,
  XSLT_FUNCTIONS,
  type XsltHost,
} from "./xslt/functions.ts";
import { KeyIndex } from "./xslt/keys.ts";

export interface AssertionCheck {
  readonly assertion: SchematronAssertion;
  readonly test: CompiledXPath;
  /** The test can fail only in a document that has one of these names. */
  readonly needed: NeededNames;
}

/**
 * Compiles each query when it is first needed. All documents share the results.
 */
export class CompiledRuleSet {
  readonly functions: Map<string, StylesheetFunction> = new Map();
  readonly #library: FunctionLibrary;
  readonly #compiled = new Map<SchematronQuery, CompiledXPath>();
  readonly #neededToMatch = new Map<SchematronRule, NeededNames>();
  readonly #checks = new Map<SchematronRule, readonly AssertionCheck[]>();

  constructor(readonly ruleSet: RuleSet) {
    const library = new Map(XSLT_FUNCTIONS);
    for (const declared of ruleSet.functions) {
      const arity = declared.parameters.length;
      const key = `${declared.name}#${arity}`;
      this.functions.set(key, declared);
      library.set(key, stylesheetFunction(key, arity));
    }
    this.#library = library;
  }

  /** False if the tree lacks the names that the rule's context needs. */
  mayMatch(rule: SchematronRule, tree: Tree): boolean {
    if (!this.#neededToMatch.has(rule)) {
      this.#neededToMatch.set(rule, neededToMatch(rule));
    }
    return mayMatter(this.#neededToMatch.get(rule), tree);
  }

  /** The rule's assertions, without those that cannot fail in this tree. */
  checksOf(rule: SchematronRule, tree: Tree): readonly AssertionCheck[] {
    const checks = this.#checks.get(rule) ??
      rule.assertions.map((assertion) => ({
        assertion,
        test: this.compile(assertion.test),
        needed: neededToFail(assertion),
      }));
    this.#checks.set(rule, checks);
    return checks.filter(({ needed }) => mayMatter(needed, tree));
  }

  /**
   * Compiles a query once. `parameters` are given for the body of a function.
   */
  compile(
    query: SchematronQuery,
    parameters?: readonly string[],
  ): CompiledXPath {
    let compiled = this.#compiled.get(query);
    if (!compiled) {
      compiled = new CompiledXPath(query.expression, {
        isCompatible: this.ruleSet.isXPath1,
        functions: this.#library,
        baseUri: query.baseUri,
        parameters,
      });
      this.#compiled.set(query, compiled);
    }
    return compiled;
  }
}

/** Stands for a variable or a key while it is being computed. */
const UNDER_WAY = Symbol();

type Outcome<Value> = Value | XPathError | typeof UNDER_WAY;

export class Evaluation implements XsltHost {
  /** The innermost query in which each error arose. */
  readonly origins: Map<XPathError, SchematronQuery> = new Map();
  readonly #environment = new Environment(this);
  /** The values of global variables. `#ofRule` has those of the firing rule. */
  readonly #ofDocument = new Map<string, Outcome<Sequence>>();
  readonly #ofRule = new Map<string, Outcome<Sequence>>();
  readonly #keys = new Map<string, Outcome<KeyIndex>>();
  readonly #treeNumbers = new Map<Tree, number>();
  /** The value of `current()`. */
  #current: Sequence = [];
  /** The node that the current rule fires for. */
  #ruleNode: XPathNode;

  constructor(
    readonly compiled: CompiledRuleSet,
    readonly root: XPathNode,
    readonly documents: DocumentStore,
    /** Gets each error that is caught in a predicate of a match pattern. */
    readonly recover: (error: XPathError, item: Item | undefined) => void,
  ) {
    this.#ruleNode = root;
  }

  /** How many queries are under way. */
  get depth(): number {
    return this.#environment.depth;
  }

  /**
   * Makes a node the context of the rule that fires, and forgets the rule's
   * variables for the last node.
   */
  moveTo(node: XPathNode): void {
    this.#ruleNode = node;
    this.#current = [node];
    if (this.#ofRule.size > 0) this.#ofRule.clear();
  }

  test(test: CompiledXPath): boolean {
    return test.test(this.#ruleNode, this.#environment);
  }

  /** Evaluates a query with `node` as the context item and as `current()`. */
  evaluate(query: SchematronQuery, node: XPathNode = this.#ruleNode): Sequence {
    const current = this.#current;
    this.#current = [node];
    try {
      return this.compiled.compile(query).evaluate(node, this.#environment);
    } catch (thrown) {
      throw this.#placed(thrown, query);
    } finally {
      this.#current = current;
    }
  }

  nodes(query: SchematronQuery, node: XPathNode): readonly XPathNode[] {
    const items = this.evaluate(query, node);
    const other = items.find((item) => !(item instanceof XPathNode));
    if (other === undefined) return items as readonly XPathNode[];
    raise("XPTY0004", `Expected nodes, but found ${describeItem(other)}`);
  }

  variable(key: string): Sequence {
    if (key === CURRENT) return this.#current;
    const { name, isOfRule, value } = this.compiled.ruleSet.variables[key];
    const known = isOfRule ? this.#ofRule : this.#ofDocument;
    const outcome = known.get(key);
    if (Array.isArray(outcome)) return outcome;
    const node = isOfRule ? this.#ruleNode : this.root;
    return once(
      known,
      key,
      `The variable $${name}`,
      () => this.evaluate(value, node),
    );
  }

  document(url: string): XPathNode {
    return url === this.root.tree.url ? this.root : this.documents.get(url);
  }

  callFunction(key: string, values: readonly Sequence[]): Sequence {
    const { body, parameters } = this.compiled.functions.get(key) ??
      raise("XPST0017", `There is no function ${key}`);
    try {
      return this.compiled.compile(body, parameters).evaluate(
        undefined,
        this.#environment,
        values,
      );
    } catch (thrown) {
      throw this.#placed(thrown, body);
    }
  }

  keyIndex(name: string, root: XPathNode): KeyIndex {
    return once(this.#keys, `${root.tree.id} ${name}`, "A key", () => {
      const { keys, isXPath1 } = this.compiled.ruleSet;
      const declared = keys.filter((key) => key.name === name);
      if (declared.length === 0) {
        raise("XTDE1260", `There is no key ${quoted(name)}`);
      }
      const index = new KeyIndex(isXPath1);
      for (const { match, use } of declared) {
        for (const node of this.nodes(match, root)) {
          for (const value of atomize(this.evaluate(use, node))) {
            index.add(value, node);
          }
        }
      }
      return index;
    });
  }

  treeNumber({ tree }: XPathNode): number {
    const number = this.#treeNumbers.get(tree) ?? this.#treeNumbers.size + 1;
    this.#treeNumbers.set(tree, number);
    return number;
  }

  /** Records the query that an error came from, unless an inner query has done so. */
  #placed(thrown: unknown, query: SchematronQuery): unknown {
    if (thrown instanceof XPathError && !this.origins.has(thrown)) {
      this.origins.set(thrown, query);
    }
    return thrown;
  }
}

/** Computes a value when it is first needed, and keeps it, or its error. */
function once<Value>(
  known: Map<string, Outcome<Value>>,
  key: string,
  what: string,
  compute: () => Value,
): Value {
  const outcome = known.get(key);
  if (outcome === UNDER_WAY) raise("XTDE0640", `${what} depends on itself`);
  if (outcome instanceof XPathError) throw outcome;
  if (outcome !== undefined) return outcome;
  known.set(key, UNDER_WAY);
  try {
    const value = compute();
    known.set(key, value);
    return value;
  } catch (thrown) {
    if (thrown instanceof XPathError) known.set(key, thrown);
    else known.delete(key);
    throw thrown;
  }
}
