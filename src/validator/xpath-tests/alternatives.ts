/** Conditional type assignment (Structures 1.1 §3.3.4.1 and §3.12.4). */
import { quote } from "../../datatypes/explain/wording.ts";
import { collapse } from "../../datatypes/white-space.ts";
import type { Attributes } from "../../xml/handler.ts";
import type { QName } from "../../xml/names.ts";
import { NodeBuilder, type XPathNode } from "../../xpath/mod.ts";
import { absentUses, type AttributeChecker } from "../attributes.ts";
import type { ValidatorContext } from "../context.ts";
import { ABANDONED, type ValidationFrame } from "../frame.ts";
import type { TestRule } from "../grammar.ts";
import type { LinkedType } from "../linked.ts";
import { tag } from "../wording.ts";
import { testOf } from "./linked-tests.ts";

interface InheritedAttribute {
  readonly name: QName;
  readonly value: string;
}

const NONE_INHERITED: readonly InheritedAttribute[] = [];

export class TypeChooser {
  /**
   * By depth: the inheritable attributes that an open element passes to its
   * descendants, the nearest first.
   */
  readonly #inherited: (readonly InheritedAttribute[])[] = [];
  readonly #inherits: boolean;

  constructor(
    readonly context: ValidatorContext,
    readonly attributes: AttributeChecker,
  ) {
    this.#inherits = context.linked.grammar.attributes.some((rule) =>
      rule.inheritable
    );
  }

  /**
   * The type of the first alternative whose test holds, or else the declared
   * type. If that alternative gives `xs:error`, it reports a fault and returns
   * undefined.
   */
  choose(
    frame: ValidationFrame,
    attributes: Attributes,
  ): LinkedType | undefined {
    const { linked } = this.context;
    const { declaration } = frame;
    const element = this.#bareElement(frame, attributes);
    const chosen = declaration?.rule.alternatives?.find(({ test }) =>
      test === undefined || testOf(linked, test).holds(element, [])
    );
    if (!chosen) return declaration?.type;
    const type = linked.type(chosen.type);
    if (type.checker?.builtin !== "error") return type;
    const test = chosen.test === undefined
      ? undefined
      : testOf(linked, chosen.test).rule;
    this.#refuse(frame, element, test);
    return undefined;
  }

  /** Notes the attributes that an element hands down, once they are checked. */
  inherit(
    { depth, actualType }: ValidationFrame,
    attributes: Attributes,
  ): void {
    if (!this.#inherits) return;
    const outer = this.#inheritedAt(depth);
    const own = actualType
      ? this.#inheritable(actualType, attributes)
      : NONE_INHERITED;
    this.#inherited[depth] = own.length === 0 ? outer : [
      ...own,
      ...outer.filter(({ name }) =>
        !own.some((other) => isSame(name, other.name))
      ),
    ];
  }

  #inheritedAt(depth: number): readonly InheritedAttribute[] {
    return this.#inherits && depth > 0
      ? this.#inherited[depth - 1]
      : NONE_INHERITED;
  }

  #inheritable(type: LinkedType, attributes: Attributes): InheritedAttribute[] {
    const found: InheritedAttribute[] = [];
    for (let i = 0; i < attributes.count; i++) {
      const name = attributes.names[i];
      if (!this.attributes.declarationOf(type, name.slot)?.rule.inheritable) {
        continue;
      }
      found.push({ name, value: attributes.values[i] });
    }
    if (type.defaulted.length === 0) return found;
    for (
      const { name, rule, value } of absentUses(type.defaulted, attributes)
    ) {
      if (!rule.inheritable || !value) continue;
      found.push({ name, value: value.text });
    }
    return found;
  }

  /** A test sees the element alone, with untyped attributes and no children. */
  #bareElement(frame: ValidationFrame, attributes: Attributes): XPathNode {
    const { source, reporter } = this.context;
    const builder = new NodeBuilder({ isFragment: true, url: reporter.file });
    builder.source = source;
    const element = builder.startElement(frame.name, attributes);
    for (const { name, value } of this.#inheritedAt(frame.depth)) {
      if (!element.attributes.some((own) => isSame(own.name, name))) {
        builder.attribute(name, value);
      }
    }
    return builder.endElement();
  }

  #refuse(
    frame: ValidationFrame,
    element: XPathNode,
    test: TestRule | undefined,
  ): void {
    const reason = test
      ? `where \`${collapse(test.test)}\` holds`
      : "unless one of its type alternatives applies";
    const given = element.attributes.map(({ name, text }) =>
      `${name.written}=${quote(text)}`
    );
    frame.flags |= ABANDONED;
    this.context.reporter.report({
      code: "no-type-alternative",
      message: `${tag(frame.name)} is not allowed ${reason}; it has ` +
        (given.join(" ") || "no attributes"),
      rule: [
        "The schema gives it the type xs:error here",
        test?.at ?? frame.declaration?.rule.at,
      ],
    }, frame);
  }
}

function isSame(a: QName, b: QName): boolean {
  return a.localName === b.localName && a.namespace === b.namespace;
}
