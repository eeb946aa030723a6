/**
 * Resolves the attribute `convert` in xjc's binding files for DTDs. It gives
 * text a Java type other than `String`: a primitive, a `<conversion>` with its
 * parse and print methods, or an `<enumeration>`.
 */
import {
  childrenOf,
  type DtdBindings,
  listOf,
  nameOf,
  valueOf,
} from "../../binding/dtd/read.ts";
import { isJavaIdentifier } from "../../binding/names/identifiers.ts";
import { error } from "../../diagnostics/diagnostic.ts";
import { nearest } from "../../diagnostics/nearest.ts";
import { enumerationOf } from "../../dtd/components.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { builtinType } from "../../xsd/builtins.ts";
import type { Binder } from "../bind/binder.ts";
import { STRING } from "../bind/builtin-types.ts";
import { convertedValue } from "../bind/conversions.ts";
import type { BoundValue, EnumClass } from "../bind/model.ts";

/** For each primitive type, its wrapper class and the method that parses it. */
const PRIMITIVES = new Map([
  ["boolean", ["Boolean", "Boolean.parseBoolean"]],
  ["byte", ["Byte", "Byte.parseByte"]],
  ["short", ["Short", "Short.parseShort"]],
  ["int", ["Integer", "Integer.parseInt"]],
  ["long", ["Long", "Long.parseLong"]],
  ["float", ["Float", "Float.parseFloat"]],
  ["double", ["Double", "Double.parseDouble"]],
]);

export class Conversions {
  readonly #enums = new Map<XmlElement, EnumClass>();

  /** Makes every enum, used or not. */
  constructor(readonly binder: Binder, readonly bindings: DtdBindings) {
    const local = [...bindings.elements.values()]
      .flatMap((element) => childrenOf(element, "enumeration"));
    for (const node of [...bindings.conversions.values(), ...local]) {
      if (node.localName === "enumeration") this.#addEnum(node);
    }
  }

  /** The value of an `attribute` or `element` that has `convert`. Each gets an adapter of its own. */
  valueOf(node: XmlElement | undefined): BoundValue | undefined {
    const name = valueOf(node, "convert");
    if (!node || name === undefined) return undefined;
    const element = node.localName === "element" ? node : node.parent;
    const local = childrenOf(element, "conversion", "enumeration");
    const declared = local.find((one) => nameOf(one) === name) ??
      this.bindings.conversions.get(name);
    const enumClass = declared && this.#enums.get(declared);
    if (enumClass) return { target: enumClass };
    const [type, parseMethod] = declared
      ? [valueOf(declared, "type") ?? name, valueOf(declared, "parse")]
      : PRIMITIVES.get(name) ?? [];
    if (type === undefined) return this.#refuse(node, name, local);
    const conversion = {
      kind: "javaType",
      node: declared ?? node,
      name: type,
      parseMethod,
      printMethod: valueOf(declared, "print"),
    } as const;
    const { binder } = this;
    return convertedValue(
      binder,
      conversion,
      builtinType("string"),
      binder.packageOf(""),
    );
  }

  #addEnum(node: XmlElement): void {
    const { binder } = this;
    const [document] = binder.schemas.documents;
    const type = enumerationOf([...new Set(listOf(node, "members"))], {
      node,
      document,
    });
    const constants = type.facets.map((component) => {
      const name = binder.names.constantName(component.value);
      if (!isJavaIdentifier(name)) {
        const message =
          `The member "${component.value}" gives no Java identifier`;
        const hint = "Use a <conversion> to a class of your own instead.";
        binder.diagnostics.push(
          error("invalid-binding", message, node, { hint }),
        );
      }
      return { name, customName: false, component };
    });
    const enumClass: EnumClass = {
      kind: "enum",
      name: nameOf(node),
      customName: true,
      component: type,
      packageName: binder.packageOf(""),
      type,
      base: STRING,
      constants,
    };
    binder.model.classes.push(enumClass);
    this.#enums.set(node, enumClass);
  }

  #refuse(
    node: XmlElement,
    name: string,
    local: readonly XmlElement[],
  ): undefined {
    const known = [
      ...PRIMITIVES.keys(),
      ...this.bindings.conversions.keys(),
      ...local.map(nameOf),
    ];
    const guess = nearest(name, known);
    const hint = guess
      ? `Did you mean ${guess}?`
      : "Name a primitive type other than char, or declare a <conversion> or <enumeration>.";
    const message = `No conversion is named "${name}"`;
    this.binder.diagnostics.push(
      error("invalid-binding", message, node.attribute("convert"), { hint }),
    );
    return undefined;
  }
}

/**
 * The order in which a `java.util.HashMap` holds these keys. xjc binds elements
 * in that order, which decides the numbers in the names of their adapters. The
 * constants are those of `HashMap` and `String.hashCode`.
 */
export function inHashOrder<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Item[] {
  let buckets = 16;
  while (items.length > 0.75 * buckets) buckets *= 2;
  const bucketOf = (item: Item): number => {
    const hash = keyOf(item).split("")
      .reduce((sum, unit) => Math.imul(31, sum) + unit.charCodeAt(0) | 0, 0);
    return (hash ^ hash >>> 16) & (buckets - 1);
  };
  return [...items].sort((a, b) => bucketOf(a) - bucketOf(b));
}
