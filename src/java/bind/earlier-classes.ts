import { type ClassFacts, readClassFacts } from "../../binding/class-facts.ts";
import type { Customisations } from "../../binding/customisations.ts";
import { type Diagnostic, error } from "../../diagnostics/diagnostic.ts";
import { allClasses, type JavaModel } from "../code/model.ts";
import { classesNamedIn } from "../code/references.ts";
import { type ClassType, typeName } from "../code/types.ts";

/**
 * What is known of the Java classes that earlier runs generated. A run lists
 * its classes in an episode, a binding file that later runs read. Our episodes
 * add facts, such as a class's superclass and properties; xjc's have none.
 */
export class EarlierClasses {
  /** By qualified name. */
  readonly facts: Map<string, ClassFacts> = new Map();

  constructor({ attached }: Customisations, diagnostics: Diagnostic[]) {
    for (const { declarations } of attached.values()) {
      for (const declaration of declarations) {
        if (!("ref" in declaration) || declaration.ref === undefined) continue;
        const facts = readClassFacts(declaration.node, diagnostics);
        if (facts) this.facts.set(declaration.ref, facts);
      }
    }
  }

  factsOf(type: ClassType): ClassFacts | undefined {
    return this.facts.get(typeName(type));
  }

  /** The facts about a class and its superclasses, as far as they are known. */
  lineageOf(type: ClassType): ClassFacts[] {
    const lineage: ClassFacts[] = [];
    let facts = this.factsOf(type);
    while (facts && !lineage.includes(facts)) {
      lineage.push(facts);
      facts = this.facts.get(facts.superclass ?? "");
    }
    return lineage;
  }

  /** An error for each use of a class that a plugin of the earlier run removed. */
  usesOfRemoved(model: JavaModel): Diagnostic[] {
    if (!this.hasRemoved()) return [];
    const users = new Map<string, Diagnostic>();
    for (const user of allClasses(model)) {
      for (const name of classesNamedIn(user)) {
        if (!this.facts.get(name)?.removed || users.has(name)) continue;
        const message = `${typeName(user.type)} needs the class ${name}, ` +
          "which a plugin of the earlier run removed";
        const hint = "Give both runs the same plugins. To keep a class under " +
          `-Xxew, add ${name}=keep to the earlier run's control file.`;
        users.set(
          name,
          error("removed-class", message, user.component?.node, { hint }),
        );
      }
    }
    return [...users.values()];
  }

  /** Whether a plugin of an earlier run removed any class. */
  hasRemoved(): boolean {
    return [...this.facts.values()].some(({ removed }) => removed);
  }
}
