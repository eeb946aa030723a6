/**
 * The private Java methods that a generated `equals`, `hashCode` or `toString`
 * calls, so that it needs no runtime library. `referenceElements` lists the
 * elements of type IDREF, whose values are other objects of the document.
 */
import { clark } from "../../../xml/names.ts";
import {
  ARRAY_LIST,
  CLASS,
  ILLEGAL_STATE,
  LIST,
  OBJECT,
  QNAME,
} from "../../emit/jdk.ts";
import {
  allClasses,
  block,
  type ClassType,
  classType,
  type Code,
  java,
  type JavaMethod,
  type JavaModel,
  method,
  type PluginContext,
  type SchemaComponent,
  type Statement,
  stringLiteral,
} from "../../plugin.ts";
import { annotationOf, beansOf } from "../model-queries.ts";

const ENTRY = classType("java.util.AbstractMap.SimpleEntry");
const ARRAY = classType("java.lang.reflect.Array");
const ARRAYS = classType("java.util.Arrays");
const FIELD = classType("java.lang.reflect.Field");
const METHOD = classType("java.lang.reflect.Method");
const REFLECTION_FAILURE = classType("java.lang.ReflectiveOperationException");
const BASE64 = classType("java.util.Base64");
const TREE_MAP = classType("java.util.TreeMap");
const NODE = classType("org.w3c.dom.Node");
const NODE_MAP = classType("org.w3c.dom.NamedNodeMap");

/**
 * The method `contentOf`. It turns arrays, `JAXBElement`s and DOM nodes, which
 * compare by identity, into lists and entries, which compare by content.
 */
export function contentOfMethod(
  { jaxbType }: PluginContext,
  referenceElements: readonly string[],
): JavaMethod {
  const element = jaxbType("JAXBElement");
  return helper(
    "contentOf",
    block(
      java`if (value instanceof ${element})`,
      java`${element}<?> element = (${element}<?>) value;`,
      java`${OBJECT} content = ${contentOfElement(referenceElements)};`,
      java`return new ${ENTRY}<>(element.getName(), element.isNil() ? new ${ENTRY}<>("nil", content) : content);`,
    ),
    block(
      java`if (value instanceof byte[])`,
      java`return new ${ENTRY}<>("base64", ${BASE64}.getEncoder().encodeToString((byte[]) value));`,
    ),
    block(java`if (value instanceof ${NODE})`, ...contentOfNode()),
    ...eachItem("contentOf"),
    java`return value;`,
  );
}

/**
 * The expression for the content of a `JAXBElement`. At run time, only the
 * element's scope and name show that it holds the target of an IDREF.
 */
function contentOfElement(referenceElements: readonly string[]): Code {
  const content = java`contentOf(element.getValue())`;
  if (referenceElements.length === 0) return content;
  return java`${
    isReferenceElement(referenceElements)
  } ? idOf(element.getValue()) : ${content}`;
}

/** A Java test of whether the variable `element` is an IDREF element. */
export function isReferenceElement(referenceElements: readonly string[]): Code {
  const names = referenceElements.map(stringLiteral).join(", ");
  const key = `element.getScope().getSimpleName() + " " + element.getName()`;
  return java`${ARRAYS}.asList(${names}).contains(${key})`;
}

/** The elements of type IDREF, each as the simple name of its scope and its own name. */
export function referenceElementsOf(model: JavaModel): string[] {
  const declarations = allClasses(model)
    .flatMap(({ role, methods }) => role === "objectFactory" ? methods : [])
    .filter((factory) => annotationOf(factory, "XmlIDREF"))
    .flatMap((factory) => annotationOf(factory, "XmlElementDecl") ?? []);
  const own = declarations.map(({ values }) => {
    const { scope, namespace, name } = values as {
      scope?: ClassType;
      namespace: string;
      name: string;
    };
    const owner = scope?.name.split(".").at(-1) ?? "GlobalScope";
    return `${owner} ${clark({ namespace, localName: name })}`;
  });
  // The factory method of an earlier run's global element is not in this model,
  // so such elements are found through the properties that hold them.
  const used = beansOf(model).flatMap(({ properties }) => properties)
    .flatMap(({ elements }) => elements?.() ?? [])
    .filter(({ component, inJaxbElement }) =>
      inJaxbElement && !component.owner && isIdReference(component.type)
    ).map(({ name }) => `GlobalScope ${clark(name)}`);
  return [...new Set([...own, ...used])].sort();
}

