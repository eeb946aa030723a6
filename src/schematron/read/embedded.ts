/**
 * Finds the Schematron rules in the `xs:appinfo` of an XSD, and of the schemas
 * that it includes and imports.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import { XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { SCHEMATRON_NAMESPACE, XSLT_NAMESPACE } from "../rule-set.ts";
import { findAll, isSchematron, type RuleFiles } from "./files.ts";

const COMPOSITION = ["include", "import", "redefine", "override"];

/**
 * Gathers the embedded elements as if they were the `content` of one Schematron
 * schema. `header` is the first embedded `sch:schema`, if there is one.
 */
export async function embeddedRules(
  root: XmlElement,
  files: RuleFiles,
): Promise<{ header: XmlElement | undefined; content: XmlElement[] }> {
  const documents = new Set([root]);
  const found: XmlElement[] = [];
  for (const document of documents) {
    for (const appinfo of findAll(document, (one) => isXsd(one, ["appinfo"]))) {
      found.push(
        ...appinfo.elements.filter(({ namespace }) =>
          namespace === SCHEMATRON_NAMESPACE || namespace === XSLT_NAMESPACE
        ),
      );
    }
    for (const child of document.elements) {
      const location = child.attribute("schemaLocation");
      const namespace = child.get("namespace");
      // The W3C's schemas hold no rules, and some are built in and have no file
      // to read.
      if (!location || namespace?.startsWith("http://www.w3.org/")) continue;
      if (!isXsd(child, COMPOSITION)) continue;
      documents.add(await files.follow(location, location.value, namespace));
    }
  }
  if (found.length === 0) {
    fail(
      "bad-rules",
      "This schema has no Schematron rules in an xs:appinfo",
      root,
      {
        hint: `They must be in the namespace ${SCHEMATRON_NAMESPACE}.`,
      },
    );
  }
  const isSchema = (element: XmlElement) => isSchematron(element, "schema");
  return {
    header: found.find(isSchema),
    content: found.flatMap((one) => isSchema(one) ? one.elements : one),
  };
}

function isXsd({ namespace, localName }: XmlElement, names: string[]): boolean {
  return namespace === XSD_NAMESPACE && names.includes(localName);
}
