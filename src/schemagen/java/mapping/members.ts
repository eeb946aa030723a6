/** Which fields and bean properties of a class JAXB maps (JAXB §8.12). */
import { decapitalise } from "../../../binding/names/rules.ts";
import {
  type Diagnostic,
  error,
  related,
  warning,
} from "../../../diagnostics/diagnostic.ts";
import { cached } from "../../../collections/cached.ts";
import {
  annotationsOf,
  named,
  type SourceAnnotation,
} from "../semantics/annotations.ts";
import type { SourceClass } from "../semantics/scopes.ts";
import {
  isSameErasure,
  resolveType,
  type SourceJavaType,
} from "../semantics/types.ts";
import type {
  DeclarationSyntax,
  MethodDeclaration,
} from "../syntax/declarations.ts";
import type { ClassLineage } from "./hierarchy.ts";
import { methodsOf } from "./methods.ts";

/** A field or a method, with the class that declares it. */
export interface FieldOrMethod {
  readonly declaration: DeclarationSyntax;
  readonly owner: SourceClass;
  readonly kind: "field" | "method";
  /** The field for which Lombok wrote the method. */
  readonly field?: DeclarationSyntax;
}

export interface MappedMember {
  readonly name: string;
  readonly type: SourceJavaType;
  readonly annotations: readonly SourceAnnotation[];
  /** Its declarations: either the field, or the getter and the setter. */
  readonly parts: readonly FieldOrMethod[];
}

interface AccessorMethod extends FieldOrMethod {
  readonly declaration: MethodDeclaration;
  readonly type: SourceJavaType;
  readonly annotations: readonly SourceAnnotation[];
}

interface Accessors {
  getter?: AccessorMethod;
  readonly setters: AccessorMethod[];
}

/** Fields come in source order, then bean properties by name. */
export function findMembers(
  hierarchy: ClassLineage,
  diagnostics: Diagnostic[],
): MappedMember[] {
  const { owners, bases } = hierarchy;
  const [access = "PUBLIC_MEMBER"] = hierarchy.settings("XmlAccessorType");
  const members = owners.flatMap((owner) =>
    findFields(owner, access, diagnostics)
  );
  const byDefault = access === "PROPERTY" || access === "PUBLIC_MEMBER";
  const accessors = findAccessors(owners, byDefault, diagnostics);
  for (const stem of [...accessors.keys()].sort()) {
    const { getter, setters } = accessors.get(stem)!;
    const setter = setters.find((each) =>
      getter
        ? isSameErasure(each.type, getter.type)
        : each.annotations.length > 0
    );
    for (const each of setters) {
      if (
        each.annotations.length > 0 &&
        !isSameErasure(each.type, (getter ?? setter)!.type)
      ) diagnostics.push(unpaired(each.declaration));
    }
    const parts = [getter, setter].filter((part) => part !== undefined);
    const annotations = parts.flatMap((part) => part.annotations);
    const isMapped = annotations.length > 0 ||
      (byDefault && isMappedPair(parts, bases, access));
    if (!isMapped) continue;
    const name = decapitalise(stem);
    const fault = checkPair(name, parts, annotations);
    if (fault) diagnostics.push(fault);
    else members.push({ name, type: parts[0].type, annotations, parts });
  }
  return members;
}

function findFields(
  owner: SourceClass,
  access: string,
  diagnostics: Diagnostic[],
): MappedMember[] {
  return owner.declaration.fields.flatMap((declaration) => {
    const { name, modifiers, place } = declaration;
    const annotations = annotationsOf(declaration, owner);
    if (modifiers.includes("transient")) {
      if (annotations.length === 0) return [];
      diagnostics.push(error(
        "misplaced-annotation",
        `The transient field "${name}" cannot have JAXB annotations`,
        place,
        { hint: "Remove either the modifier or the annotations." },
      ));
      return [];
    }
    const byDefault = !modifiers.includes("static") && (access === "FIELD" ||
      (access === "PUBLIC_MEMBER" && modifiers.includes("public")));
    if (!byDefault && annotations.length === 0) return [];
    const type = resolveType(declaration.type, owner);
    const parts = [{ declaration, owner, kind: "field" as const }];
    return { name, type, annotations, parts };
  });
}

