/**
 * Reads JAXB's binding declarations for schema components, such as
 * `<jaxb:class>`, into plain objects (JAXB §7.7 to §7.12). The reader reports
 * each attribute or child that is neither asked for nor passed to `ignore`.
 */
import type {
  BindingDeclaration,
  ClassCustomisation,
  EnumClassBinding,
  EnumMemberBinding,
  JavaTypeBinding,
  PropertyBinding,
} from "../declarations.ts";
import { isJavaIdentifier } from "../names/identifiers.ts";
import { isJaxb } from "../namespaces.ts";
import type { ElementReader, Read } from "./element-reader.ts";

export const JAVA_TYPE_NAMES = ["javaType", "xjc:javaType"];

/** The reader of each declaration, keyed by its `bindingName`. */
export const COMPONENT_DECLARATIONS: ReadonlyMap<
  string,
  Read<BindingDeclaration>
> = new Map<string, Read<BindingDeclaration>>([
  ["class", readClass],
  ["property", readProperty],
  ["javaType", readJavaType],
  ["xjc:javaType", readJavaType],
  ["typesafeEnumClass", readEnumClass],
  ["typesafeEnumMember", readEnumMember],
  ["factoryMethod", readFactoryMethod],
  ["dom", readDom],
  ["xjc:dom", readDom],
  ["inlineBinaryData", ({ node }) => ({ kind: "inlineBinaryData", node })],
  ["xjc:substitutable", ({ node }) => ({ kind: "substitutable", node })],
]);

function readClass(reader: ElementReader): ClassCustomisation {
  // This attribute changes nothing here, since no class is ever generated
  // inside one that `ref` names.
  reader.ignore("xjc:recursive");
  return {
    kind: "class",
    node: reader.node,
    name: readName(reader),
    ref: reader.qualifiedName("ref"),
    implClass: reader.qualifiedName("implClass"),
    javadoc: readJavadoc(reader),
  };
}

function readProperty(reader: ElementReader): PropertyBinding {
  reader.ignore("generateFailFastSetterMethod");
  return {
    kind: "property",
    node: reader.node,
    name: readName(reader),
    collectionType: reader.qualifiedName("collectionType"),
    fixedAttributeAsConstantProperty: reader.boolean(
      "fixedAttributeAsConstantProperty",
    ),
    generateIsSetMethod: reader.boolean("generateIsSetMethod"),
    generateElementProperty: reader.boolean("generateElementProperty"),
    javadoc: readJavadoc(reader),
    ...reader.child("baseType", (baseType) => ({
      baseType: baseType.javaType("name"),
      javaType: baseType.children(JAVA_TYPE_NAMES, readJavaType).at(-1),
    })),
  };
}

export function readJavaType(reader: ElementReader): JavaTypeBinding {
  const { node } = reader;
  // `required` reports a missing name, and gives "" for it.
  const name = reader.required("name") && (reader.javaType("name") ?? "");
  if (!isJaxb(node)) {
    reader.required("adapter");
    const adapter = reader.qualifiedName("adapter");
    return { kind: "javaType", node, name, adapter };
  }
  reader.ignore("hasNsContext");
  return {
    kind: "javaType",
    node,
    name,
    // Projects put whole expressions here, such as `new Parser().parse`.
    parseMethod: reader.text("parseMethod")?.trim(),
    printMethod: reader.text("printMethod")?.trim(),
  };
}

function readEnumClass(reader: ElementReader): EnumClassBinding {
  const members = reader.children(
    ["typesafeEnumMember"],
    (member) => [member.required("value"), readEnumMember(member)] as const,
  );
  return {
    kind: "typesafeEnumClass",
    node: reader.node,
    name: readName(reader),
    ref: reader.qualifiedName("ref"),
    map: reader.boolean("map") ?? true,
    javadoc: readJavadoc(reader),
    members: new Map(members),
  };
}

function readEnumMember(reader: ElementReader): EnumMemberBinding {
  reader.ignore("value");
  return {
    kind: "typesafeEnumMember",
    node: reader.node,
    name: reader.text("name"),
    javadoc: readJavadoc(reader),
  };
}

function readFactoryMethod(reader: ElementReader): BindingDeclaration {
  const name = readName(reader);
  if (name !== undefined && !isJavaIdentifier(`create${name}`)) {
    reader.refuse("name", 'what follows "create" in the name of a Java method');
  }
  return { kind: "factoryMethod", node: reader.node, name };
}

function readDom(reader: ElementReader): BindingDeclaration {
  reader.ignore("type");
  return { kind: "dom", node: reader.node };
}

/**
 * Reads the `name` attribute. Only a blank name is refused, since the naming
 * rules make an identifier of any other text.
 */
function readName(reader: ElementReader): string | undefined {
  const name = reader.text("name");
  return name?.trim() === "" ? reader.refuse("name", "a name") : name;
}

export function readJavadoc(reader: ElementReader): string | undefined {
  return reader.child("javadoc", ({ node }) => node.text());
}
