/**
 * The values that a generated Java `equals`, `hashCode` or `toString` looks at.
 * Each method has two forms. The "strategic" one hands every property to a
 * strategy object of a runtime library. The "plain" one needs no library, and
 * passes awkward values through two private helpers: `contentOf` makes arrays,
 * `JAXBElement`s and DOM nodes compare by content, and `idOf` replaces the
 * target of an IDREF by its ID.
 */
import { type Code, java, type JavaProperty, typeName } from "../../plugin.ts";
import { mappingOf } from "../model-queries.ts";
import { contentOfMethod, idOfMethod } from "./helper-methods.ts";
import type { SubjectClass } from "./object-method.ts";

/** A property's value, in a form whose own object methods look at content. */
export interface ContentPart {
  readonly name: string;
  /** The Java expression for it, where `owner` is such as `this` or `that`. */
  of(owner: string): Code;
}

type Helper = "idOf" | "contentOf";

/** Types that may stand for an array, a `JAXBElement` or a DOM node. */
const OPAQUE_TYPE = /\[\]|\.(Object|Serializable|JAXBElement|dom\.Element)\b/;

export function contentPartsOf({ properties }: SubjectClass): ContentPart[] {
  return properties.map(partOf);
}

/** Adds the methods that the parts call. The three plugins share them. */
export function addContentHelpers(subject: SubjectClass): void {
  const { bean: { methods }, properties, referenceElements, context } = subject;
  const called = new Set(properties.map(helperFor));
  if (called.has("contentOf") && referenceElements.length > 0) {
    called.add("idOf");
  }
  const lacks = (helper: Helper) =>
    called.has(helper) && !methods.some(({ name }) => name === helper);
  if (lacks("contentOf")) {
    methods.push(contentOfMethod(context, referenceElements));
  }
  if (lacks("idOf")) methods.push(idOfMethod(context));
}

/**
 * The part for one property. It reads the field, since a list's getter would
 * modify the object by creating the list. An empty collection counts as null.
 */
function partOf(property: JavaProperty): ContentPart {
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

function helperFor(property: JavaProperty): Helper | undefined {
  if (mappingOf(property, "XmlIDREF")) return "idOf";
  return OPAQUE_TYPE.test(typeName(property.field.type)) ||
      mappingOf(property, "XmlElementRef", "XmlElementRefs")
    ? "contentOf"
    : undefined;
}

/**
 * The properties that are passed to a strategy. The attribute wildcard's map is
 * left out, as it is by jaxb-plugins.
 */
export function strategicPartsOf({ properties }: SubjectClass): JavaProperty[] {
  return properties.filter(({ shape }) => shape !== "map");
}
