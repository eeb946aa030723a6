/** Warnings for what XSD 1.1 allows and JAXB loses, where a lossless form would cost every user the typed property. */
import { checkerOf } from "../../datatypes/checker.ts";
import type { BuiltinName } from "../../datatypes/datatype.ts";
import { inVersion } from "../../datatypes/version.ts";
import { related, warning } from "../../diagnostics/diagnostic.ts";
import type {
  ComplexType,
  Component,
  SimpleType,
  Wildcard,
} from "../../xsd/components.ts";
import { describe } from "../../xsd/describe.ts";
import { substitutionGroupOf } from "../../xsd/substitution.ts";
import { allowsName } from "../../xsd/wildcards.ts";
import type { Binder } from "./binder.ts";
import { isDom, leavesOf } from "./element-properties.ts";

const zoned = (text: string) => [text, `${text}Z`];

/** What is new in 1.1 (Datatypes §3.3.4, §3.3.5 and §D.2.1). */
const UNREADABLE: Partial<Record<BuiltinName, readonly string[]>> = {
  float: ["+INF"],
  double: ["+INF"],
  dateTime: zoned("0000-01-01T00:00:00"),
  date: zoned("0000-01-01"),
  gYearMonth: zoned("0000-01"),
  gYear: zoned("0000"),
};

const reported = new WeakMap<Binder, Set<string | Wildcard>>();

function isFirstReport(binder: Binder, subject: string | Wildcard): boolean {
  const subjects = reported.get(binder) ?? new Set();
  reported.set(binder, subjects);
  return subjects.size < subjects.add(subject).size;
}

/** Once for a set's numbers and once for its years, at the first type whose facets let the value in. */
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
  if (!isFirstReport(binder, value)) return;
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

/** JAXB sorts children by name, so it takes such a child for the declared element. */
export function reportTakenName(binder: Binder, type: ComplexType): void {
  const { particle, openContent } = type;
  if (binder.schemas.xsdVersion !== "1.1" || !particle) return;
  const terms = leavesOf(binder, [particle])
    .filter((leaf) => leaf.max > 0 && !isDom(binder, leaf))
    .map(({ term }) => term);
  const wildcards = terms.filter((term) => term.kind === "wildcard");
  if (openContent) wildcards.push(openContent.wildcard);
  for (const wildcard of wildcards) {
    if (wildcard.excludesSiblings || !wildcard.node) continue;
    const taken = terms
      .flatMap((term) =>
        term.kind === "element" ? substitutionGroupOf(term) : []
      )
      .find(({ name, owner }) =>
        allowsName(wildcard, name) && !(wildcard.excludesDefined && !owner)
      );
    if (!taken || !isFirstReport(binder, wildcard)) continue;
    binder.diagnostics.push(warning(
      "wildcard-takes-declared-name",
      `This wildcard can take a child with the name of ${describe(taken)}. ` +
        "JAXB reads it as that element, so its value or its place may be lost",
      wildcard.node,
      {
        related: [related("The element is declared here", taken.node)],
        hint:
          'If no document has such a child, give the wildcard notQName="##definedSibling". ' +
          "To keep all children as DOM elements, put <jaxb:dom/> on the type's sequence, choice or all.",
      },
    ));
  }
}
