import { fail } from "../../diagnostics/diagnostic.ts";
import { isNCName } from "../../xml/names.ts";
import type { SchemaElement } from "../code/schema.ts";
import { tagOf } from "../../xsd/syntax/values.ts";
import {
  type Annotation,
  annotation,
  type JavaPackage,
  type JavaPlugin,
  type PluginContext,
} from "../plugin.ts";
import { drivenByElements, jaxbToolsNamespaces } from "./customisations.ts";
import { annotationOf } from "./model-queries.ts";

const NAMESPACES = [
  ...jaxbToolsNamespaces("namespace-prefix"),
  "http://jaxb2-commons.dev.java.net/namespace-prefix",
];

/**
 * The plugin `-Xnamespace-prefix`. For each binding element `<prefix name="p">`
 * on a schema, it adds to the package's `@XmlSchema` the prefix that JAXB is to
 * write. The handler returns false for an element that stands anywhere else.
 */
export default function namespacePrefix(): JavaPlugin {
  return drivenByElements("namespace-prefix", NAMESPACES, {
    prefix(element, { javaPackage, javaClass }, context) {
      const schema = javaPackage.schemas.find(({ customisations }) =>
        customisations.includes(element)
      );
      // The unnamed package cannot be annotated.
      if (javaClass || !schema || javaPackage.name === "") return false;
      const prefix = prefixIn(element);
      const namespaceURI = element.get("namespaceURI") ?? schema.namespace;
      const { values } = schemaAnnotation(javaPackage, context);
      const others = (values.xmlns as Annotation[] | undefined ?? [])
        .filter((other) => other.values.prefix !== prefix);
      const type = context.jaxbType("annotation.XmlNs");
      values.xmlns = [...others, annotation(type, { namespaceURI, prefix })];
      return true;
    },
  });
}

function prefixIn(element: SchemaElement): string {
  const prefix = element.get("name");
  if (prefix === "" || (prefix && isNCName(prefix))) return prefix;
  fail("bad-binding", `${tagOf(element)} needs a prefix as its name`, element, {
    hint: 'Write name="ord", or name="" for the default namespace.',
  });
}

function schemaAnnotation(
  javaPackage: JavaPackage,
  context: PluginContext,
): Annotation {
  const existing = annotationOf(javaPackage, "XmlSchema");
  if (existing) return existing;
  const added = annotation(context.jaxbType("annotation.XmlSchema"));
  javaPackage.annotations.push(added);
  return added;
}
