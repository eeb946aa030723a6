/**
 * Parses the part of XPath 2.0 that names things: node tests and sequence
 * types. The parser of whole expressions extends this one. The "host" is the
 * code that uses XPath, and a `clark` name is written `{namespace}localName`.
 */
import { collapse } from "../../datatypes/white-space.ts";
import { clark, isNCName, type QName, XML_NAMESPACE } from "../../xml/names.ts";
import { XPathError } from "../error.ts";
import type { FunctionLibrary } from "../functions/definition.ts";
import { BUILTIN_TYPES, type SchemaType } from "../values/types.ts";
import type { NodeKind, NodeTest, SequenceType } from "./expression.ts";
import { Tokens } from "./tokens.ts";

/** What the names in an expression mean (§2.1.1). */
export interface StaticContext {
  /** The namespace of a prefix. It is never asked for "" or `xml`. */
  namespace(prefix: string): string | undefined;
  /** The namespace of unprefixed element and type names. None by default. */
  readonly defaultElementNamespace?: string;
  /** The `clark` names of the variables that the host supplies. */
  readonly variables?: Iterable<string> & { has(name: string): boolean };
  /**
   * Maps a variable's name to the key that the host is asked for at run time,
   * so that variables of one name in different scopes stay apart.
   */
  readonly variableKey?: (name: string) => string;
  /** The host's functions, beside the built-in ones. */
  readonly functions?: FunctionLibrary;
  /** The host's types, beside the built-in ones, by `clark` name. */
  readonly schemaType?: (name: string) => SchemaType | undefined;
}

const KIND_TESTS = new Set([
  "node",
  "text",
  "comment",
  "processing-instruction",
  "element",
  "attribute",
  "document-node",
  "schema-element",
  "schema-attribute",
]);

export class NameAndTypeParser {
  protected readonly tokens: Tokens;

  constructor(source: string, protected readonly context: StaticContext) {
    this.tokens = new Tokens(source);
  }

  expectEnd(): void {
    if (this.tokens.kind !== "end") this.tokens.expected("an operator");
  }

  sequenceType(): SequenceType {
    const { tokens } = this;
    const { start } = tokens;
    const written = () => tokens.source.slice(start, tokens.previousEnd);
    if (this.#takeEmptyCall("empty-sequence")) {
      return { occurs: "0", written: written() };
    }
    const item = this.#takeEmptyCall("item")
      ? {}
      : this.atKindTest()
      ? { test: this.kindTest() }
      : { atomic: this.atomicType() };
    const occurs = (["?", "*", "+"] as const).find((one) => tokens.take(one));
    return { ...item, occurs: occurs ?? "1", written: written() };
  }

  #takeEmptyCall(name: string): boolean {
    const { tokens } = this;
    if (!tokens.is(name) || !tokens.precedes("(")) return false;
    tokens.advance();
    tokens.expect("(");
    tokens.expect(")");
    return true;
  }

  protected atomicType(): string {
    const { tokens } = this;
    const { start, text } = tokens;
    if (tokens.precedes("(")) tokens.expected("the name of an atomic type");
    const name = clark(this.qualifiedName(this.elementNamespace));
    if (!this.typeNamed(name)?.isAtomic) {
      tokens.fail(`There is no atomic type ${text}`, "XPST0051", start);
    }
    return name;
  }

  protected typeNamed(name: string): SchemaType | undefined {
    return BUILTIN_TYPES.get(name) ?? this.context.schemaType?.(name);
  }

  protected get elementNamespace(): string {
    return this.context.defaultElementNamespace ?? "";
  }

  protected qualifiedName(defaultNamespace: string): QName {
    const { tokens } = this;
    const { text } = tokens;
    if (tokens.kind !== "name" || text.includes("*")) tokens.expected("a name");
    const colon = text.indexOf(":");
    const namespace = colon < 0
      ? defaultNamespace
      : this.#declared(text.slice(0, colon));
    tokens.advance();
    return { namespace, localName: text.slice(colon + 1) };
  }

  protected lookUp(prefix: string): string | undefined {
    return prefix === "xml" ? XML_NAMESPACE : this.context.namespace(prefix);
  }

  #declared(prefix: string): string {
    const namespace = this.lookUp(prefix);
    if (namespace) return namespace;
    const message = `The prefix ${prefix} is not declared`;
    throw new XPathError("XPST0081", message, this.tokens.start);
  }

  protected atKindTest(): boolean {
    const { tokens } = this;
    return tokens.kind === "name" && KIND_TESTS.has(tokens.text) &&
      tokens.precedes("(");
  }

  protected nameTest(node: NodeKind): NodeTest {
    const { tokens } = this;
    const { text } = tokens;
    if (tokens.take("*")) return { node };
    if (tokens.kind !== "name") tokens.expected("a name or an expression");
    if (text.startsWith("*:")) {
      return { node, localName: tokens.advance().slice(2) };
    }
    if (text.endsWith(":*")) {
      const namespace = this.#declared(text.slice(0, -2));
      tokens.advance();
      return { node, namespace };
    }
    const { namespace, localName } = this.qualifiedName(
      node === "element" ? this.elementNamespace : "",
    );
    return { node, namespace, localName };
  }

  protected kindTest(): NodeTest {
    const { tokens } = this;
    const keyword = tokens.advance();
    tokens.expect("(");
    const test = this.#kindTestContent(keyword);
    tokens.expect(")");
    return test;
  }

  #kindTestContent(keyword: string): NodeTest {
    const { tokens } = this;
    if (keyword.startsWith("schema-")) {
      const { start, text } = tokens;
      this.qualifiedName("");
      tokens.fail(`No declaration of ${text} is in scope`, "XPST0008", start);
    }
    if (keyword === "node") return {};
    const node = keyword as NodeKind;
    if (tokens.is(")") || node === "text" || node === "comment") {
      return { node };
    }
    if (node === "processing-instruction") return this.#instructionTest();
    if (node !== "document-node") return this.#typedTest(node);
    if (!this.atKindTest() || !tokens.text.endsWith("element")) {
      tokens.expected("element(...)");
    }
    return { node, element: this.kindTest() };
  }

  #instructionTest(): NodeTest {
    const { tokens } = this;
    const localName = collapse(tokens.text);
    if (!isNCName(localName)) {
      const code = tokens.kind === "string" ? "XPTY0004" : "XPST0003";
      tokens.fail(
        "A processing instruction's name has no colon or space",
        code,
      );
    }
    tokens.advance();
    return { node: "processing-instruction", namespace: "", localName };
  }

  #typedTest(node: NodeKind): NodeTest {
    const { tokens } = this;
    const isElement = node === "element";
    const name = tokens.take("*")
      ? {}
      : this.qualifiedName(isElement ? this.elementNamespace : "");
    if (!tokens.take(",")) return { node, ...name };
    const { start, text } = tokens;
    const type = clark(this.qualifiedName(this.elementNamespace));
    if (!this.typeNamed(type)) {
      tokens.fail(`There is no type ${text}`, "XPST0008", start);
    }
    return { node, ...name, type, nillable: isElement && tokens.take("?") };
  }
}
