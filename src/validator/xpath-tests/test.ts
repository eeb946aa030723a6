/** The compiled XPath of an assertion or a type alternative (XSD 1.1). */
import type { XPathTest } from "../../datatypes/datatype.ts";
import { collapse } from "../../datatypes/white-space.ts";
import {
  CompiledXPath,
  type CompileOptions,
  Environment,
  type Expression,
  parseXPath,
  type Sequence,
  stringOf,
  XPathError,
  type XPathNode,
} from "../../xpath/mod.ts";
import { describeInputs } from "./inputs.ts";

const VARIABLES: ReadonlySet<string> = new Set(["value"]);

/** Throws an `XPathError` for a static error. Only an assertion has `$value`. */
export function parseTest(
  test: XPathTest,
  kind: "assertion" | "alternative",
): Expression {
  const prefixes = new Map(test.prefixes);
  return parseXPath(test.test, {
    namespace: (prefix) => prefixes.get(prefix),
    defaultElementNamespace: test.defaultNamespace,
    variables: kind === "assertion" ? VARIABLES : undefined,
  });
}

export class CompiledTest<Test extends XPathTest = XPathTest> {
  readonly expression: Expression;
  readonly #options: CompileOptions;
  readonly #compiled: CompiledXPath;

  constructor(readonly rule: Test, baseUri?: string) {
    this.expression = parseTest(rule, "assertion");
    this.#options = { parameters: [...VARIABLES], baseUri };
    this.#compiled = new CompiledXPath(this.expression, this.#options);
  }

  /** A dynamic error counts as false (Structures 1.1 §3.13.4.1 and §3.12.4). */
  holds(node: XPathNode | undefined, value: Sequence): boolean {
    return this.#run(node, value) === true;
  }

  /**
   * Describes a failure, as the rest of a sentence whose subject is the element
   * or value that failed.
   */
  explain(node: XPathNode | undefined, value: Sequence): string {
    const outcome = this.#run(node, value);
    const { test, message } = this.rule;
    const inputs = describeInputs(this.expression, this.#options, node, value);
    const where = inputs.length > 0 ? `, where ${inputs.join(", ")}` : "";
    const error = outcome instanceof XPathError
      ? `: ${outcome.message} (${outcome.code})`
      : "";
    const assertion = `assertion \`${collapse(test)}\`${where}${error}`;
    if (!message) return `fails the ${assertion}`;
    // As in Xerces, `{$value}` in a schema's own message stands for the value.
    const own = message.replaceAll(
      "{$value}",
      () => value.map(stringOf).join(" "),
    );
    return `fails an assertion: ${own} (${assertion})`;
  }

  #run(node: XPathNode | undefined, value: Sequence): boolean | XPathError {
    try {
      return this.#compiled.test(node, new Environment(), [value]);
    } catch (thrown) {
      if (thrown instanceof XPathError) return thrown;
      throw thrown;
    }
  }
}
