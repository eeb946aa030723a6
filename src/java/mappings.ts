import type { QName } from "../xml/names.ts";
import type { Binder } from "./bind/binder.ts";
import { typeName } from "./code/types.ts";
import type { Emitter } from "./emit/emitter.ts";

/** The Java type that a global element is bound to. */
export interface ElementMapping {
  /** The name of the element. */
  readonly element: QName;
  /** The type of its content, in full: `org.example.Order`, `java.util.List<java.lang.String>`. */
  readonly className: string;
  /** Whether it is held in a `JAXBElement`; if not, its class has `@XmlRootElement`. */
  readonly wrapped: boolean;
}

/**
 * The Java type of each global element. An element is left out if its class is
 * in `removed`, which names the classes that plugins took away.
 */
export function mappingsOf(
  { elements }: Binder,
  emitter: Emitter,
  removed: ReadonlySet<string>,
): ElementMapping[] {
  const mappings: ElementMapping[] = [];
  for (const [{ name, owner }, bound] of elements) {
    if (owner) continue;
    const wrapped = bound.kind === "element";
    const type = wrapped ? emitter.contentType(bound) : emitter.typeOf(bound);
    const className = typeName(type);
    if (!removed.has(className)) {
      mappings.push({ element: name, className, wrapped });
    }
  }
  return mappings;
}
