import type { Form, NamespaceSettings } from "../../model.ts";
import { isPrefix } from "../../xsd/layout.ts";
import {
  annotationsOf,
  named,
  type SourceAnnotation,
} from "../semantics/annotations.ts";
import type { ClassPath } from "../semantics/class-path.ts";

/**
 * What the JAXB annotations in a `package-info.java`, chiefly `@XmlSchema`, say
 * about the schema for that package.
 */
export interface SourcePackage {
  readonly annotations: readonly SourceAnnotation[];
  readonly namespace: string;
  readonly settings: NamespaceSettings;
}

export function readPackage(name: string, classPath: ClassPath): SourcePackage {
  const scope = classPath.packageInfo(name);
  const annotations = scope ? annotationsOf(scope.unit, scope) : [];
  const schema = named(annotations, "XmlSchema");
  return {
    annotations,
    namespace: schema?.text("namespace") ?? "",
    settings: schema ? readSettings(schema) : {},
  };
}

function readSettings(schema: SourceAnnotation): NamespaceSettings {
  const prefixes = new Map<string, string>();
  for (const each of schema.annotations("xmlns")) {
    const prefix = each.text("prefix") ?? "";
    if (isPrefix(prefix)) prefixes.set(each.text("namespaceURI") ?? "", prefix);
  }
  const location = schema.text("location");
  const isGenerated = location === "##generate";
  return {
    elementForm: formOf(schema, "elementFormDefault"),
    attributeForm: formOf(schema, "attributeFormDefault"),
    location: isGenerated ? undefined : location,
    prefixes,
  };
}

function formOf(schema: SourceAnnotation, element: string): Form | undefined {
  const form = schema.constants(element)[0]?.toLowerCase();
  return form === "qualified" || form === "unqualified" ? form : undefined;
}
