/**
 * Warns where the order of the schemas decides what a name means in `mod.ts`,
 * the generated module that exports all namespaces together. Of two components
 * with one name, the first keeps that short name and the other gets a prefix.
 * Two ISO 20022 messages both have `Document`: adding the one that sorts first
 * would turn `elements.document` into another element, and the code may still
 * compile.
 *
 * Namespaces that one schema brings together are its author's design, so their
 * shared names are passed over, unless a document's root loses its name.
 */
import {
  type Diagnostic,
  related,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { cached } from "../../collections/cached.ts";
import { escapeAttribute } from "../../xml/escape.ts";
import { describeNamespace } from "../../xml/names.ts";
import type {
  ElementDeclaration,
  SchemaDocument,
  TypeDefinition,
} from "../../xsd/components.ts";
import type { TypeScriptModel } from "../model.ts";
import type { Names } from "./names.ts";
import type { Namespace } from "./namespaces.ts";

type NamedComponent = ElementDeclaration | TypeDefinition;

interface NameClash {
  /** The component that keeps the short name. */
  readonly winner: NamedComponent;
  readonly loser: NamedComponent;
}

/** One warning for each namespace that wins short names from others. */
export function clashWarnings(model: TypeScriptModel): Diagnostic[] {
  const { names } = model;
  const clashes = [
    ...clashesAmong([...names.elementKeys.keys()], names),
    ...clashesAmong([...names.types.keys()].filter((it) => it.name), names),
  ];
  if (clashes.length === 0) return [];
  const families = familiesOf(model.schemas.documents);
  const children = childElementsOf(model);
  const byWinner = new Map<Namespace, NameClash[]>();
  for (const clash of clashes) {
    const [winner, loser] = [clash.winner, clash.loser]
      .map((it) => names.namespaceOf(it));
    const isDesigned = families.some((it) =>
      it.has(winner.uri) && it.has(loser.uri)
    );
    const isRoot = clash.loser.kind === "element" &&
      !children.has(clash.loser) && !clash.loser.substitutionHead;
    if (!isDesigned || isRoot) cached(byWinner, winner, () => []).push(clash);
  }
  return [...byWinner.values()].map((own) => warningOf(own, names));
}

function clashesAmong(
  all: readonly NamedComponent[],
  names: Names,
): NameClash[] {
  const first = new Map<string, NamedComponent>();
  const clashes: NameClash[] = [];
  const [settled, open] = [true, false].map((givesWay) =>
    all.filter((it) => names.givesWay(it) === givesWay)
  );
  // A component "gives way" if a JAXB binding adds a prefix or suffix to its
  // namespace's names. The user has then settled the clash, so it comes last.
  // If all of them give way, the first still takes the short name.
  for (const loser of [...open, ...settled]) {
    const name = loser.kind === "element"
      ? names.camelCase(loser.name.localName)
      : names.types.get(loser)?.name ?? "";
    const winner = cached(first, name, () => loser);
    const isChosen = names.givesWay(loser) && !names.givesWay(winner);
    const isForeign = names.namespaceOf(winner) !== names.namespaceOf(loser);
    if (isForeign && !isChosen) clashes.push({ winner, loser });
  }
  return clashes;
}

function keyOf(named: NamedComponent, names: Names): string {
  return named.kind === "element"
    ? `elements.${names.elementKeys.get(named)}`
    : `the type ${names.types.get(named)?.key}`;
}

/** For each schema that no other refers to, the namespaces that it brings together. */
function familiesOf(documents: readonly SchemaDocument[]): Set<string>[] {
  const covered = new Set<SchemaDocument>();
  const families: Set<string>[] = [];
  for (const top of documents) {
    if (covered.has(top)) continue;
    const reached = new Set([top]);
    for (const document of reached) {
      covered.add(document);
      for (const { target } of document.references) {
        if (target) reached.add(target);
      }
      // The schemas inside one WSDL belong together.
      if (!document.node.parent) continue;
      for (const other of documents) {
        if (other.identity === document.identity) reached.add(other);
      }
    }
    families.push(new Set([...reached].map((it) => it.targetNamespace)));
  }
  return families;
}

function childElementsOf({ shapes }: TypeScriptModel): Set<ElementDeclaration> {
  const properties = [...shapes.values()].flatMap((it) => it.properties);
  return new Set(properties.flatMap(({ elements }) => elements));
}

function warningOf(clashes: readonly NameClash[], names: Names): Diagnostic {
  const [{ winner, loser }] = clashes;
  const namespace = names.namespaceOf(winner);
  const others = clashes.length - 1;
  const more = others === 0
    ? ""
    : ` The same holds for ${others} more name${others > 1 ? "s" : ""}.`;
  const message = `In mod.ts, ${keyOf(winner, names)} means the ` +
    `${winner.name?.localName} of ${describeNamespace(namespace.uri)}, only ` +
    `because its schema comes first; that of ` +
    `${describeNamespace(names.namespaceOf(loser).uri)} is ` +
    `${keyOf(loser, names)}.${more}`;
  return warning("shared-name", message, winner.node, {
    related: [related("The other one", loser.node)],
    hint:
      "Give every namespace but one a prefix; the one with none keeps the " +
      "short names. For this one, save the following in the schema's folder, " +
      `and name it in xjbSources or -b:\n${bindingFor(winner, names)}`,
  });
}

/**
 * The text of a JAXB binding file that prefixes the names of the component's
 * namespace, for the warning's hint.
 */
function bindingFor(component: NamedComponent, names: Names): string {
  const { uri, label } = names.namespaceOf(component);
  const prefix = names.pascalCase(label);
  const { url = "", node } = component.document ?? {};
  const file = url.slice(url.lastIndexOf("/") + 1);
  const test = uri ? `@targetNamespace='${uri}'` : "not(@targetNamespace)";
  // A WSDL may hold several schemas.
  const path = node?.parent ? `(//*[local-name()='schema'][${test}])[1]` : "/*";
  const target = `schemaLocation="${escapeAttribute(file)}" node="${
    escapeAttribute(path)
  }"`;
  return [
    '<jaxb:bindings xmlns:jaxb="https://jakarta.ee/xml/ns/jaxb" version="3.0">',
    `  <jaxb:bindings ${target}>`,
    "    <jaxb:schemaBindings><jaxb:nameXmlTransform>",
    `      <jaxb:typeName prefix="${prefix}"/><jaxb:elementName prefix="${prefix}"/>`,
    "    </jaxb:nameXmlTransform></jaxb:schemaBindings>",
    "  </jaxb:bindings>",
    "</jaxb:bindings>",
  ].join("\n");
}
