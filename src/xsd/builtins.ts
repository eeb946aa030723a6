/** The built-in types as components, each made when first asked for. */
import {
  BUILTINS,
  isBuiltinName,
  isXsd11Builtin,
} from "../datatypes/builtins.ts";
import type { BuiltinName, XsdVersion } from "../datatypes/datatype.ts";
import { clark, type QName, XSD_NAMESPACE } from "../xml/names.ts";
import type {
  ComplexType,
  Facet,
  SchemaSet,
  SimpleType,
  TypeDefinition,
  Wildcard,
} from "./components.ts";

const EMPTY_SET: ReadonlySet<never> = new Set();

/** The wildcard in the content of the ur-type. */
export const ANY_ELEMENT: Wildcard = {
  kind: "wildcard",
  mode: "except",
  namespaces: [],
  processContents: "lax",
};

/** The ur-type (Structures §3.4.7). */
export const ANY_TYPE: ComplexType = {
  kind: "complexType",
  name: { namespace: XSD_NAMESPACE, localName: "anyType" },
  get base() {
    return ANY_TYPE;
  },
  derivation: "restriction",
  abstract: false,
  final: EMPTY_SET,
  block: EMPTY_SET,
  contentKind: "mixed",
  particle: {
    kind: "particle",
    min: 1,
    max: 1,
    term: {
      kind: "modelGroup",
      compositor: "sequence",
      particles: [{
        kind: "particle",
        min: 0,
        max: Infinity,
        term: ANY_ELEMENT,
      }],
    },
  },
  attributeUses: [],
  ownAttributes: [],
  attributeWildcard: { ...ANY_ELEMENT },
};

const made = new Map<BuiltinName, SimpleType>();

export const ANY_SIMPLE_TYPE: SimpleType = builtinType("anySimpleType");

/** The same object on every call, so that types compare by identity. */
export function builtinType(localName: BuiltinName): SimpleType;
export function builtinType(localName: "anyType"): ComplexType;
export function builtinType(localName: string): TypeDefinition | undefined;
export function builtinType(localName: string): TypeDefinition | undefined {
  if (localName === "anyType") return ANY_TYPE;
  if (!isBuiltinName(localName)) return undefined;
  let type = made.get(localName);
  if (!type) {
    type = makeSimpleType(localName);
    made.set(localName, type);
  }
  return type;
}

/** As {@link builtinType}, for the types that a version has. */
export function builtinTypeIn(
  version: XsdVersion,
  localName: string,
): TypeDefinition | undefined {
  const isLater = version === "1.0" && isXsd11Builtin(localName);
  return isLater ? undefined : builtinType(localName);
}

/** A named type, built in or declared. */
export function findType(
  schemas: Pick<SchemaSet, "types" | "xsdVersion">,
  name: QName,
): TypeDefinition | undefined {
  const builtin = name.namespace === XSD_NAMESPACE
    ? builtinTypeIn(schemas.xsdVersion ?? "1.0", name.localName)
    : undefined;
  return builtin ?? schemas.types.get(clark(name));
}

function makeSimpleType(localName: BuiltinName): SimpleType {
  const { base, item } = BUILTINS[localName];
  return {
    kind: "simpleType",
    name: { namespace: XSD_NAMESPACE, localName },
    base: base ? builtinType(base) : ANY_TYPE,
    derivation: item ? "list" : "restriction",
    variety: base && (item ? "list" : "atomic"),
    itemType: item && builtinType(item),
    facets: ownFacets(localName),
    datatype: localName,
    final: EMPTY_SET,
  };
}

function ownFacets(localName: BuiltinName): Facet[] {
  const { fixed = [], ...values } = BUILTINS[localName].facets ?? {};
  return Object.entries(values).map(([name, value]) => ({
    kind: "facet",
    name,
    value: String(value),
    fixed: fixed.some((facet) => facet === name),
  }));
}
