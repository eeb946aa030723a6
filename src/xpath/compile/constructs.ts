/**
 * Compiles an XPath expression to a closure, by handing it to the function for
 * its kind. The closure is tagged with the form of its result: a sequence, at
 * most one item, or a boolean. A "named path" is the fast case of plain names,
 * such as `a/b/@c`.
 */
import { LIMIT_EXCEEDED, XPathError } from "../error.ts";
import type { Expression, ExpressionOf } from "../syntax/expression.ts";
import type { Item, Sequence } from "../values/items.ts";
import { compileCall } from "./calls.ts";
import {
  compileGeneralComparison,
  compileNodeComparison,
  compileValueComparison,
} from "./comparisons.ts";
import { type Compiled, type Compiler, contextItem } from "./compiler.ts";
import type { Evaluator } from "./environment.ts";
import { compileFilter, compileFilterExists } from "./filters.ts";
import {
  compileArithmetic,
  compileLogic,
  compileRange,
  compileSequence,
  compileUnary,
  valueOfLiteral,
} from "./operators.ts";
import {
  compileCombination,
  compileNamedPath,
  compileNamedPathExists,
  compilePath,
  compilePathExists,
  documentOf,
  mapping,
} from "./paths.ts";
import {
  compileCast,
  compileCastable,
  compileConvert,
  compileTreat,
  sequenceMatcher,
} from "./sequence-types.ts";
import { compileStep, compileStepExists } from "./steps.ts";
import {
  compileFor,
  compileLet,
  compileQuantified,
  compileVariable,
} from "./variables.ts";

function many(run: Evaluator<Sequence>): Compiled {
  return { form: "sequence", run };
}

function one(run: Evaluator<Item | undefined>): Compiled {
  return { form: "item", run };
}

function truth(run: Evaluator<boolean>): Compiled {
  return { form: "boolean", run };
}

export function compileConstruct(
  expression: Expression,
  compiler: Compiler,
): Compiled {
  switch (expression.kind) {
    case "step":
      return many(
        compileNamedPath(expression, compiler) ??
          compileStep(expression, compiler),
      );
    case "path":
      return many(
        compileNamedPath(expression, compiler) ??
          compilePath(expression, compiler),
      );
    case "call":
      return compileCall(expression, compiler);
    case "filter":
      return many(compileFilter(expression, compiler));
    case "string":
    case "number": {
      const value = valueOfLiteral(expression);
      return one(() => value);
    }
    case "variable":
      return many(compileVariable(expression, compiler));
    case "context":
      return one(contextItem);
    case "root":
      return one(documentOf);
    case "position":
    case "last":
      return one((item, { position, size }) => {
        contextItem(item);
        return BigInt(expression.kind === "last" ? size : position);
      });
    case "sequence":
      return many(compileSequence(expression, compiler));
    case "range":
      return many(compileRange(expression, compiler));
    case "for":
      return many(compileFor(expression, compiler));
    case "let":
      return many(compileLet(expression, compiler));
    case "some":
    case "every":
      return truth(compileQuantified(expression, compiler));
    case "if":
      return many(compileIf(expression, compiler));
    case "and":
    case "or":
      return truth(compileLogic(expression, compiler));
    case "generalComparison":
      return truth(compileGeneralComparison(expression, compiler));
    case "valueComparison":
      return one(compileValueComparison(expression, compiler));
    case "nodeComparison":
      return one(compileNodeComparison(expression, compiler));
    case "arithmetic":
      return one(compileArithmetic(expression, compiler));
    case "unary":
      return one(compileUnary(expression, compiler));
    case "union":
    case "intersect":
    case "except":
      return many(compileCombination(expression, compiler));
    case "instance": {
      const run = compiler.sequence(expression.operands[0]);
      const matches = sequenceMatcher(expression.type, compiler.options);
      return truth((item, environment) => matches(run(item, environment)));
    }
    case "treat":
      return many(compileTreat(expression, compiler));
    case "convert":
      return many(compileConvert(expression, compiler));
    case "cast":
      return one(compileCast(expression, compiler));
    case "castable":
      return truth(compileCastable(expression, compiler));
    case "map": {
      const select = compiler.sequence(expression.operands[0]);
      const map = mapping(expression.operands[1], compiler);
      return many((item, environment) =>
        map(select(item, environment), environment)
      );
    }
    case "recover":
      return compileRecover(expression, compiler);
  }
}

/**
 * Compiles a test for whether an expression gives any item. Undefined when
 * there is no quicker way than computing the whole result.
 */
export function compileExists(
  expression: Expression,
  compiler: Compiler,
): Evaluator<boolean> | undefined {
  switch (expression.kind) {
    case "step":
      return compileNamedPathExists(expression, compiler) ??
        compileStepExists(expression, compiler);
    case "path":
      return compileNamedPathExists(expression, compiler) ??
        compilePathExists(expression, compiler);
    case "filter":
      return compileFilterExists(expression, compiler);
  }
  return undefined;
}

function compileIf(
  { operands }: ExpressionOf<"if">,
  compiler: Compiler,
): Evaluator<Sequence> {
  const test = compiler.boolean(operands[0]);
  const then = compiler.sequence(operands[1]);
  const otherwise = compiler.sequence(operands[2]);
  return (item, environment) =>
    (test(item, environment) ? then : otherwise)(item, environment);
}

/**
 * Compiles a predicate of an XSLT pattern, where an error is reported to the
 * calling code and counts as no match. A predicate that may select by position
 * keeps its value, since a boolean would lose the number.
 */
function compileRecover(
  { operands: [operand] }: ExpressionOf<"recover">,
  compiler: Compiler,
): Compiled {
  const recovering =
    <Value>(run: Evaluator<Value>, failed: Value): Evaluator<Value> =>
    (item, environment) => {
      try {
        return run(item, environment);
      } catch (thrown) {
        const recovers = thrown instanceof XPathError &&
          thrown.code !== LIMIT_EXCEEDED;
        if (!recovers) throw thrown;
        environment.host.recover?.(thrown, item);
        return failed;
      }
    };
  return compiler.analysis.ignoresPosition(operand)
    ? truth(recovering(compiler.boolean(operand), false))
    : many(recovering(compiler.sequence(operand), []));
}
