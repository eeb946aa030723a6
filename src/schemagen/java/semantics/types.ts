import { BOXES } from "../../../binding/names/identifiers.ts";
import type { TypeParameter, TypeSyntax } from "../syntax/declarations.ts";
import { apiName } from "./jdk.ts";
import { type JavaScope, lookUpType, SourceClass } from "./scopes.ts";

/**
 * A resolved Java type. A type variable is represented by its erasure, since
 * that is all that JAXB sees.
 */
export type SourceJavaType =
  | SourceClassType
  | { readonly kind: "array"; readonly component: SourceJavaType }
  | { readonly kind: "unknown"; readonly name: string };

export interface SourceClassType {
  readonly kind: "class";
  /** For a primitive type, its box. */
  readonly target: SourceClass;
  readonly arguments: readonly SourceJavaType[];
  readonly isPrimitive?: boolean;
}

/** The type that each type parameter stands for, where that is known. */
type Bindings = ReadonlyMap<TypeParameter, SourceJavaType>;

/** Looks up the names in a type as a Java source writes it. */
export function resolveType(
  syntax: TypeSyntax,
  scope: JavaScope,
  bindings?: Bindings,
): SourceJavaType {
  let type = resolveElementType(syntax, scope, bindings);
  for (let i = 0; i < syntax.dimensions; i++) {
    type = { kind: "array", component: type };
  }
  return type;
}

function resolveElementType(
  syntax: TypeSyntax,
  scope: JavaScope,
  bindings?: Bindings,
): SourceJavaType {
  const box = BOXES.get(syntax.name);
  if (box) return { ...javaLang(box, scope), isPrimitive: true };
  const found = lookUpType(syntax.name, scope);
  if (!found) {
    const name = scope.file.singleImport(syntax.name) ?? syntax.name;
    return { kind: "unknown", name };
  }
  if (found instanceof SourceClass) {
    const given = syntax.arguments.map((a) => resolveType(a, scope, bindings));
    return { kind: "class", target: found, arguments: given };
  }
  const { parameter } = found;
  const bound = bindings?.get(parameter);
  if (bound) return bound;
  const object = javaLang("Object", scope);
  if (!parameter.bound) return object;
  // A bound may name its own variable: T extends Comparable<T>.
  const inner = new Map(bindings).set(parameter, object);
  return resolveType(parameter.bound, found.scope, inner);
}

export function javaLang(
  simpleName: string,
  scope: JavaScope,
): SourceClassType {
  return referenceTo(scope.file.finder.find("java.lang", simpleName)!);
}

export function referenceTo(target: SourceClass): SourceClassType {
  return { kind: "class", target, arguments: [] };
}

/** The superclass as declared, if it is not `Object`. */
export function superclassOf(target: SourceClass): SourceJavaType | undefined {
  const { superclass, kind } = target.declaration;
  if (kind === "record") return javaLang("Record", target);
  const type = superclass && resolveType(superclass, target.header);
  return type && isClass(type, "java.lang.Object") ? undefined : type;
}

/**
 * The type arguments with which a type inherits from a generic class, or
 * undefined when it does not: `[String]` for `ArrayList<String>` as a `Collection`.
 */
export function argumentsAs(
  type: SourceJavaType,
  className: string,
  seen: readonly SourceClass[] = [],
): readonly SourceJavaType[] | undefined {
  if (type.kind !== "class" || !inherits(type, className)) return undefined;
  const { target } = type;
  if (seen.includes(target)) return undefined;
  const { typeParameters, superclass, interfaces } = target.declaration;
  const given = typeParameters.map(({ name }, i) =>
    type.arguments[i] ??
      resolveType({ name, arguments: [], dimensions: 0 }, target.header)
  );
  if (isClass(type, className)) return given;
  const bindings = new Map(typeParameters.map((each, i) => [each, given[i]]));
  for (const syntax of superclass ? [superclass, ...interfaces] : interfaces) {
    const above = resolveType(syntax, target.header, bindings);
    const found = argumentsAs(above, className, [...seen, target]);
    if (found) return found;
  }
  return undefined;
}

export function isClass(type: SourceJavaType, className: string): boolean {
  return type.kind === "class" && nameOfClass(type.target) === className;
}

export function inherits(type: SourceJavaType, className: string): boolean {
  return type.kind === "class" &&
    type.target.ancestry().some((each) => nameOfClass(each) === className);
}

function nameOfClass({ name, origin }: SourceClass): string {
  return origin === "jdk" ? apiName(name) : name;
}

export function isPrimitive(type: SourceJavaType): boolean {
  return type.kind === "class" && type.isPrimitive === true;
}

export function isByteArray(type: SourceJavaType): boolean {
  return type.kind === "array" && isPrimitive(type.component) &&
    isClass(type.component, "java.lang.Byte");
}

/** The type of the items of a collection or of an array other than `byte[]`. */
export function itemTypeOf(type: SourceJavaType): SourceJavaType | undefined {
  if (type.kind !== "array") {
    return argumentsAs(type, "java.util.Collection")?.[0];
  }
  return isByteArray(type) ? undefined : type.component;
}

/** Compares erasures. Classes that cannot be found are compared by name. */
export function isSubtype(type: SourceJavaType, of: SourceJavaType): boolean {
  if (isPrimitive(type) || isPrimitive(of)) return isSameErasure(type, of);
  if (isClass(of, "java.lang.Object")) return true;
  if (type.kind === "array" && of.kind === "array") {
    return isSubtype(type.component, of.component);
  }
  if (type.kind === "class" && of.kind === "class") {
    return type.target.ancestry().includes(of.target);
  }
  return isSameErasure(type, of);
}

export function isSameErasure(a: SourceJavaType, b: SourceJavaType): boolean {
  return describeType(a) === describeType(b);
}

/** The erasure, as Java writes it. */
export function describeType(type: SourceJavaType): string {
  if (type.kind === "unknown") return type.name;
  if (type.kind === "array") return `${describeType(type.component)}[]`;
  const { name, declaration } = type.target;
  if (!type.isPrimitive) return name;
  return [...BOXES].find(([, box]) => box === declaration.name)![0];
}
