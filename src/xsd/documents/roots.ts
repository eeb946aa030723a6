/** Finds the schemas in a file: an XSD or a WSDL 1.1. */
import { type Place, related } from "../../diagnostics/diagnostic.ts";
import { describeNamespace, XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { Report } from "../report.ts";
import { isXsd, tagOf } from "../syntax/values.ts";

const WSDL_NAMESPACE = "http://schemas.xmlsoap.org/wsdl/";
const WSDL_2_NAMESPACE = "http://www.w3.org/ns/wsdl";

export function schemasIn(
  root: XmlElement,
  askedAt: Place | undefined,
  report: Report,
): XmlElement[] {
  if (isXsd(root, "schema")) return [root];
  if (!isWsdlRoot(root)) {
    refuseRoot(root, askedAt, report);
    return [];
  }
  const schemas = root.elements.filter((child) => isWsdl(child, "types"))
    .flatMap(({ elements }) => elements)
    .filter(({ localName }) => localName === "schema");
  for (const schema of schemas) {
    if (!isXsd(schema, "schema")) refuseRoot(schema, undefined, report);
  }
  return schemas.filter((schema) => isXsd(schema, "schema"));
}

export function wsdlImportsIn(root: XmlElement): XmlElement[] {
  if (!isWsdlRoot(root)) return [];
  return root.elements.filter((child) => isWsdl(child, "import"));
}

export function isWsdlRoot(root: XmlElement): boolean {
  return isWsdl(root, "definitions");
}

function isWsdl(node: XmlElement, localName: string): boolean {
  return node.localName === localName && node.namespace === WSDL_NAMESPACE;
}

function refuseRoot(
  root: XmlElement,
  askedAt: Place | undefined,
  report: Report,
): void {
  const found = `${tagOf(root)} in ${describeNamespace(root.namespace)}`;
  report.error(
    "not-a-schema",
    `Expected an XML Schema or a WSDL 1.1 document, but found ${found}`,
    root,
    {
      hint: rootHint(root),
      ...(askedAt && { related: [related("It is named here", askedAt)] }),
    },
  );
}

function rootHint({ namespace, localName }: XmlElement): string {
  if (namespace === WSDL_2_NAMESPACE) {
    return "WSDL 2.0 is not supported: move its schemas to files of their own.";
  }
  if (localName.toLowerCase() === "html") {
    return "This is a web page. Download the raw schema file instead.";
  }
  return localName === "schema"
    ? `The namespace of a schema is exactly "${XSD_NAMESPACE}".`
    : "Check the path, or exclude this file from the schemas.";
}
