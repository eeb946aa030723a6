/** What `equals`, `hashCode` and `toString` have in common. */
import { OVERRIDE } from "../../emit/jdk.ts";
import {
  annotation,
  type Code,
  java,
  type JavaClass,
  type JavaMethod,
  type JavaPlugin,
  type JavaProperty,
  type PluginContext,
  typeName,
} from "../../plugin.ts";
import { isIgnored, jaxbToolsNamespaces } from "../customisations.ts";
import { annotationOf, beansOf, stateOf } from "../model-queries.ts";
import {
  contentOfMethod,
  idOfMethod,
  referenceElementsOf,
} from "./helper-methods.ts";

/** A property's value, in a form whose own object methods look at content. */
export interface Part {
  readonly name: string;
  of(owner: string): Code;
}

export interface Subject {
  readonly bean: JavaClass;
  readonly parts: readonly Part[];
  /** Whether a superclass holds a part of the content. */
  readonly inherits: boolean;
}

type Helper = "idOf" | "contentOf";

/** Types that may stand for an array, a `JAXBElement` or a DOM node. */
const OPAQUE_TYPE = /\[\]|\.(Object|Serializable|JAXBElement|dom\.Element)\b/;

export function objectMethodPlugin(
  name: string,
  build: (subject: Subject) => JavaMethod,
): JavaPlugin {
  const namespaces = [...jaxbToolsNamespaces(name), ...jaxbToolsNamespaces()];
  return {
    name,
    namespaces,
    run(model, context) {
      const references = referenceElementsOf(model);
      for (const bean of beansOf(model)) {
        if (isIgnored(bean, namespaces)) continue;
        const properties = stateOf(bean)
          .filter((property) => !isIgnored(property, namespaces));
        const inherits = extendsComplexType(bean) &&
          !(bean.base && isIgnored(bean.base, namespaces));
        const method = build({ bean, parts: properties.map(partOf), inherits });
        bean.methods.push({ ...method, annotations: [annotation(OVERRIDE)] });
        addHelpers(
          bean,
          new Set(properties.map(helperFor)),
          references,
          context,
        );
      }
    },
  };
}

/** The three plugins share them. */
function addHelpers(
  { methods }: JavaClass,
  called: Set<Helper | undefined>,
  references: readonly string[],
  context: PluginContext,
): void {
  if (called.has("contentOf") && references.length > 0) called.add("idOf");
  const lacks = (helper: Helper) =>
    called.has(helper) && !methods.some(({ name }) => name === helper);
  if (lacks("contentOf")) methods.push(contentOfMethod(context, references));
  if (lacks("idOf")) methods.push(idOfMethod(context));
}

/** True also when an episode supplies the superclass; false for `xjc:superClass`. */
function extendsComplexType(
  { base, superclass, component }: JavaClass,
): boolean {
  const type = component?.kind === "element" ? component.type : component;
  return base !== undefined ||
    (superclass !== undefined && type?.kind === "complexType" &&
      type.base?.kind === "complexType" && type.base.node !== undefined);
}

/** Reads fields, since the getter of a list would turn a missing one into an empty one. */
function partOf(property: JavaProperty): Part {
  const { field: { name }, shape } = property;
  const helper = helperFor(property);
  return {
    name,
    of(owner) {
      const field = `${owner}.${name}`;
      const isEmpty = shape === "array" ? ".length == 0" : ".isEmpty()";
      const value = shape === "single"
        ? field
        : `${field} == null || ${field}${isEmpty} ? null : ${field}`;
      return helper ? java`${helper}(${value})` : java`${value}`;
    },
  };
}

function helperFor({ field, getter }: JavaProperty): Helper | undefined {
  const has = (...names: string[]) =>
    annotationOf(field, ...names) ?? (getter && annotationOf(getter, ...names));
  if (has("XmlIDREF")) return "idOf";
  return OPAQUE_TYPE.test(typeName(field.type)) ||
      has("XmlElementRef", "XmlElementRefs")
    ? "contentOf"
    : undefined;
}
