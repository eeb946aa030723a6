/**
 * Warns of the values that XSD 1.1 allows but JAXB cannot read. The binding is
 * left as it is, since keeping them would make every such property a string.
 */
import { checkerOf } from "../../datatypes/checker.ts";
import type { BuiltinName } from "../../datatypes/datatype.ts";
import { inVersion } from "../../datatypes/version.ts";
import { warning } from "../../diagnostics/diagnostic.ts";
import type { Component, SimpleType } from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import type { Binder } from "./binder.ts";

/** A value with and without a time zone, since a type may demand either. */
const zoned = (text: string) => [text, `${text}Z`];

/**
 * Samples of the values that are new in 1.1, to try against a type's facets
 * (Datatypes §3.3.4, §3.3.5 and §D.2.1).
 */
const UNREADABLE: Partial<Record<BuiltinName, readonly string[]>> = {
  float: ["+INF"],
  double: ["+INF"],
  dateTime: zoned("0000-01-01T00:00:00"),
  date: zoned("0000-01-01"),
  gYearMonth: zoned("0000-01"),
  gYear: zoned("0000"),
};

const reported = new WeakMap<Binder, string[]>();

/**
 * Warns if the type's facets allow an unreadable value. A run warns at most
 * once about `+INF`, and once about the year 0000.
 */
export function reportUnreadableValue(
  binder: Binder,
  builtin: BuiltinName,
  type: SimpleType,
  user: Component,
): void {
  const texts = binder.schemas.xsdVersion === "1.1" && UNREADABLE[builtin];
  const { node } = user;
  if (!texts || !node) return;
  const checker = checkerOf(inVersion(type.datatype, "1.1"));
  if (!texts.some((text) => checker.accepts(text, node))) return;
  const value = texts[0] === "+INF" ? "+INF" : "the year 0000";
  const told = reported.get(binder) ?? [];
  if (told.includes(value)) return;
  reported.set(binder, [...told, value]);
  binder.diagnostics.push(warning(
    "value-not-readable",
    `XSD 1.1 allows ${value} in ${describe(user)} and others of its kind, ` +
      "and JAXB throws or gives no value for that",
    node,
    {
      hint: "If your documents have it, put " +
        `<jaxb:javaType name="java.lang.String" xmlType="xs:${builtin}"/> in globalBindings.`,
    },
  ));
}
