import { fail, related } from "../../../diagnostics/diagnostic.ts";
import type { CompilationUnit } from "../syntax/declarations.ts";
import { jdkSource } from "./jdk.ts";
import { type ClassFinder, SourceClass, UnitScope } from "./scopes.ts";

/**
 * The classes that names can resolve to: the sources, those found on the search
 * paths, and the JDK's. A search path is the user's source path or class path,
 * whose files are loaded only when a name needs them.
 */
export class ClassPath implements ClassFinder {
  /**
   * The qualified names that were asked for but not found, `package-info`
   * included. The caller looks for them on the search paths, where the JDK's
   * `java.*` classes never are, so those are left out.
   */
  readonly misses = new Set<string>();
  readonly #classes = new Map<string, SourceClass | undefined>();
  readonly #packages = new Map<string, UnitScope>();

  constructor(readonly parse: (source: string) => CompilationUnit) {}

  /** Returns the unit's top-level classes. */
  add(unit: CompilationUnit, origin: SourceClass["origin"]): SourceClass[] {
    const scope = new UnitScope(unit, this);
    if (unit.annotations.length > 0) {
      this.#packages.set(unit.packageName, scope);
    }
    return unit.types.flatMap((declaration) => {
      const added = new SourceClass(declaration, scope, origin);
      const known = this.#classes.get(added.name);
      if (known && origin !== "sources") return [];
      if (known) failDuplicate(known, added);
      this.#classes.set(added.name, added);
      return added;
    });
  }

  find(packageName: string, simpleName: string): SourceClass | undefined {
    const name = qualify(packageName, simpleName);
    if (!this.#classes.has(name)) {
      const source = jdkSource(packageName, simpleName);
      if (source) this.add(this.parse(source), "jdk");
      else {
        this.#classes.set(name, undefined);
        this.#miss(name);
      }
    }
    return this.#classes.get(name);
  }

  /** The `package-info.java` of a package, if it has annotations. */
  packageInfo(packageName: string): UnitScope | undefined {
    const found = this.#packages.get(packageName);
    if (!found) this.#miss(qualify(packageName, "package-info"));
    return found;
  }

  #miss(name: string): void {
    if (!name.startsWith("java.")) this.misses.add(name);
  }
}

function qualify(packageName: string, simpleName: string): string {
  return packageName === "" ? simpleName : `${packageName}.${simpleName}`;
}

function failDuplicate(first: SourceClass, second: SourceClass): never {
  fail(
    "duplicate-class",
    `The class ${second.name} is declared twice`,
    second.declaration.place,
    {
      hint: "Leave one of the files out of the sources.",
      related: [related("also declared here", first.declaration.place)],
    },
  );
}
