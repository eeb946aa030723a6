/** What validation tells XPath of a node (XDM §3.3). */
import type { Checker, ValueContext } from "../../datatypes/datatype.ts";
import { clark } from "../../xml/names.ts";
import {
  type Atomic,
  BUILTIN_TYPES,
  type NodeAnnotation,
  type SchemaType,
  typedValueOf,
} from "../../xpath/mod.ts";
import { ANY_TYPE } from "../grammar.ts";
import {
  ELEMENTS,
  type LinkedGrammar,
  type LinkedType,
  NOTHING,
} from "../linked.ts";

const NO_VALUE: readonly Atomic[] = [];

/**
 * A node's type and typed value. Most nodes are never looked at, so each part
 * is worked out only when it is asked for.
 */
export class TypeAnnotation implements NodeAnnotation {
  #value: readonly Atomic[] | undefined;

  constructor(
    readonly linked: LinkedGrammar,
    readonly schemaType: LinkedType,
    /** A valid simple value, if it has one. */
    readonly text: string | undefined,
    readonly context: ValueContext,
    readonly isNilled: boolean,
  ) {}

  /**
   * The nearest built-in base type. That is enough, since tests can name only
   * built-in types.
   */
  get type(): SchemaType | undefined {
    const { linked } = this;
    const { types } = linked.grammar;
    for (
      let rule = this.schemaType.rule;;
      rule = types[rule.base ?? ANY_TYPE]
    ) {
      const builtin = BUILTIN_TYPES.get(clark(linked.nameOf(rule)));
      if (builtin) return builtin;
    }
  }

  get value(): readonly Atomic[] | undefined {
    const { text, schemaType: { checker, content } } = this;
    if (this.isNilled || content === NOTHING) return NO_VALUE;
    if (!checker || text === undefined) return undefined;
    return this.#value ??= typedValueOf(checker, text, this.context);
  }

  get isElementOnly(): boolean {
    return this.schemaType.content === ELEMENTS;
  }

  get idRole(): NodeAnnotation["idRole"] {
    const checker: Checker | undefined = this.schemaType.checker;
    const builtin = (checker?.item ?? checker)?.builtin;
    return builtin === "ID" || builtin === "IDREF" ? builtin : undefined;
  }
}
