import { capitalise } from "../../../binding/names/rules.ts";
import { annotationsOf, named } from "../semantics/annotations.ts";
import type { JavaClass } from "../semantics/scopes.ts";
import type {
  FieldDeclaration,
  MethodDeclaration,
} from "../syntax/declarations.ts";

const VOID = { name: "void", arguments: [], dimensions: 0 };

/** The getters and setters that Lombok adds to a class. */
export function lombokAccessors(
  owner: JavaClass,
  methods: readonly MethodDeclaration[],
): MethodDeclaration[] {
  const { fields } = owner.declaration;
  const written = new Set(
    methods.map(({ name, parameters }) => name + parameters.length),
  );
  return fields.flatMap((field) => accessorsOf(field, owner))
    .filter(({ name, parameters }) => !written.has(name + parameters.length));
}

function accessorsOf(
  field: FieldDeclaration,
  owner: JavaClass,
): MethodDeclaration[] {
  const { name, type, modifiers, place } = field;
  if (modifiers.includes("static")) return [];
  const isFlag = type.name === "boolean" && type.dimensions === 0;
  const stem = capitalise(isFlag ? name.replace(/^is(?=\p{Lu})/u, "") : name);
  const accessors = [
    { kind: "Getter", name: (isFlag ? "is" : "get") + stem, type },
    { kind: "Setter", name: `set${stem}`, type: VOID },
  ].slice(0, modifiers.includes("final") ? 1 : 2);
  return accessors.flatMap(({ kind, ...signature }) => {
    const level = accessLevel(kind, field, owner);
    return level === "none" ? [] : {
      ...signature,
      parameters: kind === "Setter" ? [type] : [],
      modifiers: [level],
      annotations: [],
      typeParameters: [],
      place,
    };
  });
}

function accessLevel(
  kind: string,
  field: FieldDeclaration,
  owner: JavaClass,
): string {
  const onClass = annotationsOf(owner.declaration, owner, "lombok");
  const asked = named(annotationsOf(field, owner, "lombok"), kind) ??
    named(onClass, kind) ?? named(onClass, "Data") ??
    (kind === "Getter" ? named(onClass, "Value") : undefined);
  if (!asked) return "none";
  return asked.constants("value")[0]?.toLowerCase() ?? "public";
}
