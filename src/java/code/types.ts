import { BOXES } from "../../binding/names/identifiers.ts";

/** A reference to a Java type. The printer derives the imports from these. */
export type JavaType = PrimitiveType | ClassType | ArrayType | WildcardType;

/** A primitive type, or `void`. */
export interface PrimitiveType {
  /** Tells the kinds of type apart. */
  readonly kind: "primitive";
  /** The keyword. */
  readonly name: string;
}

/** A class, interface, enum or annotation type. */
export interface ClassType {
  /** Tells the kinds of type apart. */
  readonly kind: "class";
  /** Empty for the unnamed package. */
  readonly packageName: string;
  /** The name within the package, such as `Order` or `Order.Line`. */
  readonly name: string;
  /** The type arguments, if it is generic. */
  readonly typeArguments?: readonly JavaType[];
}

/** An array type. */
export interface ArrayType {
  /** Tells the kinds of type apart. */
  readonly kind: "array";
  /** The type of its items. */
  readonly item: JavaType;
}

/** The type argument `?`, `? extends bound` or `? super bound`. */
export interface WildcardType {
  /** Tells the kinds of type apart. */
  readonly kind: "wildcard";
  /** The bound. */
  readonly bound?: JavaType;
  /** How it relates to its bound. Default `extends`. */
  readonly relation?: "extends" | "super";
}

const PRIMITIVES = new Map([...BOXES].map(([name, box]) => [box, name]));

/** The `java.lang` classes that customisations may name without a package. */
const JAVA_LANG = new Set([
  ...PRIMITIVES.keys(),
  ...("Object String Number CharSequence Comparable Cloneable Iterable Class " +
    "Enum Exception RuntimeException Throwable StringBuilder StringBuffer " +
    "Override Deprecated SuppressWarnings Runnable AutoCloseable").split(" "),
]);

/**
 * Parses a type as Java writes it, such as `int`, `byte[]`,
 * `java.util.Map.Entry` or `java.util.List<? extends a.B>`. The package is
 * taken to end before the first capitalised part.
 */
export function javaType(text: string): JavaType {
  const name = text.trim();
  if (name.endsWith("[]")) return arrayOf(javaType(name.slice(0, -2)));
  if (name.startsWith("?")) {
    const [, keyword, bound] = /^\?\s*(extends|super)\s(.*)$/s.exec(name) ?? [];
    if (!bound) return { kind: "wildcard" };
    const relation = keyword === "super" ? "super" : undefined;
    return { kind: "wildcard", bound: javaType(bound), relation };
  }
  if (BOXES.has(name)) return { kind: "primitive", name };
  const open = name.indexOf("<");
  if (open < 0) return classType(name);
  const typeArguments = splitArguments(name.slice(open + 1, -1)).map(javaType);
  return classType(name.slice(0, open).trim(), ...typeArguments);
}

/** The class of this qualified name, with these type arguments. */
export function classType(
  qualifiedName: string,
  ...typeArguments: JavaType[]
): ClassType {
  const parts = qualifiedName.split(".");
  const capitalised = parts.findIndex((part) =>
    part.charAt(0) !== part.charAt(0).toLowerCase()
  );
  const start = capitalised < 0 ? parts.length - 1 : capitalised;
  const packageName = JAVA_LANG.has(qualifiedName)
    ? "java.lang"
    : parts.slice(0, start).join(".");
  const name = parts.slice(start).join(".");
  return generic({ kind: "class", packageName, name }, ...typeArguments);
}

/** The same class with these type arguments; with none, its raw type. */
export function generic(
  { packageName, name }: ClassType,
  ...typeArguments: JavaType[]
): ClassType {
  return typeArguments.length === 0
    ? { kind: "class", packageName, name }
    : { kind: "class", packageName, name, typeArguments };
}

/** The type `item[]`. */
export function arrayOf(item: JavaType): ArrayType {
  return { kind: "array", item };
}

/** The wrapper class of a primitive type; any other type is returned as it is. */
export function boxed(type: JavaType): JavaType {
  if (type.kind !== "primitive") return type;
  const name = BOXES.get(type.name)!;
  return { kind: "class", packageName: "java.lang", name };
}

/** The primitive type of a wrapper class; any other type is returned as it is. */
export function unboxed(type: JavaType): JavaType {
  if (type.kind !== "class" || type.packageName !== "java.lang") return type;
  const name = PRIMITIVES.get(type.name);
  return name === undefined ? type : { kind: "primitive", name };
}

/** The type without its type arguments. */
export function erased(type: JavaType): JavaType {
  if (type.kind === "array") return arrayOf(erased(type.item));
  return type.kind === "class" && type.typeArguments ? generic(type) : type;
}

/** Whether two references mean one type. */
export function sameType(a: JavaType, b: JavaType): boolean {
  if (a === b || a.kind !== b.kind) return a === b;
  if (a.kind !== "class" || b.kind !== "class") {
    return typeName(a) === typeName(b);
  }
  const [ours, theirs] = [a.typeArguments, b.typeArguments];
  return a.name === b.name && a.packageName === b.packageName &&
    ours?.length === theirs?.length &&
    (ours?.every((one, index) => sameType(one, theirs![index])) ?? true);
}

/** The type as Java writes it in full. Equal types have equal names. */
export function typeName(type: JavaType): string {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "array":
      return `${typeName(type.item)}[]`;
    case "wildcard":
      return type.bound
        ? `? ${type.relation ?? "extends"} ${typeName(type.bound)}`
        : "?";
    case "class": {
      const { packageName, name, typeArguments } = type;
      const raw = packageName === "" ? name : `${packageName}.${name}`;
      if (!typeArguments) return raw;
      return `${raw}<${typeArguments.map(typeName).join(", ")}>`;
    }
  }
}

function splitArguments(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    if (character === "<") depth++;
    if (character === ">") depth--;
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts;
}
