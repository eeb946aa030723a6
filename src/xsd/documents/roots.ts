/** Finds the schemas in a file: an XSD, or a WSDL of version 1.1 or 2.0. */
import { type Place, related } from "../../diagnostics/diagnostic.ts";
import { describeNamespace, XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { SchemaReport } from "../report.ts";
import { isXsd, tagOf } from "../syntax/values.ts";

export const WSDL_NAMESPACE = "http://schemas.xmlsoap.org/wsdl/";
export const WSDL_2_NAMESPACE = "http://www.w3.org/ns/wsdl";

/**
 * The `xs:schema` elements of a file. `askedAt` is the reference that led to
 * the file, unless the user named it.
 */
export function schemasIn(
  root: XmlElement,
  askedAt: Place | undefined,
  report: SchemaReport,
): XmlElement[] {
  if (isXsd(root, "schema")) return [root];
  if (!isWsdlRoot(root)) {
    refuseRoot(root, askedAt, report);
    return [];
  }
  const schemas = typesIn(root).filter((it) => it.localName === "schema");
  for (const schema of schemas) {
    if (!isXsd(schema, "schema")) refuseRoot(schema, undefined, report);
  }
  return schemas.filter((schema) => isXsd(schema, "schema"));
}

/**
 * The elements by which a WSDL refers to other files.
 *
 * WSDL 2.0 also has `include`, and allows `xs:import` outside any schema
 * (§3.1.1). Some WSDL 1.1 files have such an import too, but xjc ignores it. So
 * when there is also an inline schema, it is followed only with `soapTypes`,
 * which asks for all the types that the WSDL's messages need.
 */
export function wsdlImportsIn(
  root: XmlElement,
  soapTypes: boolean,
): XmlElement[] {
  const types = typesIn(root);
  const isFollowed = soapTypes || root.namespace === WSDL_2_NAMESPACE ||
    !types.some(({ localName }) => localName === "schema");
  return [
    ...childrenOf(root, "import"),
    ...childrenOf(root, "include"),
    ...types.filter((it) => isFollowed && isXsd(it, "import")),
  ];
}

export function isWsdlRoot({ namespace, localName }: XmlElement): boolean {
  return localName === "definitions"
    ? namespace === WSDL_NAMESPACE
    : localName === "description" && namespace === WSDL_2_NAMESPACE;
}

function typesIn(root: XmlElement): XmlElement[] {
  return childrenOf(root, "types").flatMap(({ elements }) => elements);
}

function childrenOf(root: XmlElement, localName: string): XmlElement[] {
  return root.elements.filter((child) =>
    child.localName === localName && child.namespace === root.namespace
  );
}

function refuseRoot(
  root: XmlElement,
  askedAt: Place | undefined,
  report: SchemaReport,
): void {
  const found = `${tagOf(root)} in ${describeNamespace(root.namespace)}`;
  report.error(
    "not-a-schema",
    `Expected an XML Schema or a WSDL, but found ${found}`,
    root,
    {
      hint: rootHint(root),
      ...(askedAt && { related: [related("It is named here", askedAt)] }),
    },
  );
}

function rootHint({ localName }: XmlElement): string {
  if (localName.toLowerCase() === "html") {
    return "This is a web page. Download the raw schema file instead.";
  }
  return localName === "schema"
    ? `The namespace of a schema is exactly "${XSD_NAMESPACE}".`
    : "Check the path, or exclude this file from the schemas.";
}
