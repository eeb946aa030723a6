/** The assertions of XSD 1.1 in Javadoc. JAXB cannot check them. */
import type { XPathTest } from "../../datatypes/datatype.ts";
import { facetsOf, itemOf } from "../../datatypes/properties.ts";
import { collapse } from "../../datatypes/white-space.ts";
import type { TypeDefinition } from "../../xsd/components.ts";
import { textTypeOf } from "../../xsd/content.ts";

/** A paragraph for each assertion that a value of the type must pass. */
export function assertionsOf(type: TypeDefinition | undefined): string[] {
  if (type?.document?.xsdVersion !== "1.1") return [];
  const datatype = textTypeOf(type)?.datatype;
  const item = datatype && itemOf(datatype);
  const own = type.kind === "complexType" ? type.assertions ?? [] : [];
  return [
    ...(item && facetsOf(item).assertions || []).map((test) =>
      paragraph("Assertion on each item", test)
    ),
    ...[
      ...datatype && facetsOf(datatype).assertions || [],
      ...own.map(({ test }) => test),
    ]
      .map((test) => paragraph("Assertion", test)),
  ];
}

function paragraph(label: string, { test, message }: XPathTest): string {
  return `${label}: ${collapse(test)}${message ? `\n(${message})` : ""}`;
}
