/**
 * Works out the constructors that Lombok adds. They matter because JAXB needs
 * one without parameters, or a factory method.
 */
import {
  qualifiedNames,
  type SourceAnnotation,
} from "../semantics/annotations.ts";
import {
  type ConstructorDeclaration,
  type FieldDeclaration,
  type MethodDeclaration,
  plainType,
  type TypeSyntax,
} from "../syntax/declarations.ts";
import { accessIn } from "./annotations.ts";
import { isOrdinaryField, type LombokClass } from "./lombok-class.ts";

interface AddedConstructor {
  readonly parameters: readonly TypeSyntax[];
  /** The name of a static method that calls it. */
  readonly factory?: string;
}

const NON_NULL = /(^|\.)(NonNull|Nonnull|NotNull)$/;
const VALIDATION = /^(javax|jakarta)\.validation\./;

/** The constructors that Lombok adds, and their static factory methods. */
export function addedConstructors(
  fields: readonly FieldDeclaration[],
  owner: LombokClass,
): { constructors: ConstructorDeclaration[]; factories: MethodDeclaration[] } {
  const added = constructorsOf(fields.filter(isOrdinaryField), owner);
  const { name, place } = owner.declaration;
  return {
    constructors: added.map(({ parameters }) => ({
      parameterCount: parameters.length,
      annotations: [],
    })),
    factories: added.flatMap(({ parameters, factory }) =>
      factory
        ? {
          name: factory,
          modifiers: ["public", "static"],
          annotations: [],
          typeParameters: [],
          type: plainType(name),
          parameters,
          place,
        }
        : []
    ),
  };
}

function constructorsOf(
  fields: readonly FieldDeclaration[],
  owner: LombokClass,
): AddedConstructor[] {
  const parametersOf = parameterLists(fields, owner);
  const explicit = Object.entries(parametersOf).flatMap(
    ([name, parameters]) => {
      const annotation = owner.find(name);
      return annotation ? { annotation, parameters } : [];
    },
  );
  const added: AddedConstructor[] = explicit
    .filter(({ annotation }) => accessIn(annotation, "access"))
    .map(({ annotation, parameters }) => ({
      parameters,
      factory: annotation.text("staticName"),
    }));
  if (explicit.length === 0) {
    added.push(...impliedConstructor(parametersOf, owner));
  }
  if (owner.find("SuperBuilder")) {
    added.push({ parameters: [plainType(`${owner.declaration.name}Builder`)] });
  }
  if (
    owner.find("UtilityClass", "StandardException") ||
    getsExtraConstructor(owner)
  ) added.push({ parameters: [] });
  return added;
}

/**
 * The constructor implied by `@Builder`, `@Value` or `@Data`, which Lombok
 * leaves out if the class declares one.
 */
function impliedConstructor(
  parametersOf: ReturnType<typeof parameterLists>,
  owner: LombokClass,
): AddedConstructor[] {
  const isWritten = owner.declaration.constructors
    .some((each) => !owner.findOn(each, "Tolerate"));
  if (owner.find("Builder")) {
    return isWritten ? [] : [{ parameters: parametersOf.AllArgsConstructor }];
  }
  const bundle = owner.find("Value", "Data");
  const factory = bundle?.text("staticConstructor");
  // With `staticConstructor`, Lombok writes the factory even if the class has a
  // constructor, and the constructor that the factory calls must then exist.
  const givesWay = !factory && (isWritten || owner.find("SuperBuilder"));
  if (!bundle || givesWay) return [];
  const parameters = bundle.name === "Value"
    ? parametersOf.AllArgsConstructor
    : parametersOf.RequiredArgsConstructor;
  return [{ parameters, factory }];
}

/** The parameter types of the constructor that each annotation generates. */
function parameterLists(
  fields: readonly FieldDeclaration[],
  owner: LombokClass,
) {
  const isFinal = (field: FieldDeclaration) =>
    field.modifiers.includes("final");
  // `@Builder.Default` moves the initialiser into the builder.
  const isUnset = (field: FieldDeclaration) =>
    !field.initializer ||
    (owner.findOn(field, "Builder.Default") &&
      owner.find("Builder", "SuperBuilder"));
  return {
    NoArgsConstructor: [],
    RequiredArgsConstructor: fields
      .filter((each) =>
        isUnset(each) && (isFinal(each) || isNonNull(each, owner))
      )
      .map(({ type }) => type),
    AllArgsConstructor: fields
      .filter((each) => isUnset(each) || !isFinal(each))
      .map(({ type }) => type),
  };
}

/**
 * Whether Lombok treats the field as non-null. Any library's annotation counts
 * except Bean Validation's `@NotNull`, whose field may be null until it is
 * validated.
 */
function isNonNull(field: FieldDeclaration, { scope }: LombokClass): boolean {
  return field.annotations.some(({ name }) =>
    NON_NULL.test(name) &&
    !(name.endsWith("NotNull") &&
      qualifiedNames(name, scope).some((each) => VALIDATION.test(each)))
  );
}

/**
 * Whether `extraPrivate` adds a constructor without parameters. It does so for
 * a `@Data` or `@Value` class that extends nothing, unless the class still has
 * the compiler's default constructor at that point. That happens when all its
 * constructors come from annotations that Lombok handles later: those written
 * after `@Data`, and any beside `@Value`.
 */
function getsExtraConstructor(owner: LombokClass): boolean {
  const bundle = owner.find("Value", "Data");
  const { superclass, constructors, annotations } = owner.declaration;
  const isTopmost = /^(java\.lang\.)?Object$/.test(
    superclass?.name ?? "Object",
  );
  if (!bundle || !owner.config.extraPrivate || !isTopmost) return false;
  if (constructors.length > 0 || owner.find("SuperBuilder")) return true;
  const explicit = ["AllArgsConstructor", "RequiredArgsConstructor"]
    .flatMap((name) => owner.find(name) ?? []);
  const position = ({ syntax }: SourceAnnotation) =>
    annotations.indexOf(syntax);
  return explicit.length === 0 || (bundle.name === "Data" &&
    explicit.some((each) => position(each) < position(bundle)));
}
