/** The binding declarations of JAXB §7 and xjc's vendor extensions, as read. */
import type { QName } from "../xml/names.ts";
import type { XmlElement } from "../xml/tree.ts";

interface WrittenDeclaration {
  /** The declaration's own element, in a schema or a binding file: its place. */
  readonly node: XmlElement;
}

interface Documented extends WrittenDeclaration {
  /** The text of a nested `javadoc`. */
  readonly javadoc?: string;
}

export interface ClassCustomisation extends Documented {
  readonly kind: "class";
  readonly name?: string;
  /** An existing class that stands for the component, so none is generated. */
  readonly ref?: string;
  readonly implClass?: string;
}

/** A missing setting is inherited, in the end from the global bindings. */
export interface PropertyBinding extends Documented {
  readonly kind: "property";
  readonly name?: string;
  /** `indexed`, or the name of a class that implements `List`. */
  readonly collectionType?: string;
  readonly fixedAttributeAsConstantProperty?: boolean;
  readonly generateIsSetMethod?: boolean;
  readonly generateElementProperty?: boolean;
  /** `baseType/@name`: the Java type that the property is given. */
  readonly baseType?: string;
  /** `baseType/javaType`. It counts as used when the property does. */
  readonly javaType?: JavaTypeBinding;
}

/** `jaxb:javaType`, or `xjc:javaType` when it has an adapter. */
export interface JavaTypeBinding extends WrittenDeclaration {
  readonly kind: "javaType";
  /** As written: a primitive, a class, an array or a generic type. */
  readonly name: string;
  readonly parseMethod?: string;
  readonly printMethod?: string;
  readonly adapter?: string;
}

export interface EnumClassBinding extends Documented {
  readonly kind: "typesafeEnumClass";
  readonly name?: string;
  readonly ref?: string;
  /** False forbids an enum. */
  readonly map: boolean;
  /** The nested members, by value. They count as used when the class does. */
  readonly members: ReadonlyMap<string, EnumMemberBinding>;
}

export interface EnumMemberBinding extends Documented {
  readonly kind: "typesafeEnumMember";
  readonly name?: string;
}

interface FactoryMethodBinding extends WrittenDeclaration {
  readonly kind: "factoryMethod";
  readonly name?: string;
}

/** A declaration that has no settings: only its presence matters. */
interface Marker<Kind extends string> extends WrittenDeclaration {
  readonly kind: Kind;
}

/** The declarations that are attached to a schema component. */
export interface BindingDeclarations {
  readonly class: ClassCustomisation;
  readonly property: PropertyBinding;
  readonly javaType: JavaTypeBinding;
  readonly typesafeEnumClass: EnumClassBinding;
  readonly typesafeEnumMember: EnumMemberBinding;
  readonly factoryMethod: FactoryMethodBinding;
  readonly dom: Marker<"dom">;
  readonly inlineBinaryData: Marker<"inlineBinaryData">;
  readonly substitutable: Marker<"substitutable">;
}

export type BindingDeclaration = BindingDeclarations[keyof BindingDeclarations];

interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

export type NameTransformTarget =
  | "typeName"
  | "elementName"
  | "modelGroupName"
  | "anonymousTypeName";

/** The settings for one target namespace. */
export interface SchemaBindings extends WrittenDeclaration {
  readonly packageName?: string;
  /** The text of `package/javadoc`. */
  readonly javadoc?: string;
  /** False generates nothing for the namespace. */
  readonly map: boolean;
  readonly nameTransforms: Partial<Record<NameTransformTarget, Affixes>>;
}

export type UnderscoreBinding = "asWordSeparator" | "asCharInWord";

/** Named as the attributes and children of `globalBindings` are. */
export interface GlobalBindings {
  /** Missing when no `globalBindings` is written. */
  readonly node?: XmlElement;
  /** `indexed`, or a class that implements `List`; missing for the default. */
  readonly collectionType?: string;
  readonly fixedAttributeAsConstantProperty: boolean;
  readonly generateIsSetMethod: boolean;
  /** When this is missing, the default binding rules decide. */
  readonly generateElementProperty?: boolean;
  readonly generateElementClass: boolean;
  /** False generates interfaces, with their classes in an `impl` package. */
  readonly generateValueClass: boolean;
  readonly generateMixedExtensions: boolean;
  readonly choiceContentProperty: boolean;
  readonly enableJavaNamingConventions: boolean;
  readonly mapSimpleTypeDef: boolean;
  readonly underscoreBinding: UnderscoreBinding;
  readonly localScoping: "nested" | "toplevel";
  readonly optionalProperty: "wrapper" | "primitive" | "isSet";
  readonly typesafeEnumBase: readonly QName[];
  readonly typesafeEnumMaxMembers: number;
  readonly typesafeEnumMemberName:
    | "skipGeneration"
    | "generateName"
    | "generateError";
  /** `serializable` or `xjc:serializable`; the uid is a decimal long. */
  readonly serializable?: { readonly uid?: string };
  /** `xjc:simple`. */
  readonly simple: boolean;
  /** `xjc:treatRestrictionLikeNewType`. */
  readonly treatRestrictionLikeNewType: boolean;
  /** `xjc:superClass`. */
  readonly superClass?: string;
  /** `xjc:superInterface`. */
  readonly superInterface?: string;
  /** The nested `javaType`s, keyed by the `clark` name of their `xmlType`. */
  readonly javaTypes: ReadonlyMap<string, JavaTypeBinding>;
}

export const DEFAULT_GLOBAL_BINDINGS: GlobalBindings = {
  fixedAttributeAsConstantProperty: false,
  generateIsSetMethod: false,
  generateElementClass: false,
  generateValueClass: true,
  generateMixedExtensions: false,
  choiceContentProperty: false,
  enableJavaNamingConventions: true,
  mapSimpleTypeDef: false,
  underscoreBinding: "asWordSeparator",
  localScoping: "nested",
  optionalProperty: "wrapper",
  typesafeEnumBase: [
    { namespace: "http://www.w3.org/2001/XMLSchema", localName: "string" },
  ],
  typesafeEnumMaxMembers: 256,
  typesafeEnumMemberName: "skipGeneration",
  simple: false,
  treatRestrictionLikeNewType: false,
  javaTypes: new Map(),
};
