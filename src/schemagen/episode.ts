import type { GeneratedFile } from "../diagnostics/generated.ts";
import { XML_NAMESPACE } from "../xml/names.ts";
import { type OutputElement, writeXml } from "../xml/writer.ts";
import type { ClassModel, MappedType } from "./model.ts";
import { compareText } from "./order.ts";

const DIALECTS = {
  jakarta: { xmlns: "https://jakarta.ee/xml/ns/jaxb", version: "3.0" },
  javax: { xmlns: "http://java.sun.com/xml/ns/jaxb", version: "2.1" },
};

/** The bindings with which xjc refers to the classes instead of writing them anew. */
export function episodeFile(
  { types }: ClassModel,
  target: keyof typeof DIALECTS,
): GeneratedFile {
  const reusable = types
    .filter((type) =>
      type.packageName !== undefined && (type.name ?? type.element)
    )
    .sort((a, b) => compareText(a.sourceName, b.sourceName));
  const byNamespace = Map.groupBy(
    reusable,
    (type) => (type.name ?? type.element)!.namespace,
  );
  const children = [...byNamespace].map(([namespace, members]) =>
    schemaBindings(namespace, members)
  );
  return {
    path: "META-INF/sun-jaxb.episode",
    content: writeXml({
      name: "bindings",
      attributes: DIALECTS[target],
      children,
    }),
  };
}

function schemaBindings(namespace: string, types: MappedType[]): OutputElement {
  const prefix = namespace === ""
    ? ""
    : namespace === XML_NAMESPACE
    ? "xml"
    : "tns";
  const [{ packageName }] = types;
  const hasOnePackage = types.every((type) => type.packageName === packageName);
  const settings = {
    name: "schemaBindings",
    attributes: { map: "false" },
    children: hasOnePackage && packageName
      ? [{ name: "package", attributes: { name: packageName } }]
      : [],
  };
  return {
    name: "bindings",
    attributes: {
      "xmlns:tns": prefix === "tns" ? namespace : undefined,
      "scd": `x-schema::${prefix}`,
      "if-exists": "true",
    },
    children: [settings, ...types.map((type) => classBinding(type, prefix))],
  };
}

function classBinding(type: MappedType, prefix: string): OutputElement {
  const { localName } = (type.name ?? type.element)!;
  const name = prefix ? `${prefix}:${localName}` : localName;
  return {
    name: "bindings",
    attributes: { "scd": type.name ? `~${name}` : name, "if-exists": "true" },
    children: [{
      name: type.kind === "enum" ? "typesafeEnumClass" : "class",
      attributes: { ref: type.sourceName },
    }],
  };
}
