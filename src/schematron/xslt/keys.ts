/** The index behind `key()` (XSLT 2.0 §16.3). */
import { clark, splitQName } from "../../xml/names.ts";
import {
  type Expression,
  withOperands,
} from "../../xpath/syntax/expression.ts";
import { addTo } from "../../collections/add-to.ts";
import {
  inDocumentOrder,
  NO_NODES,
  type XPathNode,
} from "../../xpath/tree/node.ts";
import { type Atomic, typeOf } from "../../xpath/values/atomic.ts";
import { stringOf } from "../../xpath/values/items.ts";
import { hashOf, orderOf } from "../../xpath/values/compare.ts";

export class KeyIndex {
  /** The key values with their nodes, by the hash of the value. */
  readonly #entries = new Map<
    string | number,
    { value: Atomic; node: XPathNode }[]
  >();
  /** Earlier results by value, so that a large group of nodes is gathered only once. */
  readonly #answers = new Map<string, readonly XPathNode[]>();

  /** `isXPath1` goes with XSLT 1.0, in which all keys are strings. */
  constructor(readonly isXPath1: boolean) {}

  add(value: Atomic, node: XPathNode): void {
    if (this.isXPath1) value = stringOf(value);
    addTo(this.#entries, hashOf(value), { value, node });
  }

  find(values: readonly Atomic[]): readonly XPathNode[] {
    if (values.length === 1) return this.#findOne(values[0]);
    return inDocumentOrder(values.flatMap((value) => this.#findOne(value)));
  }

  #findOne(written: Atomic): readonly XPathNode[] {
    const wanted = this.isXPath1 ? stringOf(written) : written;
    const hash = hashOf(wanted);
    const entries = this.#entries.get(hash);
    if (!entries) return NO_NODES;
    const key = `${typeOf(wanted).castingType} ${stringOf(wanted)}`;
    const nodes = this.#answers.get(key) ?? inDocumentOrder(
      entries.filter(({ value }) => orderOf(value, wanted, false) === 0).map((
        { node },
      ) => node),
    );
    this.#answers.set(key, nodes);
    return nodes;
  }
}

/**
 * Expands the prefix in `key('p:name', ...)` now, since the declarations are gone
 * when the rules run.
 */
export function withExpandedKeyNames(
  expression: Expression,
  namespaceOf: (prefix: string) => string | undefined,
): Expression {
  const whole = withOperands(
    expression,
    (part) => withExpandedKeyNames(part, namespaceOf),
  );
  if (whole.kind !== "call" || whole.name !== "key") return whole;
  const [name, ...rest] = whole.operands;
  const parts = name.kind === "string"
    ? splitQName(name.value.trim())
    : undefined;
  const namespace = parts?.prefix && namespaceOf(parts.prefix);
  if (!namespace) return whole;
  const value = clark({ namespace, localName: parts.localName });
  return { ...whole, operands: [{ kind: "string", value }, ...rest] };
}
