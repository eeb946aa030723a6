/**
 * The methods that a Java class declares once it is compiled. Lombok's
 * `@Delegate` on a member adds one that forwards to each public method of the
 * member's type, and JAXB maps any getters and setters among those.
 */
import { type Diagnostic, warning } from "../../../diagnostics/diagnostic.ts";
import { lombokAnnotationsOf } from "../lombok/annotations.ts";
import { named, type SourceAnnotation } from "../semantics/annotations.ts";
import {
  GenericScope,
  lookUpType,
  type SourceClass,
} from "../semantics/scopes.ts";
import {
  argumentsAs,
  describeType,
  inherits,
  resolveType,
  type SourceJavaType,
} from "../semantics/types.ts";
import type {
  MethodDeclaration,
  TypeParameter,
  TypeSyntax,
} from "../syntax/declarations.ts";
import { isInterface } from "./unmappable.ts";

export interface SourceMethod {
  readonly declaration: MethodDeclaration;
  /** Resolves its result or one of its parameters. */
  resolve(type: TypeSyntax): SourceJavaType;
}

/** A class's own methods, followed by those that Lombok's `@Delegate` adds. */
export function methodsOf(
  owner: SourceClass,
  diagnostics: Diagnostic[] = [],
): SourceMethod[] {
  const methods = declaredMethods(owner);
  const { fields, methods: written } = owner.declaration;
  for (const member of [...fields, ...written]) {
    const delegate = named(lombokAnnotationsOf(member, owner), "Delegate");
    if (!delegate) continue;
    const listed = delegate.types("types");
    const types = listed.length > 0
      ? listed
      : [resolveType(member.type, owner)];
    const excluded = delegate.types("excludes").flatMap(publicMethods);
    const taken = new Set([...methods, ...excluded].map(signatureOf));
    for (const method of types.flatMap(publicMethods)) {
      if (taken.has(signatureOf(method))) continue;
      taken.add(signatureOf(method));
      methods.push(delegating(method, delegate));
    }
    const unseen = [...types, ...delegate.types("excludes")].flatMap(unseenIn);
    if (unseen.length > 0) diagnostics.push(unseenMethods(unseen[0], delegate));
  }
  return methods;
}

function declaredMethods(
  owner: SourceClass,
  bindings?: ReadonlyMap<TypeParameter, SourceJavaType>,
): SourceMethod[] {
  const { allMethods, methods } = owner.declaration;
  return (allMethods?.() ?? methods).map((declaration) => ({
    declaration,
    resolve: (type) =>
      resolveType(
        type,
        new GenericScope(declaration.typeParameters, owner),
        bindings,
      ),
  }));
}

/** The instance methods of a type, inherited ones too, with its type arguments put in. */
function publicMethods(type: SourceJavaType): SourceMethod[] {
  if (type.kind !== "class") return [];
  return type.target.ancestry().flatMap((owner) => {
    const given = argumentsAs(type, owner.name) ?? [];
    const { typeParameters } = owner.declaration;
    const bindings = new Map(given.map((each, i) => [typeParameters[i], each]));
    return declaredMethods(owner, bindings).filter(({ declaration }) => {
      const has = (modifier: string) =>
        declaration.modifiers.includes(modifier);
      return !has("static") &&
        (isInterface(owner) ? !has("private") : has("public"));
    });
  });
}

function signatureOf({ declaration, resolve }: SourceMethod): string {
  const parameters = declaration.parameters.map(resolve).map(describeType);
  return `${declaration.name}(${parameters})`;
}

/**
 * The method that `@Delegate` generates. Lombok does not copy the original's
 * annotations.
 */
function delegating(
  method: SourceMethod,
  { place }: SourceAnnotation,
): SourceMethod {
  const changes = { modifiers: ["public"], annotations: [], field: undefined };
  const declaration = { ...method.declaration, ...changes, place };
  return { ...method, declaration };
}

/**
 * The names of the type and of its supertypes that may have setters which we
 * cannot see. We know no methods of the JDK, but its collections have no setters.
 */
function unseenIn(type: SourceJavaType): string[] {
  if (type.kind !== "class") return [describeType(type)];
  const isCollection = inherits(type, "java.util.Collection") ||
    inherits(type, "java.util.Map");
  return type.target.ancestry().flatMap((each) => {
    if (each.origin === "jdk") {
      const isPlain = isCollection || each.packageName === "java.lang" ||
        each.name === "java.io.Serializable";
      return isPlain ? [] : each.name;
    }
    const { superclass, interfaces } = each.declaration;
    return [...superclass ? [superclass] : [], ...interfaces]
      .map(({ name }) => name).filter((name) => !lookUpType(name, each.header));
  });
}

function unseenMethods(
  className: string,
  { place }: SourceAnnotation,
): Diagnostic {
  return warning(
    "lombok-delegate",
    `Cannot see the methods of ${className}, so the schema lacks any property that @Delegate takes from it`,
    place,
    {
      hint: "Put it on `classpath` (-cp), or name an interface of your own " +
        "in @Delegate(types = ...).",
    },
  );
}
