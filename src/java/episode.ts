/** The binding file with which a later run, ours or xjc's, reuses these classes. */
import type { GeneratedFile } from "../diagnostics/generated.ts";
import type { QName } from "../xml/names.ts";
import { type OutputElement, writeXml } from "../xml/writer.ts";
import type { Binder } from "./bind/binder.ts";
import type { GeneratedClass } from "./bind/model.ts";
import { typeName } from "./code/types.ts";
import type { Emitter } from "./emit/emitter.ts";

const FLAVOURS = {
  jakarta: { version: "3.0", "xmlns:jaxb": "https://jakarta.ee/xml/ns/jaxb" },
  javax: { version: "2.1", "xmlns:jaxb": "http://java.sun.com/xml/ns/jaxb" },
};

export function writeEpisode(binder: Binder, emitter: Emitter): GeneratedFile {
  const byNamespace = new Map<string, OutputElement[]>();
  const entriesOf = ({ namespace }: QName) => {
    if (!byNamespace.has(namespace)) byNamespace.set(namespace, []);
    return byNamespace.get(namespace)!;
  };
  // A namespace of elements alone has an ObjectFactory, which must not be written twice.
  for (const { declaration, scope } of binder.model.elements) {
    if (!scope) entriesOf(declaration.name);
  }
  for (const generated of binder.model.classes) {
    for (const [name, prefix] of globalNamesOf(binder, generated)) {
      entriesOf(name).push(
        classEntry(
          emitter,
          generated,
          prefix + (name.namespace && "tns:") + name.localName,
        ),
      );
    }
  }
  const children = [...byNamespace].map(([namespace, entries]) =>
    namespaceEntry(namespace, binder.packageOf(namespace), entries)
  );
  const attributes = FLAVOURS[binder.options.target ?? "jakarta"];
  return {
    path: "META-INF/sun-jaxb.episode",
    content: writeXml({ name: "jaxb:bindings", attributes, children }),
  };
}

/** With the prefix that tells a type from an element in a schema component designator. */
function globalNamesOf(
  binder: Binder,
  generated: GeneratedClass,
): [QName, string][] {
  if (generated.kind === "elementClass") return [];
  const { type } = generated;
  const names: [QName, string][] = [];
  if (type.name && !binder.isReplaced(type)) {
    names.push([type.name, "~"]);
  }
  if (generated.kind === "bean" && generated.element) {
    names.push([generated.element.name, ""]);
  }
  return names;
}

function namespaceEntry(
  namespace: string,
  packageName: string,
  entries: OutputElement[],
): OutputElement {
  const schemaBindings = {
    name: "jaxb:schemaBindings",
    attributes: { map: "false" },
    children: [{ name: "jaxb:package", attributes: { name: packageName } }],
  };
  return {
    name: "jaxb:bindings",
    attributes: {
      scd: `x-schema::${namespace && "tns"}`,
      "if-exists": "true",
      "xmlns:tns": namespace || undefined,
    },
    children: [schemaBindings, ...entries],
  };
}

function classEntry(
  emitter: Emitter,
  generated: GeneratedClass,
  scd: string,
): OutputElement {
  const name = generated.kind === "enum"
    ? "jaxb:typesafeEnumClass"
    : "jaxb:class";
  const ref = typeName(emitter.annotatedClass(generated));
  return {
    name: "jaxb:bindings",
    attributes: { scd, "if-exists": "true" },
    children: [{ name, attributes: { ref } }],
  };
}