function isIdReference(type: SchemaComponent | undefined): boolean {
  if (type?.kind !== "simpleType") return false;
  const isIdref = !type.node && typeof type.name === "object" &&
    type.name.localName === "IDREF";
  return isIdref || isIdReference(type.itemType ?? type.base);
}

/**
 * The statements that give the content of a DOM node. They ignore prefixes and
 * the order of attributes.
 */
function contentOfNode(): Statement[] {
  const nameOf = (node: string) =>
    java`new ${QNAME}(${node}.getNamespaceURI(), ${node}.getLocalName() == null ? ${node}.getNodeName() : ${node}.getLocalName()).toString()`;
  return [
    java`${NODE} node = (${NODE}) value;`,
    java`${NODE_MAP} all = node.getAttributes();`,
    block(java`if (all == null)`, java`return node.getNodeValue();`),
    java`${TREE_MAP}<${OBJECT}, ${OBJECT}> attributes = new ${TREE_MAP}<>();`,
    block(
      java`for (int i = 0; i < all.getLength(); i++)`,
      java`${NODE} attribute = all.item(i);`,
      block(
        java`if (!"http://www.w3.org/2000/xmlns/".equals(attribute.getNamespaceURI()))`,
        java`attributes.put(${nameOf("attribute")}, attribute.getNodeValue());`,
      ),
    ),
    java`${LIST}<${OBJECT}> parts = new ${ARRAY_LIST}<>(attributes.entrySet());`,
    block(
      java`for (${NODE} child = node.getFirstChild(); child != null; child = child.getNextSibling())`,
      java`parts.add(contentOf(child));`,
    ),
    java`return new ${ENTRY}<>(${nameOf("node")}, parts);`,
  ];
}

/**
 * The method `idOf`, which replaces the target of an IDREF by its ID. Following
 * the reference instead could lead into a cycle.
 */
export function idOfMethod({ jaxbType }: PluginContext): JavaMethod {
  const isId = java`member.isAnnotationPresent(${
    jaxbType("annotation.XmlID")
  }.class)`;
  return helper(
    "idOf",
    ...eachItem("idOf"),
    block(
      java`try`,
      block(
        java`for (${CLASS}<?> type = value == null ? null : value.getClass(); type != null; type = type.getSuperclass())`,
        block(
          java`for (${FIELD} member : type.getDeclaredFields())`,
          block(
            java`if (${isId})`,
            java`member.setAccessible(true);`,
            java`return member.get(value);`,
          ),
        ),
        block(
          java`for (${METHOD} member : type.getDeclaredMethods())`,
          block(java`if (${isId})`, java`return member.invoke(value);`),
        ),
      ),
    ),
    block(
      java`catch (${REFLECTION_FAILURE} e)`,
      java`throw new ${ILLEGAL_STATE}(e);`,
    ),
    java`return value;`,
  );
}

/** Returns a list or array as a list of what the helper makes of each item. */
function eachItem(name: string): Statement[] {
  const collect = (loop: Statement) => [
    java`${LIST}<${OBJECT}> items = new ${ARRAY_LIST}<>();`,
    loop,
    java`return items;`,
  ];
  return [
    block(
      java`if (value instanceof ${LIST})`,
      ...collect(block(
        java`for (${OBJECT} item : (${LIST}<?>) value)`,
        java`items.add(${name}(item));`,
      )),
    ),
    block(
      java`if (value != null && value.getClass().isArray())`,
      ...collect(block(
        java`for (int i = 0; i < ${ARRAY}.getLength(value); i++)`,
        java`items.add(${name}(${ARRAY}.get(value, i)));`,
      )),
    ),
  ];
}

function helper(name: string, ...body: Statement[]): JavaMethod {
  return {
    ...method(name, OBJECT, [{ name: "value", type: OBJECT }], ...body),
    modifiers: "private static",
  };
}
