/** What `@XmlSchema` says for a package, so that its classes need not. */
import type { Bean } from "../bind/model.ts";

export interface PackageDefaults {
  readonly namespace: string;
  /** Whether an element is in the namespace of its class unless it says otherwise. */
  readonly qualified: boolean;
}

export const NO_DEFAULTS: PackageDefaults = { namespace: "", qualified: false };

/** The namespace that most classes have, and the form that most elements have. */
export function packageDefaults(beans: readonly Bean[]): PackageDefaults {
  const ofClasses = new Map<string, number>();
  const ofElements = new Map<string, number>();
  for (const { typeName, element, rootElement, properties } of beans) {
    if (typeName) count(ofClasses, typeName.namespace);
    if (element && rootElement) count(ofClasses, element.name.namespace);
    for (const property of properties) {
      if (property.kind === "attribute" || property.kind === "value") continue;
      for (const held of property.elements) {
        count(
          ofElements,
          ("name" in held ? held : held.declaration).name.namespace,
        );
      }
    }
  }
  return {
    namespace: mostUsed(ofClasses),
    qualified: mostUsed(ofElements) !== "",
  };
}

function count(counts: Map<string, number>, namespace: string): void {
  counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
}

/** In a tie, any namespace goes before none, and then the first by name. */
function mostUsed(counts: ReadonlyMap<string, number>): string {
  const ranked = [...counts].sort(([a, m], [b, n]) =>
    n - m || (b === "" || a !== "" && a < b ? -1 : 1)
  );
  return ranked[0]?.[0] ?? "";
}
