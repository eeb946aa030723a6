/** Reads `globalBindings` and `schemaBindings` (JAXB §7.5, §7.6). */
import { related, warning } from "../../diagnostics/diagnostic.ts";
import { BUILTINS } from "../../datatypes/builtins.ts";
import { isTrue } from "../../datatypes/values/boolean.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import { clark, type QName, XSD_NAMESPACE } from "../../xml/names.ts";
import { findType } from "../../xsd/builtins.ts";
import type { SchemaSet } from "../../xsd/components.ts";
import {
  DEFAULT_GLOBAL_BINDINGS,
  type GlobalBindings,
  type JavaTypeBinding,
  type SchemaBindings,
} from "../declarations.ts";
import {
  JAVA_TYPE_NAMES,
  readJavadoc,
  readJavaType,
} from "./component-declarations.ts";
import type { ElementReader } from "./element-reader.ts";

const SWITCHES = [
  "fixedAttributeAsConstantProperty",
  "generateIsSetMethod",
  "generateElementProperty",
  "generateElementClass",
  "generateValueClass",
  "generateMixedExtensions",
  "choiceContentProperty",
  "enableJavaNamingConventions",
  "mapSimpleTypeDef",
] as const;

/** Settings left over from JAXB 1. xjc accepts and ignores them. */
export const OBSOLETE_SETTINGS = [
  "xjc:typeSubstitution",
  "xjc:noMarshaller",
  "xjc:noUnmarshaller",
  "xjc:noValidator",
  "xjc:noValidatingUnmarshaller",
];

export function readGlobalBindings(
  reader: ElementReader,
  schemas: SchemaSet,
): GlobalBindings {
  reader.ignore("enableFailFastCheck");
  reader.children(OBSOLETE_SETTINGS, (setting) => setting.ignore("type"));
  const written = {
    ...readAttributes(reader, schemas),
    ...readChildren(reader),
  };
  return {
    ...DEFAULT_GLOBAL_BINDINGS,
    ...Object.fromEntries(
      Object.entries(written).filter(([, value]) => value !== undefined),
    ),
    node: reader.node,
    javaTypes: readJavaTypes(reader, schemas),
  };
}

function readAttributes(
  reader: ElementReader,
  schemas: SchemaSet,
): Partial<GlobalBindings> {
  const maxMembers = reader.integer("typesafeEnumMaxMembers");
  return {
    ...Object.fromEntries(SWITCHES.map((name) => [name, reader.boolean(name)])),
    collectionType: reader.qualifiedName("collectionType"),
    underscoreBinding: reader.choice("underscoreBinding", [
      "asWordSeparator",
      "asCharInWord",
    ]),
    localScoping: reader.choice("localScoping", ["nested", "toplevel"]),
    optionalProperty: reader.choice("optionalProperty", [
      "wrapper",
      "primitive",
      "isSet",
    ]),
    typesafeEnumBase: readSimpleTypes(reader, "typesafeEnumBase", schemas),
    typesafeEnumMaxMembers: maxMembers === undefined
      ? undefined
      : Number(maxMembers),
    typesafeEnumMemberName: reader.choice("typesafeEnumMemberName", [
      "skipGeneration",
      "generateName",
      "generateError",
    ]),
  };
}

function readChildren(reader: ElementReader): Partial<GlobalBindings> {
  const supertype = (child: ElementReader) =>
    child.required("name") && child.javaType("name");
  const generateElementProperty = reader.child(
    "xjc:generateElementProperty",
    ({ node }) => isTrue(node.text()),
  );
  return {
    ...generateElementProperty !== undefined && { generateElementProperty },
    serializable: reader.children(
      ["serializable", "xjc:serializable"],
      (child) => ({ uid: child.integer("uid")?.toString() }),
    ).at(-1),
    simple: reader.has("xjc:simple"),
    treatRestrictionLikeNewType: reader.has("xjc:treatRestrictionLikeNewType"),
    superClass: reader.child("xjc:superClass", supertype),
    superInterface: reader.child("xjc:superInterface", supertype),
  };
}

function readJavaTypes(
  reader: ElementReader,
  schemas: SchemaSet,
): Map<string, JavaTypeBinding> {
  const javaTypes = new Map<string, JavaTypeBinding>();
  reader.children(JAVA_TYPE_NAMES, (child) => {
    const javaType = readJavaType(child);
    child.required("xmlType");
    for (const type of readSimpleTypes(child, "xmlType", schemas) ?? []) {
      const earlier = javaTypes.get(clark(type));
      if (earlier) {
        reader.context.diagnostics.push(warning(
          "unused-customisation",
          `A later javaType for ${type.localName} replaces this one`,
          earlier.node,
          { related: [related("This one counts", child.node)] },
        ));
      }
      javaTypes.set(clark(type), javaType);
    }
  });
  return javaTypes;
}

function readSimpleTypes(
  reader: ElementReader,
  attribute: string,
  schemas: SchemaSet,
): QName[] | undefined {
  // xjc resolves these names as if they were written in a schema, so binding
  // files use prefixes that only the schemas declare.
  const scopes = schemas.documents.map(({ node }) => node.scope);
  const names = reader.xmlNames(attribute, scopes);
  const unknown = names?.find((name) =>
    findType(schemas, name)?.kind !== "simpleType"
  );
  if (!unknown) return names;
  const candidates = unknown.namespace === XSD_NAMESPACE
    ? Object.keys(BUILTINS)
    : [...schemas.types.values()].filter(({ kind, name }) =>
      kind === "simpleType" && name?.namespace === unknown.namespace
    ).map(({ name }) => name!.localName);
  const hint = didYouMean(unknown.localName, candidates) ??
    `No simple type is named ${clark(unknown)}. Check the prefix.`;
  return reader.refuse(attribute, "a simple type of these schemas", hint);
}

export function readSchemaBindings(reader: ElementReader): SchemaBindings {
  return {
    node: reader.node,
    map: reader.boolean("map") ?? true,
    ...reader.child("package", (child) => ({
      // The name is validated only when a class is put in the package, since an
      // option may override it.
      packageName: child.text("name")?.trim(),
      javadoc: readJavadoc(child),
    })),
    nameTransforms: reader.child("nameXmlTransform", readTransforms) ?? {},
  };
}

function readTransforms(
  reader: ElementReader,
): SchemaBindings["nameTransforms"] {
  return Object.fromEntries(reader.children(
    ["typeName", "elementName", "modelGroupName", "anonymousTypeName"],
    (child) => [child.node.localName, {
      prefix: child.text("prefix") ?? "",
      suffix: child.text("suffix") ?? "",
    }],
  ));
}
