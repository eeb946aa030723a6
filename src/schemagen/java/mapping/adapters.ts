/**
 * Finds the `XmlAdapter` that applies to a Java property. An
 * `XmlAdapter<ValueType, BoundType>` converts between the property's own type,
 * the "bound type", and the "value type" that JAXB maps to XML in its place.
 */
import { fail } from "../../../diagnostics/diagnostic.ts";
import {
  allNamed,
  named,
  type SourceAnnotation,
} from "../semantics/annotations.ts";
import { lookUpType, type SourceClass } from "../semantics/scopes.ts";
import {
  argumentsAs,
  describeType,
  isSameErasure,
  isSubtype,
  itemTypeOf,
  type SourceJavaType,
} from "../semantics/types.ts";
import { annotationsOn } from "./hierarchy.ts";
import type { SourcePackage } from "./packages.ts";
import { failUnknownType, isInterface } from "./unmappable.ts";

export const XML_ADAPTER = "jakarta.xml.bind.annotation.adapters.XmlAdapter";
const ANNOTATION = "XmlJavaTypeAdapter";

/** A declared type, once collections and adapters have been looked through. */
export interface AdaptedType {
  /** The type of one value in Java. */
  readonly item: SourceJavaType;
  /** The type that an adapter gives for `item`. */
  readonly adapted?: SourceJavaType;
  readonly isCollection: boolean;
}

/**
 * Works out whether a property is a collection, and which adapter applies. An
 * adapter for the whole collection wins over one for its items.
 */
export function adaptedTypeOf(
  type: SourceJavaType,
  annotations: readonly SourceAnnotation[],
  javaPackage: SourcePackage,
): AdaptedType {
  const own = named(annotations, ANNOTATION);
  const offered = allNamed(
    [...own ? [own] : [], ...javaPackage.annotations],
    ANNOTATION,
  );
  const whole = adapt(type, offered) ?? adaptByClass(type);
  if (whole) return { item: type, adapted: whole, isCollection: false };
  const item = itemTypeOf(type);
  const adapted = item && (adapt(item, offered) ?? adaptByClass(item));
  const value = item ?? type;
  return {
    item: value,
    adapted: adapted ?? (own && adaptOnTrust(value, own)),
    isCollection: item !== undefined,
  };
}

/**
 * Applies a property's own adapter that is not known to fit. It is trusted if
 * we know too little of the types to rule it out, and is an error otherwise.
 */
function adaptOnTrust(
  type: SourceJavaType,
  annotation: SourceAnnotation,
): SourceJavaType {
  const [value, bound] = signatureOf(annotation);
  if (mayBeSubtype(type, bound)) return value;
  if (type.kind === "unknown") failUnknownType(type.name, annotation.place);
  fail(
    "adapter",
    `This adapter converts ${describeType(bound)}, not ${describeType(type)}`,
    annotation.place,
    { hint: "The second type argument of XmlAdapter must fit the property." },
  );
}

function mayBeSubtype(type: SourceJavaType, of: SourceJavaType): boolean {
  if (type.kind === "unknown") {
    // Under a wildcard import, a missing class has only its simple name.
    const simpleName = (name: string) => name.split(".").at(-1);
    return of.kind === "unknown" &&
      simpleName(type.name) === simpleName(of.name);
  }
  if (type.kind !== "class" || type.isPrimitive) return false;
  if (of.kind !== "class") {
    return of.kind === "unknown" && hasUnseenSupertype(type.target);
  }
  return of.target.origin === "jdk" && isInterface(of.target) &&
    hasUnseenSupertype(type.target);
}

/**
 * Whether the class may have a supertype that we cannot see. That includes JDK
 * classes, since our declarations of them leave out most interfaces.
 */
function hasUnseenSupertype(target: SourceClass): boolean {
  return target.ancestry().some(({ origin, declaration, header }) =>
    origin === "jdk" || declaration.kind === "enum" ||
    [declaration.superclass ?? [], declaration.interfaces].flat()
      .some(({ name }) => !lookUpType(name, header))
  );
}

/** The type that a class's own adapter gives for it. */
function adaptByClass(type: SourceJavaType): SourceJavaType | undefined {
  if (type.kind !== "class") return undefined;
  const own = named(annotationsOn(type.target), ANNOTATION);
  return own && adapt(type, [own]);
}

/**
 * The value type of the first offered adapter that fits `type`. `offered` are
 * `@XmlJavaTypeAdapter` annotations, the property's before its package's.
 */
function adapt(
  type: SourceJavaType,
  offered: readonly SourceAnnotation[],
): SourceJavaType | undefined {
  for (const annotation of offered) {
    // An adapter that is meant for another type need not be found.
    const meant = annotation.type("type");
    const isMissing = annotation.type("value")?.kind === "unknown";
    if (isMissing && meant && !isSubtype(type, meant)) continue;
    const [value, bound] = signatureOf(annotation);
    if (isSubtype(type, bound) || (meant && isSameErasure(type, meant))) {
      return value;
    }
  }
  return undefined;
}

/** The type that an adapter converts to, which is the one in the XML. */
export function valueTypeOf(annotation: SourceAnnotation): SourceJavaType {
  return signatureOf(annotation)[0];
}

/** The value type and the bound type of an adapter. */
function signatureOf(annotation: SourceAnnotation): readonly SourceJavaType[] {
  const { place } = annotation;
  const adapter = annotation.type("value");
  if (adapter?.kind === "unknown") failUnknownType(adapter.name, place);
  return (adapter && argumentsAs(adapter, XML_ADAPTER)) ?? fail(
    "adapter",
    `Cannot tell how this class extends XmlAdapter`,
    place,
    { hint: "Add its base classes to the sources or to `classpath` (-cp)." },
  );
}
