/**
 * Enters key values in their tables, and resolves references when a scope ends.
 *
 * A "scope" is an open element that declares identity constraints.
 *
 * A keyref can also match a key that a descendant declares (Structures
 * §3.11.5). So an element that ends hands its tables up to its parent. A value
 * that comes up from two children is ambiguous and is dropped, unless the
 * parent's own table has it.
 */
import { cached } from "../../collections/cached.ts";
import type { ValidatorContext } from "../context.ts";
import { NONE } from "../contract.ts";
import type { ValidationFrame } from "../frame.ts";
import { detach, type ValueTable } from "../tables.ts";
import type { Constraint, ConstraintSet } from "./constraints.ts";
import { duplicate, unresolved } from "./faults.ts";
import { IdentityScope, InheritedTable, SEPARATOR } from "./scope.ts";

/** An element that a selector picked, and its fields so far. Objects are reused. */
export class SelectedElement {
  scope!: IdentityScope;
  constraint!: Constraint;
  frame!: ValidationFrame;
  /**
   * The comparable value of each field: undefined until a node is found, and
   * null for a node with no value.
   */
  readonly keys: (string | null | undefined)[] = [];
  readonly texts: string[] = [];
  /** Whether a fault has been reported that makes its value unknown. */
  broken = false;

  reset(
    scope: IdentityScope,
    constraint: Constraint,
    frame: ValidationFrame,
  ): void {
    this.scope = scope;
    this.constraint = constraint;
    this.frame = frame;
    this.broken = false;
    for (let i = 0; i < constraint.fieldCount; i++) this.keys[i] = undefined;
  }
}

/**
 * The tables that an element's children have handed up, by the key's index in the
 * grammar.
 */
type Inheritance = Map<number, InheritedTable>;

export class KeyTables {
  readonly scopes: IdentityScope[] = [];
  readonly #context: ValidatorContext;
  readonly #mustResolve: boolean;
  /**
   * For each key, the number of keyrefs in open scopes that refer to it. A table
   * that none refers to is not handed up.
   */
  readonly #wanted = new Map<number, number>();
  /** The tables handed up to each open element, by its depth. */
  readonly #inherited: (Inheritance | undefined)[] = [];

  /** Without `mustResolve`, keyrefs are not checked, as in a fragment. */
  constructor(context: ValidatorContext, mustResolve: boolean) {
    this.#context = context;
    this.#mustResolve = mustResolve;
  }

  open(frame: ValidationFrame, set: ConstraintSet): IdentityScope {
    const scope = new IdentityScope(frame, set);
    this.scopes.push(scope);
    this.#want(set, 1);
    return scope;
  }

  /**
   * Adds a selected element's key to its table. For a keyref, it looks the key up,
   * and defers it if it is not there yet. Every field must have a value.
   */
  enter({ scope, constraint, frame, keys, texts }: SelectedElement): void {
    const { reporter } = this.#context;
    const key = joinFields(keys, constraint.fieldCount);
    if (constraint.refer === NONE) {
      const earlier = scope.tableOf(constraint).add(key, frame.line);
      if (earlier === undefined) return;
      const { rule } = constraint;
      const fault = duplicate(rule, texts, frame, scope.frame, earlier);
      reporter.report(fault, frame);
    } else if (this.#mustResolve && !scope.resolves(constraint, key)) {
      const written = joinFields(texts, constraint.fieldCount);
      scope.defer({
        keyref: constraint,
        key,
        texts: written === key ? key : detach(written),
        spot: reporter.spot(frame),
      });
    }
  }

  /** Ends an element's scope, if it has one, and hands its tables to its parent. */
  close(frame: ValidationFrame): void {
    const { depth } = frame;
    const inherited = this.#inherited;
    const own = depth < inherited.length ? inherited[depth] : undefined;
    const isScope = this.scopes[this.scopes.length - 1].frame === frame;
    if (!isScope && own === undefined) return;
    const tables = own ?? new Map<number, InheritedTable>();
    const scope = isScope ? this.scopes.pop() : undefined;
    if (scope) this.#resolve(scope, tables);
    for (const table of tables.values()) table.dropConflicts();
    if (scope) this.#addOwn(scope, tables);
    inherited[depth] = undefined;
    for (const [key, { values }] of tables) {
      if (!this.#wanted.get(key)) continue;
      const above = inherited[depth - 1] ?? new Map();
      inherited[depth - 1] = above;
      merge(above, key, values, "drop");
    }
  }

  #resolve(scope: IdentityScope, inherited: Inheritance): void {
    const { linked, reporter } = this.#context;
    this.#want(scope.set, -1);
    for (const { keyref, key, texts, spot } of scope.unresolved()) {
      const table = inherited.get(keyref.refer);
      if (table?.has(key)) continue;
      const fields = texts.split(SEPARATOR);
      if (fields.some((text) => reporter.isExcused(text))) continue;
      const target = linked.grammar.constraints[keyref.refer];
      const isAmbiguous = table?.conflicts.has(key) ?? false;
      reporter.reportAt(
        unresolved(keyref.rule, target, fields, scope.frame, isAmbiguous),
        spot,
      );
    }
  }

  #addOwn({ set, tables }: IdentityScope, inherited: Inheritance): void {
    for (const { index, place } of set.constraints) {
      const own = tables[place];
      if (own && this.#wanted.get(index)) merge(inherited, index, own, "keep");
    }
  }

  #want({ keyrefs }: ConstraintSet, change: number): void {
    for (const { refer } of keyrefs) {
      this.#wanted.set(refer, (this.#wanted.get(refer) ?? 0) + change);
    }
  }
}

function merge(
  tables: Inheritance,
  key: number,
  values: ValueTable,
  onConflict: "drop" | "keep",
): void {
  const table = cached(tables, key, () => new InheritedTable(values));
  if (table.values !== values) table.merge(values, onConflict);
}

/**
 * Joins the fields into one key that does not keep the document's text in memory.
 * Hashing copies a joined string anyway, so only a single field needs `detach`.
 */
function joinFields(fields: SelectedElement["keys"], count: number): string {
  if (count === 1) return detach(fields[0]!);
  let joined = fields[0]!;
  for (let i = 1; i < count; i++) joined += SEPARATOR + fields[i];
  return joined;
}
