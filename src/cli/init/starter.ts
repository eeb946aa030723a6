import { XSD_NAMESPACE } from "../../xml/names.ts";
import { type OutputElement, writeXml } from "../../xml/writer.ts";

export const STARTER_FOLDER = "schemas";
export const STARTER_PATH: string = `${STARTER_FOLDER}/greeting.xsd`;

/**
 * The schema that `jaxb init` writes into a folder that has none, so that the
 * first `jaxb generate` has a result.
 */
export function starterSchema(): string {
  const xs = (
    name: string,
    attributes: Record<string, string>,
    ...children: OutputElement[]
  ): OutputElement => ({ name: `xs:${name}`, attributes, children });
  const content = xs(
    "sequence",
    {},
    xs("element", { name: "text", type: "xs:string" }),
    xs("element", { name: "sent", type: "xs:date", minOccurs: "0" }),
  );
  return writeXml(xs("schema", {
    "xmlns:xs": XSD_NAMESPACE,
    targetNamespace: "http://example.org/greeting",
    elementFormDefault: "qualified",
  }, xs("element", { name: "greeting" }, xs("complexType", {}, content))));
}
