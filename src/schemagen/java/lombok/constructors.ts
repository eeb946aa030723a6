/** JAXB needs a constructor without parameters, or a factory method. */
import { type Annotation, qualifiedNames } from "../semantics/annotations.ts";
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
  const added: AddedConstructor[] = [];
  let isExplicit = false;
  for (const [name, parameters] of Object.entries(parametersOf)) {
    const annotation = owner.find(name);
    isExplicit ||= annotation !== undefined;
    if (annotation && accessIn(annotation, "access")) {
      added.push({ parameters, factory: annotation.text("staticName") });
    }
  }
  if (owner.find("UtilityClass", "StandardException")) {
    added.push({ parameters: [] });
  }
  const superBuilder = owner.find("SuperBuilder");
  if (superBuilder) added.push({ parameters: [plainType("java.lang.Object")] });
  if (isExplicit) return added;

  const bundle = owner.find("Value", "Data");
  const isWritten = owner.declaration.constructors
    .some((each) => !owner.findOn(each, "Tolerate"));
  if (!isWritten && owner.find("Builder")) {
    added.push({ parameters: parametersOf.AllArgsConstructor });
  } else if (!isWritten && bundle && !superBuilder) {
    added.push({
      parameters: bundle.name === "Value"
        ? parametersOf.AllArgsConstructor
        : parametersOf.RequiredArgsConstructor,
      factory: bundle.text("staticConstructor"),
    });
  }
  if (getsExtraConstructor(bundle, owner)) added.push({ parameters: [] });
  return added;
}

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

/** Any library's annotation counts, but Bean Validation's, which allows null for a while. */
function isNonNull(field: FieldDeclaration, { scope }: LombokClass): boolean {
  return field.annotations.some(({ name }) =>
    NON_NULL.test(name) &&
    !(name.endsWith("NotNull") &&
      qualifiedNames(name, scope).some((each) => VALIDATION.test(each)))
  );
}

function getsExtraConstructor(
  bundle: Annotation | undefined,
  { config, declaration: { superclass } }: LombokClass,
): boolean {
  return bundle !== undefined && config.extraPrivate &&
    /^(java\.lang\.)?Object$/.test(superclass?.name ?? "Object");
}