/**
 * The getters and setters, keyed by what follows `get`, `is` or `set`.
 * `byDefault` is true if the class's access type maps accessors that have no
 * annotation.
 */
function findAccessors(
  owners: readonly SourceClass[],
  byDefault: boolean,
  diagnostics: Diagnostic[],
): Map<string, Accessors> {
  const found = new Map<string, Accessors>();
  // Listing the methods may parse the file again, so it is skipped where no
  // accessor can be mapped.
  const matter = byDefault ||
    owners.some(({ declaration }) =>
      declaration.methods.some(({ annotations }) => annotations.length > 0)
    );
  for (const owner of matter ? owners : []) {
    for (const { declaration, resolve } of methodsOf(owner, diagnostics)) {
      const annotations = annotationsOf(declaration, owner);
      const stem = stemOf(declaration);
      if (stem === undefined) {
        if (annotations.length > 0) diagnostics.push(notAccessor(declaration));
        continue;
      }
      const [parameter] = declaration.parameters;
      const type = resolve(parameter ?? declaration.type);
      const part = { declaration, owner, kind: "method" as const };
      const accessor = { ...part, field: declaration.field, type, annotations };
      const known = cached(found, stem, (): Accessors => ({ setters: [] }));
      if (parameter) known.setters.push(accessor);
      else known.getter = accessor;
    }
  }
  return found;
}

function stemOf({ name, parameters, modifiers }: MethodDeclaration) {
  if (modifiers.includes("static") || parameters.length > 1) return undefined;
  return (parameters.length > 0 ? /^set(.+)/ : /^(?:get|is)(.+)/)
    .exec(name)?.[1];
}

/**
 * Whether a getter and setter without annotations are mapped. A pair that
 * overrides a base class's pair is left to that class.
 */
function isMappedPair(
  parts: readonly AccessorMethod[],
  bases: readonly SourceClass[],
  access: string,
): boolean {
  const isVisible = ({ declaration }: AccessorMethod) =>
    access === "PROPERTY" || declaration.modifiers.includes("public");
  return parts.length === 2 && parts.every(isVisible) &&
    !parts.every((part) => bases.some((base) => overrides(part, base)));
}

function overrides(
  { declaration, type }: AccessorMethod,
  base: SourceClass,
): boolean {
  return methodsOf(base).some((
    { declaration: { name, parameters }, resolve },
  ) =>
    name === declaration.name &&
    parameters.length === declaration.parameters.length &&
    parameters.every((each) => isSameErasure(resolve(each), type))
  );
}

/** The error for an annotation that both the getter and the setter have. */
function checkPair(
  name: string,
  [first, second]: readonly AccessorMethod[],
  annotations: readonly SourceAnnotation[],
): Diagnostic | undefined {
  if (!second) return undefined;
  const twice = annotations.find((each) =>
    named(annotations, each.name) !== each
  );
  return twice && error(
    "conflicting-annotations",
    `Both the getter and the setter of "${name}" have @${twice.name}`,
    second.declaration.place,
    {
      hint: "Keep one.",
      related: [related("the getter", first.declaration.place)],
    },
  );
}

function unpaired({ name, place }: MethodDeclaration): Diagnostic {
  return warning(
    "accessor-types",
    `JAXB passes over the annotations of ${name}(), whose type is not the property's`,
    place,
    { hint: "Give the getter and the setter one type." },
  );
}

function notAccessor({ name, place }: MethodDeclaration): Diagnostic {
  return error(
    "misplaced-annotation",
    `${name}() has a JAXB annotation, but is neither a getter nor a setter`,
    place,
    { hint: "Annotate a field, or an instance method getX, isX or setX." },
  );
}
