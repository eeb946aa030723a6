import { clark, XSD_NAMESPACE } from "../../src/xml/names.ts";
import { parseTree, type XmlElement } from "../../src/xml/tree.ts";

const REFERENCES = new Set(["type", "base", "ref", "itemType"]);

/**
 * What schemas say, a line for each top-level component, sorted. Prefixes, file
 * names, documentation and the order of attributes and alternatives are left out.
 */
export function summarizeSchemas(
  schemas: readonly (string | Uint8Array)[],
): string[] {
  return schemas.flatMap((text) => {
    const root = parseTree(text, "schema.xsd");
    const namespace = `{${root.get("targetNamespace") ?? ""}}`;
    const forms = ["element", "attribute"]
      .map((kind) => root.get(`${kind}FormDefault`) ?? "unqualified");
    const components = root.elements.filter((each) => each.get("name"));
    return [`forms ${forms.join(" ")}`, ...components.map(summarize)]
      .map((line) => `${namespace} ${line}`);
  }).sort();
}

function summarize(node: XmlElement): string {
  const attributes = node.attributes
    .filter(({ localName, value }) =>
      !(localName.endsWith("Occurs") && value === "1")
    )
    .map(({ localName, value }) =>
      localName === "name"
        ? ` ${value}`
        : `${localName}=${
          REFERENCES.has(localName) ? expand(value, node) : value
        }`
    ).sort().map((each) => each.trim());
  const children = node.elements
    .filter(({ localName }) => localName !== "annotation").map(summarize);
  if (!["sequence", "restriction"].includes(node.localName)) children.sort();
  const head = [node.localName, ...attributes].join(" ");
  return children.length > 0 ? `${head} [${children.join(", ")}]` : head;
}

function expand(written: string, node: XmlElement): string {
  const name = node.scope.resolve(written);
  if (!name) return written;
  return name.namespace === XSD_NAMESPACE
    ? `xs:${name.localName}`
    : clark(name);
}
