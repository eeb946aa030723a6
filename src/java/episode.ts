/**
 * Builds the episode: the binding file that lists the generated Java classes,
 * so that a later run reuses them. Beside each name it records "facts", such as
 * the superclass and properties, which that run needs in order to extend it.
 */
import type { ClassFacts } from "../binding/class-facts.ts";
import { type EpisodeClass, printEpisode } from "../binding/episode.ts";
import type { GeneratedFile } from "../diagnostics/generated.ts";
import type { QName } from "../xml/names.ts";
import type { Binder } from "./bind/binder.ts";
import type { GeneratedClass } from "./bind/model.ts";
import { constantName } from "./bind/enums.ts";
import type { JavaClass } from "./code/model.ts";
import { typeName } from "./code/types.ts";
import { superclassOf } from "./emit/beans.ts";
import type { Emitter } from "./emit/emitter.ts";

/**
 * Writes the episode. `emitted` holds every class, and `removed` names those
 * that a plugin took away.
 */
export function writeEpisode(
  binder: Binder,
  emitter: Emitter,
  emitted: readonly JavaClass[],
  removed: ReadonlySet<string>,
): GeneratedFile {
  const byName = new Map(emitted.map((one) => [typeName(one.type), one]));
  const byNamespace = new Map<string, EpisodeClass[]>();
  const classesOf = ({ namespace }: QName) => {
    if (!byNamespace.has(namespace)) byNamespace.set(namespace, []);
    return byNamespace.get(namespace)!;
  };
  // A namespace with only elements is listed too. It has an ObjectFactory,
  // which a later run must not write again.
  for (const { declaration, scope } of binder.model.elements) {
    if (!scope) classesOf(declaration.name);
  }
  for (const generated of binder.model.classes) {
    for (const [component, name] of globalNamesOf(generated)) {
      if (!binder.generatesClassesFor(name.namespace)) continue;
      const className = typeName(emitter.annotatedClass(generated));
      const javaClass = byName.get(className);
      classesOf(name).push({
        component,
        localName: name.localName,
        className,
        isEnum: generated.kind === "enum",
        facts: javaClass && {
          ...factsOf(binder, emitter, generated, javaClass),
          removed: removed.has(className) || undefined,
        },
      });
    }
  }
  const schemas = [...byNamespace].map(([namespace, classes]) => (
    { namespace, packageName: binder.packageOf(namespace), classes }
  ));
  return printEpisode(schemas, binder.options.target);
}

function factsOf(
  binder: Binder,
  emitter: Emitter,
  generated: GeneratedClass,
  { nested, notes }: JavaClass,
): ClassFacts {
  const unlessEmpty = <Item>(items: Item[]) =>
    items.length > 0 ? items : undefined;
  if (generated.kind === "enum") {
    const renamed = generated.constants.filter(({ name, component }) =>
      name !== constantName(binder, component.value)
    );
    const constants = renamed.map((
      { name, component },
    ): [string, string] => [component.value, name]);
    return { constants: unlessEmpty(constants), notes };
  }
  if (generated.kind !== "bean") return {};
  const superclass = superclassOf(emitter, generated);
  return {
    superclass: superclass && typeName(superclass),
    properties: unlessEmpty(generated.properties.map(({ name }) => name)),
    nested: unlessEmpty(nested.map(({ name }) => name)),
    notes,
  };
}

/** The global type and the global element that a class stands for, if any. */
function* globalNamesOf(
  generated: GeneratedClass,
): Generator<[EpisodeClass["component"], QName]> {
  if (generated.kind === "elementClass") return;
  const { type } = generated;
  const typeName = generated.kind === "bean" ? generated.typeName : type.name;
  if (typeName && type.node) yield ["type", typeName];
  if (generated.kind === "bean" && generated.element) {
    yield ["element", generated.element.name];
  }
}
