/**
 * The member classes that Lombok writes or completes: builders, and the
 * constants of `@FieldNameConstants`. They are marked `isHelper`, so that they
 * get no XML type.
 */
import type { SourceAnnotation } from "../semantics/annotations.ts";
import {
  type Annotated,
  type FieldDeclaration,
  plainType,
  type TypeDeclaration,
} from "../syntax/declarations.ts";
import { upperCase } from "./accessor-names.ts";
import { accessIn } from "./annotations.ts";
import { isOrdinaryField, type LombokClass } from "./lombok-class.ts";

/**
 * Adds to `types` the class that `@FieldNameConstants` generates, or completes
 * that class if the source declares part of it.
 */
export function withFieldNameConstants(
  types: readonly TypeDeclaration[],
  fields: readonly FieldDeclaration[],
  owner: LombokClass,
): readonly TypeDeclaration[] {
  const annotation = owner.find("FieldNameConstants");
  if (!annotation || !accessIn(annotation, "level")) return types;
  const name = annotation.text("innerTypeName") ||
    owner.config.constantsTypeName;
  const written = types.find((type) => type.name === name);
  const type = written ?? emptyType(name, annotation);
  const taken = new Set([...type.constants, ...type.fields].map((c) => c.name));
  const constants = fields
    .filter((field) => hasConstant(field, annotation, owner))
    .map((field) => constantFor(field, owner))
    .filter(({ name }) => !taken.has(name));
  const members = type.kind === "enum"
    ? { constants: [...constants, ...type.constants] }
    : { fields: [...constants, ...type.fields] };
  const others = types.filter((each) => each !== written);
  return [...others, { ...type, ...members, isHelper: true }];
}

function emptyType(
  name: string,
  annotation: SourceAnnotation,
): TypeDeclaration {
  return {
    kind: annotation.flag("asEnum") ? "enum" : "class",
    name,
    modifiers: [...accessIn(annotation, "level") ?? [], "static", "final"],
    annotations: [],
    place: annotation.place,
    typeParameters: [],
    interfaces: [],
    constants: [],
    fields: [],
    methods: [],
    constructors: [],
    types: [],
  };
}

function hasConstant(
  field: FieldDeclaration,
  annotation: SourceAnnotation,
  owner: LombokClass,
): boolean {
  if (owner.findOn(field, "FieldNameConstants.Exclude")) return false;
  if (owner.findOn(field, "FieldNameConstants.Include")) return true;
  return !annotation.flag("onlyExplicitlyIncluded") && isOrdinaryField(field);
}

function constantFor(
  { name, place }: FieldDeclaration,
  { config }: LombokClass,
): FieldDeclaration {
  return {
    name: config.uppercaseConstants
      ? name.replace(/(?<=.)\p{Lu}/gu, "_$&").replace(/./gu, upperCase)
      : name,
    modifiers: ["public", "static", "final"],
    annotations: [],
    place,
    type: plainType("java.lang.String"),
    initializer: { kind: "constant", value: name },
  };
}

/**
 * The names of the class's builders. A source may declare part of a builder to
 * add methods to it, and that class must not be mapped.
 */
export function builderNames(owner: LombokClass): string[] {
  const { declaration, config } = owner;
  const nameFor = (built: string) =>
    config.builderClassName.replaceAll("*", () => built);
  const own = nameFor(declaration.name);
  const builders: { member: Annotated; name: string }[] = [
    declaration,
    ...declaration.constructors,
  ]
    .map((member) => ({ member, name: own }));
  for (const member of declaration.methods) {
    const built = member.type.name.replace(/.*\./, "");
    builders.push({ member, name: nameFor(built.replace(/^./, upperCase)) });
  }
  const names = builders.flatMap(({ member, name }) => {
    const annotation = owner.findOn(member, "Builder");
    return annotation ? annotation.text("builderClassName") || name : [];
  });
  return owner.find("SuperBuilder") ? [...names, own, `${own}Impl`] : names;
}
