import type { JavaClass } from "../code/model.ts";
import { type ClassType, typeName } from "../code/types.ts";

/** A value that matches no package, for a name that a nested class shadows. */
const NO_PACKAGE = "-";
const IMPLICIT = new Set(["java.lang", ""]);

/** Decides, for one file, which classes go by their simple names (JLS §6.4). */
export class Imports {
  /** The package that each simple name has come to mean. */
  readonly #meanings = new Map<string, string>();
  /** Nested classes, own or inherited, which shadow any class of their name. */
  readonly #memberTypes = new Set<string>();

  /** Caches whether a field or constant hides each name. */
  readonly #obscured = new Map<string, boolean>();
  readonly #imported: string[] = [];

  constructor(
    readonly packageName: string,
    /** The top-level classes of the package. */
    readonly siblings: ReadonlySet<string>,
    /** The class of the file; missing for `package-info.java`. */
    readonly declared?: JavaClass,
    /** The generated interfaces, by their full names. */
    readonly interfaces?: ReadonlyMap<string, JavaClass>,
  ) {
    if (declared) this.#noteMembers(declared);
  }

  /** The name to write where Java expects a type. */
  nameOf({ packageName, name }: ClassType): string {
    const dot = name.indexOf(".");
    // A nested class of another package is written in full. In a user's name
    // such as a.B.C, B may really be a package, which cannot be imported.
    if (dot >= 0 && packageName !== "" && packageName !== this.packageName) {
      return `${packageName}.${name}`;
    }
    const outermost = dot < 0 ? name : name.slice(0, dot);
    const meaning = this.#meanings.get(outermost) ??
      this.#claim(outermost, packageName);
    return meaning === packageName || packageName === ""
      ? name
      : `${packageName}.${name}`;
  }

  /**
   * The name to write before a static member. There a field of the same name
   * would hide the type (JLS §6.4.2), so the name is then qualified. If a field
   * hides the package too, the member is reached through `((Type) null)`.
   */
  qualifierOf(type: ClassType): string {
    const name = this.nameOf(type);
    if (!this.#obscured.has(name)) {
      this.#obscured.set(name, isObscured(name, this.declared));
    }
    if (!this.#obscured.get(name)) return name;
    const qualified = `${type.packageName}.${type.name}`;
    return isObscured(qualified, this.declared)
      ? `((${name}) null)`
      : qualified;
  }

  /** The qualified names to import, sorted. */
  list(): string[] {
    return this.#imported.sort();
  }

  /**
   * Decides which package a simple name means in this file, on its first use,
   * and imports the class if need be.
   */
  #claim(simpleName: string, packageName: string): string {
    let meaning = packageName;
    if (this.#memberTypes.has(simpleName)) meaning = NO_PACKAGE;
    else if (this.siblings.has(simpleName)) meaning = this.packageName;
    else if (packageName !== this.packageName && !IMPLICIT.has(packageName)) {
      this.#imported.push(`${packageName}.${simpleName}`);
    }
    this.#meanings.set(simpleName, meaning);
    return meaning;
  }

  #noteMembers(declared: JavaClass): void {
    const owners = new Set([declared]);
    for (const { nested, base, interfaces, inheritedClassNames } of owners) {
      inheritedClassNames?.forEach((name) => this.#memberTypes.add(name));
      for (const { name } of nested) this.#memberTypes.add(name);
      if (base) owners.add(base);
      for (const type of interfaces) {
        const generated = this.interfaces?.get(typeName(type));
        if (generated) owners.add(generated);
      }
    }
    for (const nested of declared.nested) this.#noteMembers(nested);
  }
}

/** Whether a field or constant anywhere in a class has the name that a type's name starts with. */
function isObscured(
  written: string,
  declared: JavaClass | undefined,
): boolean {
  const dot = written.indexOf(".");
  const first = dot < 0 ? written : written.slice(0, dot);
  const isNamed = ({ name }: { name: string }) => name === first;
  for (let at = declared; at; at = at.base) {
    if (at.fields.some(isNamed) || at.constants.some(isNamed)) return true;
  }
  return declared?.nested.some((nested) => isObscured(first, nested)) ?? false;
}
