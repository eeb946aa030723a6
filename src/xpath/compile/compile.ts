/**
 * Turns a parsed XPath expression into closures, and runs them.
 *
 * Each local variable gets a "slot", its index in an array of values. A costly
 * part that does not depend on the context node itself, such as
 * `sum(../line/price)`, is wrapped in a "memo", which keeps its last result
 * while the nodes and variables that it depends on stay the same.
 */
import { LIMIT_EXCEEDED, raise } from "../error.ts";
import { MAX_CALL_DEPTH } from "../limits.ts";
import type { Expression } from "../syntax/expression.ts";
import {
  effectiveBooleanValue,
  EMPTY,
  type Item,
  type Sequence,
} from "../values/items.ts";
import { Analysis } from "./analysis.ts";
import type { Compiled, CompileOptions, Compiler } from "./compiler.ts";
import { compileConstruct, compileExists } from "./constructs.ts";
import { Environment, type Evaluator } from "./environment.ts";
import { isConstant, memoized, signatureOf } from "./memo.ts";
import { valueOfLiteral } from "./operators.ts";
import { rewrite } from "./rewrite.ts";

/** Its methods compile on first use, and throw an `XPathError` for a dynamic error. */
export class CompiledXPath {
  #sequence: Evaluator<Sequence> | undefined;
  #boolean: Evaluator<boolean> | undefined;

  constructor(
    readonly expression: Expression,
    readonly options: CompileOptions = {},
  ) {}

  /** `values` holds a value for each name in the options' `parameters`. */
  evaluate(
    item: Item | undefined,
    environment: Environment = new Environment(),
    values: readonly Sequence[] = EMPTY,
  ): Sequence {
    this.#sequence ??= this.#compile("sequence");
    return enter(this.#sequence, item, environment, values);
  }

  /** The effective boolean value. */
  test(
    item: Item | undefined,
    environment: Environment = new Environment(),
    values: readonly Sequence[] = EMPTY,
  ): boolean {
    this.#boolean ??= this.#compile("boolean");
    return enter(this.#boolean, item, environment, values);
  }

  #compile<Form extends "sequence" | "boolean">(form: Form) {
    const { options } = this;
    const analysis = new Analysis(options.functions);
    let compiler: Compiler = new ScopedCompiler(options, analysis, {
      count: 0,
    });
    for (const name of options.parameters ?? EMPTY) {
      compiler = compiler.binding(name, false).inner;
    }
    const expression = rewrite(this.expression, analysis);
    return compiler[form](expression) as ReturnType<Compiler[Form]>;
  }
}

/**
 * Runs an expression with fresh slots and focus, and then restores the old
 * ones. The calling code may evaluate one expression in the middle of another.
 */
function enter<Value>(
  run: Evaluator<Value>,
  item: Item | undefined,
  environment: Environment,
  values: readonly Sequence[],
): Value {
  const { slots, position, size, depth } = environment;
  if (depth === 0) environment.work = 0;
  if (depth > MAX_CALL_DEPTH) {
    raise(LIMIT_EXCEEDED, `Calls nest more than ${MAX_CALL_DEPTH} deep`);
  }
  environment.spend(1);
  environment.slots = values.length === 0 ? [] : values.slice();
  environment.position = 1;
  environment.size = 1;
  environment.depth++;
  try {
    return run(item, environment);
  } catch (thrown) {
    // The JavaScript engine throws these when its stack overflows or a string
    // grows too long.
    const isTooLarge = thrown instanceof RangeError ||
      (thrown instanceof Error && thrown.name === "InternalError");
    if (isTooLarge && depth === 0) raise(LIMIT_EXCEEDED, thrown.message);
    throw thrown;
  } finally {
    environment.slots = slots;
    environment.position = position;
    environment.size = size;
    environment.depth = depth;
  }
}

interface Binding {
  readonly name: string;
  readonly slot: number;
  /** Whether the value is computed only when it is first read. */
  readonly isLazy: boolean;
  readonly outer: Binding | undefined;
}

/**
 * Compiles the expressions at one place, given the variables in scope there.
 */
class ScopedCompiler implements Compiler {
  constructor(
    readonly options: CompileOptions,
    readonly analysis: Analysis,
    readonly slots: { count: number },
    readonly bindings?: Binding,
    /**
     * What the enclosing memo depends on, as a string. An inner memo that
     * depends on the same would save nothing.
     */
    readonly enclosing?: string,
  ) {}

