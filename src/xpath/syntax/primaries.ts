/**
 * Parses literals, variables, function calls and casts (XPath 2.0 §3.1), and
 * checks their names against what is in scope.
 */
import { didYouMean } from "../../diagnostics/nearest.ts";
import { clark } from "../../xml/names.ts";
import { XPathError } from "../error.ts";
import { arityOf } from "../functions/definition.ts";
import { BUILTIN_FUNCTIONS } from "../functions/library.ts";
import { BUILTIN_TYPES } from "../values/types.ts";
import {
  type Expression,
  type ExpressionOf,
  FUNCTION_NAMESPACE,
} from "./expression.ts";
import { NameAndTypeParser } from "./names-and-types.ts";

const RESERVED = new Set(["if", "item", "typeswitch", "empty-sequence"]);
const ABSTRACT_TYPES = ["NOTATION", "anyAtomicType", "anySimpleType"];

export abstract class PrimaryParser extends NameAndTypeParser {
  /** The variables of the enclosing `for`, `some` and `every`. */
  protected readonly rangeVariables: string[] = [];

  /** Parses an `ExprSingle`: an expression with no comma at its top level. */
  protected abstract single(): Expression;

  protected number(): Expression {
    const value = this.tokens.advance();
    const type = /e/i.test(value)
      ? "double"
      : value.includes(".")
      ? "decimal"
      : "integer";
    return { kind: "number", type, value };
  }

  protected variableName(): string {
    this.tokens.expect("$");
    return clark(this.qualifiedName(""));
  }

  protected variable(): Expression {
    const { tokens, rangeVariables, context: { variables } } = this;
    const { start } = tokens;
    const name = this.variableName();
    if (rangeVariables.includes(name)) return { kind: "variable", name };
    if (variables?.has(name)) {
      return {
        kind: "variable",
        name: this.context.variableKey?.(name) ?? name,
      };
    }
    const written = tokens.source.slice(start, tokens.previousEnd);
    const hint = didYouMean(name, [...rangeVariables, ...variables ?? []]);
    const message = `The variable ${written} is not declared`;
    throw new XPathError("XPST0008", message, start, hint);
  }

  protected call(): Expression {
    const { tokens } = this;
    const { start, text: written } = tokens;
    if (RESERVED.has(written)) tokens.fail(`${written} is not a function`);
    const expanded = this.qualifiedName(FUNCTION_NAMESPACE);
    const isBuiltin = expanded.namespace === FUNCTION_NAMESPACE;
    const name = isBuiltin ? expanded.localName : clark(expanded);
    const operands = this.#arguments();
    const count = operands.length;
    if ((name === "position" || name === "last") && count === 0) {
      return { kind: name };
    }
    if (count === 1 && !isBuiltin && this.#isCastTarget(name)) {
      return this.castOf("cast", operands[0], name, true);
    }
    const { functions } = this.context;
    const definition = functions?.get(`${name}#${count}`) ??
      functions?.get(name) ?? BUILTIN_FUNCTIONS.get(name);
    const arity = definition && arityOf(definition);
    if (arity && count >= arity.min && count <= arity.max) {
      // The default for the last argument, such as `.` in `name()`. If the
      // function has no parameters, it replaces the whole call.
      const implied = definition.implied;
      if (implied && arity.max === 0) return implied;
      if (implied && count === arity.max - 1) operands.push(implied);
      return { kind: "call", name, operands };
    }
    const known = [...BUILTIN_FUNCTIONS.keys(), ...functions?.keys() ?? []]
      .map((key) => key.replace(/#\d+$/, ""));
    const exists = known.includes(name) || this.#isCastTarget(name);
    const message = exists
      ? `The function ${written}() does not take ${count} ` +
        (count === 1 ? "argument" : "arguments")
      : `There is no function ${written}() in XPath 2.0 or in scope`;
    const locals = known.map((key) => key.replace(/^\{.*\}/, ""));
    const hint = exists ? undefined : didYouMean(expanded.localName, locals);
    throw new XPathError("XPST0017", message, start, hint);
  }

  #arguments(): Expression[] {
    const { tokens } = this;
    const operands: Expression[] = [];
    tokens.expect("(");
    if (tokens.take(")")) return operands;
    do operands.push(this.single()); while (tokens.take(","));
    tokens.expect(")");
    return operands;
  }

  #isCastTarget(name: string): boolean {
    return this.typeNamed(name)?.isAtomic === true && !isAbstract(name);
  }

  protected castTo(kind: "cast" | "castable", operand: Expression): Expression {
    const { tokens } = this;
    const { text, start } = tokens;
    const refuse = (): never =>
      tokens.fail(`Nothing can be cast to ${text}`, "XPST0080", start);
    if (text.endsWith(":anySimpleType")) refuse();
    const type = this.atomicType();
    if (isAbstract(type)) refuse();
    return this.castOf(kind, operand, type, tokens.take("?"));
  }

  /**
   * Makes a cast. When a string literal is cast to a QName, its prefix is
   * resolved here, since the prefixes are not known at run time.
   */
  protected castOf(
    kind: "cast" | "castable",
    operand: Expression,
    type: string,
    optional: boolean,
  ): ExpressionOf<"cast" | "castable"> {
    const cast = { kind, type, optional, operands: [operand] } as const;
    const castingType = this.typeNamed(type)?.castingType;
    const makesName = castingType === "QName" || castingType === "NOTATION";
    if (!makesName || operand.kind !== "string") return cast;
    const prefix = /^\s*([^:]*):/.exec(operand.value)?.[1];
    const namespace = prefix ? this.lookUp(prefix) : this.elementNamespace;
    return namespace === undefined ? cast : { ...cast, namespace };
  }
}

function isAbstract(name: string): boolean {
  return ABSTRACT_TYPES.includes(BUILTIN_TYPES.get(name)?.builtin ?? "");
}
