/** What the episode says of the generated classes. */
import { type EpisodeClass, printEpisode } from "../binding/episode.ts";
import type { GeneratedFile } from "../diagnostics/generated.ts";
import type { QName } from "../xml/names.ts";
import type { Binder } from "./bind/binder.ts";
import type { GeneratedClass } from "./bind/model.ts";
import { typeName } from "./code/types.ts";
import type { Emitter } from "./emit/emitter.ts";

export function writeEpisode(binder: Binder, emitter: Emitter): GeneratedFile {
  const byNamespace = new Map<string, EpisodeClass[]>();
  const classesOf = ({ namespace }: QName) => {
    if (!byNamespace.has(namespace)) byNamespace.set(namespace, []);
    return byNamespace.get(namespace)!;
  };
  // A namespace of elements alone has an ObjectFactory, which must not be written twice.
  for (const { declaration, scope } of binder.model.elements) {
    if (!scope) classesOf(declaration.name);
  }
  for (const generated of binder.model.classes) {
    for (const [component, name] of globalNamesOf(generated)) {
      if (!binder.isMapped(name.namespace)) continue;
      classesOf(name).push({
        component,
        localName: name.localName,
        className: typeName(emitter.annotatedClass(generated)),
        isEnum: generated.kind === "enum",
      });
    }
  }
  const schemas = [...byNamespace].map(([namespace, classes]) => (
    { namespace, packageName: binder.packageOf(namespace), classes }
  ));
  return printEpisode(schemas, binder.options.target);
}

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
