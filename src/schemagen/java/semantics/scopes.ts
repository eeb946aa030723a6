/** What the names in Java sources mean (JLS §6.4 and §6.5). */
import type {
  CompilationUnit,
  FieldDeclaration,
  TypeDeclaration,
  TypeParameter,
} from "../syntax/declarations.ts";

export interface ClassFinder {
  /** A top-level class. */
  find(packageName: string, simpleName: string): SourceClass | undefined;
}

export interface SourceField {
  readonly declaration: FieldDeclaration;
  readonly owner: SourceClass;
}

export interface TypeVariable {
  readonly parameter: TypeParameter;
  readonly scope: JavaScope;
}

export interface JavaScope {
  readonly file: UnitScope;
  typeNamed(simpleName: string): SourceClass | TypeVariable | undefined;
  fieldNamed(simpleName: string): SourceField | undefined;
}

/**
 * The outermost scope of a source file: its imports, its package and
 * `java.lang`.
 */
export class UnitScope implements JavaScope {
  readonly file = this;
  readonly #types = new Map<string, SourceClass | undefined>();

  constructor(readonly unit: CompilationUnit, readonly finder: ClassFinder) {}

  typeNamed(name: string): SourceClass | undefined {
    if (!this.#types.has(name)) this.#types.set(name, this.#lookUp(name));
    return this.#types.get(name);
  }

  fieldNamed(name: string): SourceField | undefined {
    const imports = this.unit.imports.filter(({ isStatic }) => isStatic);
    const single = this.singleImport(name);
    const owners = single
      ? [single.slice(0, -name.length - 1)]
      : imports.filter(({ onDemand }) => onDemand).map(({ name }) => name);
    return first(owners, (owner) => this.qualified(owner)?.field(name));
  }

  /** The qualified name under which a simple name is imported by itself. */
  singleImport(name: string): string | undefined {
    const ending = `.${name}`;
    return this.unit.imports
      .find((each) => !each.onDemand && each.name.endsWith(ending))?.name;
  }

  /** A class by its canonical name. */
  qualified(name: string): SourceClass | undefined {
    const parts = name.split(".");
    for (let i = 1; i < parts.length; i++) {
      const top = this.finder.find(parts.slice(0, i).join("."), parts[i]);
      if (top) return memberAt(top, parts.slice(i + 1));
    }
    return undefined;
  }

  #lookUp(name: string): SourceClass | undefined {
    const { finder, unit } = this;
    const single = this.singleImport(name);
    if (single) return this.qualified(single);
    const onDemand = unit.imports.filter((each) => each.onDemand);
    return finder.find(unit.packageName, name) ??
      first(onDemand, (each) => this.qualified(`${each.name}.${name}`)) ??
      finder.find("java.lang", name);
  }
}

/** The inside of a generic class or method. */
export class GenericScope implements JavaScope {
  readonly file: UnitScope;

  constructor(
    readonly typeParameters: readonly TypeParameter[],
    readonly enclosing: JavaScope,
  ) {
    this.file = enclosing.file;
  }

  typeNamed(name: string): SourceClass | TypeVariable | undefined {
    const parameter = this.typeParameters.find((each) => each.name === name);
    return parameter
      ? { parameter, scope: this }
      : this.enclosing.typeNamed(name);
  }

  fieldNamed(name: string): SourceField | undefined {
    return this.enclosing.fieldNamed(name);
  }
}

/** A class, which is also the scope of its members. */
export class SourceClass implements JavaScope {
  /** The canonical name. */
  readonly name: string;
  readonly file: UnitScope;
  /** The scope of the `extends` and `implements` clauses. */
  readonly header: JavaScope;
  readonly nested: readonly SourceClass[];
  #supertypes: SourceClass[] | undefined;

  constructor(
    readonly declaration: TypeDeclaration,
    readonly enclosing: SourceClass | UnitScope,
    readonly origin: "sources" | "searchPath" | "jdk",
  ) {
    this.file = enclosing.file;
    const outer = enclosing instanceof SourceClass
      ? enclosing.name
      : this.packageName;
    this.name = outer ? `${outer}.${declaration.name}` : declaration.name;
    this.header = new GenericScope(declaration.typeParameters, enclosing);
    this.nested = declaration.types
      .map((member) => new SourceClass(member, this, origin));
  }

  get packageName(): string {
    return this.file.unit.packageName;
  }

  typeNamed(name: string): SourceClass | TypeVariable | undefined {
    const { typeParameters } = this.declaration;
    if (typeParameters.some((each) => each.name === name)) {
      return this.header.typeNamed(name);
    }
    return this.member(name) ?? this.header.typeNamed(name);
  }

  fieldNamed(name: string): SourceField | undefined {
    return this.field(name) ?? this.enclosing.fieldNamed(name);
  }

  /** A member class, declared or inherited. */
  member(name: string): SourceClass | undefined {
    return first(
      this.ancestry(),
      (owner) =>
        owner.nested.find(({ declaration }) =>
          declaration.name === name &&
          (owner === this || !declaration.modifiers.includes("private"))
        ),
    );
  }

  /** A field, declared or inherited. */
  field(name: string): SourceField | undefined {
    return first(this.ancestry(), (owner) => {
      const declaration = owner.declaration.fields.find((field) =>
        field.name === name &&
        (owner === this || !field.modifiers.includes("private"))
      );
      return declaration && { declaration, owner };
    });
  }

  /** This class and those of its supertypes that can be found, nearest first. */
  ancestry(): readonly SourceClass[] {
    if (this.#supertypes) return this.#supertypes;
    // Set first, so that a class that extends itself ends the search.
    this.#supertypes = [this];
    const { superclass, interfaces } = this.declaration;
    const above = [...superclass ? [superclass] : [], ...interfaces]
      .map(({ name }) => lookUpType(name, this.header))
      .flatMap((found) => found instanceof SourceClass ? found.ancestry() : []);
    this.#supertypes = [...new Set([this, ...above])];
    return this.#supertypes;
  }
}

/** A type by its simple or dotted name. */
export function lookUpType(
  name: string,
  scope: JavaScope,
): SourceClass | TypeVariable | undefined {
  if (!name.includes(".")) return scope.typeNamed(name);
  const { file } = scope;
  if (file.unit.isCompiled && file.unit.packageName !== "") {
    // A class file need not list a member class that only its signatures name.
    return file.qualified(name) ?? file.qualified(name.replaceAll("$", "."));
  }
  const [head, ...rest] = name.split(".");
  const outer = scope.typeNamed(head);
  return outer instanceof SourceClass
    ? memberAt(outer, rest)
    : file.qualified(name);
}

/** A field by its simple or dotted name. */
export function lookUpField(
  name: string,
  scope: JavaScope,
): SourceField | undefined {
  const dot = name.lastIndexOf(".");
  if (dot < 0) return scope.fieldNamed(name);
  const owner = lookUpType(name.slice(0, dot), scope);
  return owner instanceof SourceClass
    ? owner.field(name.slice(dot + 1))
    : undefined;
}

function memberAt(outer: SourceClass, path: string[]): SourceClass | undefined {
  return path.reduce<SourceClass | undefined>(
    (c, name) => c?.member(name),
    outer,
  );
}

function first<T, R>(
  items: readonly T[],
  find: (item: T) => R | undefined,
): R | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}