  compile(expression: Expression): Compiled {
    const inner = this.#withinMemo(expression);
    if (!inner) return compileConstruct(expression, this);
    const { form, run } = compileConstruct(expression, inner);
    const needs = this.analysis.of(expression);
    return { form, run: memoized<unknown>(run, needs, this) } as Compiled;
  }

  sequence(expression: Expression): Evaluator<Sequence> {
    if (expression.kind === "string" || expression.kind === "number") {
      const items = [valueOfLiteral(expression)];
      return () => items;
    }
    const compiled = this.compile(expression);
    if (compiled.form === "sequence") return compiled.run;
    const { run } = compiled;
    return (item, environment) => {
      const found = run(item, environment);
      return found === undefined ? EMPTY : [found];
    };
  }

  boolean(expression: Expression): Evaluator<boolean> {
    if (this.analysis.givesOrderedNodes(expression)) {
      return this.exists(expression);
    }
    const compiled = this.compile(expression);
    if (compiled.form === "boolean") return compiled.run;
    if (compiled.form === "sequence") {
      const { run } = compiled;
      return (item, environment) =>
        effectiveBooleanValue(run(item, environment));
    }
    const { run } = compiled;
    return (item, environment) => {
      const found = run(item, environment) ?? false;
      return typeof found === "boolean"
        ? found
        : effectiveBooleanValue([found]);
    };
  }

  exists(expression: Expression): Evaluator<boolean> {
    const inner = this.#withinMemo(expression);
    const quick = compileExists(expression, inner ?? this);
    if (quick) {
      return inner
        ? memoized(quick, this.analysis.of(expression), this)
        : quick;
    }
    const run = this.sequence(expression);
    return (item, environment) => run(item, environment).length > 0;
  }

  /**
   * The compiler for an operand that runs many times, such as a predicate. A
   * memo pays there even if the enclosing one depends on the same.
   */
  repeated(): Compiler {
    return this.#with(this.bindings, undefined);
  }

  binding(name: string, isLazy: boolean): { inner: Compiler; slot: number } {
    const slot = this.slots.count++;
    const bindings = { name, slot, isLazy, outer: this.bindings };
    return { inner: this.#with(bindings, undefined), slot };
  }

  slotOf(name: string): number | undefined {
    return this.#find(name)?.slot;
  }

  #find(name: string): Binding | undefined {
    let binding = this.bindings;
    while (binding && binding.name !== name) binding = binding.outer;
    return binding;
  }

  #with(
    bindings: Binding | undefined,
    enclosing: string | undefined,
  ): Compiler {
    const { options, analysis, slots } = this;
    return new ScopedCompiler(options, analysis, slots, bindings, enclosing);
  }

  /**
   * Gives the compiler for an expression's operands if the expression is worth
   * a memo, and otherwise undefined.
   */
  #withinMemo(expression: Expression): Compiler | undefined {
    if (!expression.operands) return undefined;
    const needs = this.analysis.of(expression);
    // A reach of 0 means that the result depends on the context node itself.
    if (needs.reach === 0 || !(needs.isCostly || isConstant(needs))) {
      return undefined;
    }
    // A memo reads its variables up front. Forcing a lazy one could start a
    // recursion that a condition in the expression is meant to stop.
    if (needs.variables.some((name) => this.#find(name)?.isLazy)) {
      return undefined;
    }
    const signature = signatureOf(needs);
    if (signature === this.enclosing) return undefined;
    return this.#with(this.bindings, signature);
  }
}
