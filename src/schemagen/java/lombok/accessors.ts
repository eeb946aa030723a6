/**
 * Works out the accessors that Lombok adds to a Java class. JAXB maps them like
 * written ones, so a schema that is derived from the source needs them.
 */
import {
  qualifiedNames,
  type SourceAnnotation,
} from "../semantics/annotations.ts";
import {
  type AnnotationSyntax,
  type FieldDeclaration,
  type MethodDeclaration,
  plainType,
} from "../syntax/declarations.ts";
import { accessorNames } from "./accessor-names.ts";
import { accessIn, onMethodOf } from "./annotations.ts";
import { isOrdinaryField, type LombokClass } from "./lombok-class.ts";

/**
 * For each kind of method, the annotations that ask for it by name (`own`), and
 * those on a class that include it (`implied`).
 */
const KINDS = [
  { verb: "get", own: ["Getter"], implied: ["Data", "Value"] },
  { verb: "set", own: ["Setter"], implied: ["Data"] },
  // These methods are no accessors. They are added only so that a JAXB
  // annotation on one is reported.
  { verb: "with", own: ["With", "Wither", "WithBy"], implied: [] },
] as const;

type AccessorKind = typeof KINDS[number];

/** The getters and setters that Lombok adds for `fields`. */
export function addedAccessors(
  fields: readonly FieldDeclaration[],
  owner: LombokClass,
): MethodDeclaration[] {
  const written = owner.declaration.methods
    .filter((method) => !owner.findOn(method, "Tolerate"));
  const added: MethodDeclaration[] = [];
  for (const kind of KINDS) {
    for (const [field, request] of requestsFor(kind, fields, owner)) {
      const names = accessorNames(kind.verb, field, owner);
      const access = accessIn(request);
      const isSettable = !field.modifiers.includes("final");
      if (!access || names.length === 0) continue;
      if (kind.verb === "set" && !isSettable) continue;
      const isGetter = kind.verb === "get";
      const parameters = isGetter ? [] : [field.type];
      // Lombok adds nothing where a method has the same name, in any case, and
      // accepts as many arguments.
      const standsIn = (method: MethodDeclaration) =>
        takes(method, parameters.length) &&
        names.some((name) => name.toLowerCase() === method.name.toLowerCase());
      if (written.some(standsIn) || added.some(standsIn)) continue;
      added.push({
        name: names[0],
        modifiers: [
          ...access,
          ...field.modifiers.filter((m) => m === "static"),
        ],
        annotations: [
          ...onMethodOf(request),
          ...isGetter ? copyableAnnotations(field, owner) : [],
        ],
        typeParameters: [],
        // JAXB does not look at what a setter returns, so `chain` changes nothing.
        type: isGetter ? field.type : plainType("void"),
        parameters,
        place: field.place,
        field,
      });
    }
  }
  return added;
}

/**
 * Pairs each field with the annotation that asks for its accessor. Fields that
 * rely on the class's annotation come before those with their own.
 */
function requestsFor(
  { own, implied }: AccessorKind,
  fields: readonly FieldDeclaration[],
  owner: LombokClass,
): [FieldDeclaration, SourceAnnotation][] {
  const onClass = owner.find(...own, ...implied);
  const byClass: [FieldDeclaration, SourceAnnotation][] = [];
  const byField: [FieldDeclaration, SourceAnnotation][] = [];
  for (const field of fields) {
    const onField = owner.findOn(field, ...own);
    if (onField) byField.push([field, onField]);
    else if (onClass && isOrdinaryField(field)) byClass.push([field, onClass]);
  }
  return [...byClass, ...byField];
}

function takes(method: MethodDeclaration, count: number): boolean {
  const { length } = method.parameters;
  return method.hasVariableArity ? count >= length - 1 : count === length;
}

/**
 * The field's annotations that Lombok copies to its getter. A setter gets them
 * too, but on its parameter, where JAXB does not look.
 */
function copyableAnnotations(
  field: FieldDeclaration,
  { config, scope }: LombokClass,
): AnnotationSyntax[] {
  return field.annotations.filter(({ name }) =>
    qualifiedNames(name, scope)
      .some((qualified) => config.copyableAnnotations.includes(qualified))
  );
}
