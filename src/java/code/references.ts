/** Finds and follows the references to classes, wherever they stand in the model. */
import type { JavaClass, JavaModel, JavaPackage } from "./model.ts";
import { type ClassType, generic, typeName } from "./types.ts";

/** Where a class is to go, within its package. */
export interface ClassMove {
  /** The class, which takes those nested in it along. */
  readonly moved: JavaClass;
  /** What now holds it. */
  readonly from: JavaClass | JavaPackage;
  /** What is to hold it. */
  readonly to: JavaClass | JavaPackage;
  /** Its new simple name. */
  readonly name: string;
}

/**
 * The properties that `referencesIn` does not follow, since they are not
 * printed as part of a declaration.
 */
const NO_JAVA = new Set(
  ["component", "customisations", "schemas", "base", "notes", "wrapped"],
);

/**
 * The qualified names of the classes that a declaration refers to. A class's
 * nested classes are left out, and so is its own name unless a member uses it.
 */
export function classesNamedIn(declaration: object): Set<string> {
  const own = "nested" in declaration
    ? { ...declaration, type: undefined, nested: undefined }
    : declaration;
  return new Set(referencesIn(own).map((type) => typeName(generic(type))));
}

/** Moves and renames classes, in this order. Every reference to them follows. */
export function moveClasses(
  model: JavaModel,
  moves: readonly ClassMove[],
): void {
  if (moves.length === 0) return;
  const references = referencesIn(model.packages);
  for (const { moved, from, to, name } of moves) {
    membersOf(from).splice(membersOf(from).indexOf(moved), 1);
    membersOf(to).push(moved);
    const { packageName, name: before } = moved.type;
    const after = "type" in to ? `${to.type.name}.${name}` : name;
    for (const type of references) {
      const isAffected = type.packageName === packageName &&
        (type.name === before || type.name.startsWith(`${before}.`));
      if (!isAffected) continue;
      Object.assign(type, { name: after + type.name.slice(before.length) });
    }
    for (const member of moved.methods) {
      if (!member.returns) member.name = name;
    }
    const isStatic = "type" in to && moved.kind === "class";
    moved.modifiers = moved.modifiers.replace(" static", "")
      .replace("public", isStatic ? "public static" : "public");
    Object.assign(moved, { name });
  }
}

function membersOf(holder: JavaClass | JavaPackage): JavaClass[] {
  return "nested" in holder ? holder.nested : holder.classes;
}

/**
 * All the class types reachable from an object. Each is listed once, though
 * many declarations may share it.
 */
function referencesIn(root: object): ClassType[] {
  const reached = new Set([root]);
  for (const part of reached) {
    for (const [key, value] of Object.entries(part)) {
      const leadsOn = typeof value === "object" && value !== null;
      if (leadsOn && !NO_JAVA.has(key)) reached.add(value);
    }
  }
  return [...reached].filter((part): part is ClassType =>
    "packageName" in part && "kind" in part && part.kind === "class"
  );
}
