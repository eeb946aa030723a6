/**
 * The first stage of generating Java. It decides which classes a schema set
 * needs and what their properties hold, and leaves that in the `model` of the
 * `Binder`. The order of binding shows in the output, so it follows xjc's.
 */
import type { Customisations } from "../../binding/customisations.ts";
import { XSD_NAMESPACE } from "../../xml/names.ts";
import { builtinType } from "../../xsd/builtins.ts";
import type {
  ComplexType,
  ElementDeclaration,
  SchemaDocument,
  SchemaSet,
  SimpleType,
} from "../../xsd/components.ts";
import type { JavaOptions } from "../options.ts";
import { bindComplexType } from "./beans.ts";
import { Binder } from "./binder.ts";
import { BUILTIN_ORDER } from "./builtin-types.ts";
import { fillBean } from "./content.ts";
import { placeBooleanAdapter } from "./conversions.ts";
import { depthFirst } from "./depth-first.ts";
import { bindElement, linkSubstitutes } from "./elements.ts";
import { namespaceOf } from "./placement.ts";
import { bindSimpleType } from "./simple-types.ts";

type BindableGlobal = ElementDeclaration | ComplexType | SimpleType;

const KIND_ORDER = { element: 0, complexType: 1, simpleType: 2 };

/** Applies JAXB's binding rules (JAXB §6) and the customisations to a schema set. */
export function bind(
  schemas: SchemaSet,
  customisations: Customisations,
  options: JavaOptions,
): Binder {
  const binder = new Binder(schemas, customisations, options, fillBean);
  const { javaTypes, mapSimpleTypeDef } = customisations.global;
  // Built-in types are bound first, so their adapters get xjc's numbers.
  if (javaTypes.size > 0 || mapSimpleTypeDef) {
    for (const name of BUILTIN_ORDER) bindGlobal(binder, builtinType(name));
  }
  for (const global of globalsInOrder(schemas)) bindGlobal(binder, global);
  binder.completeAll();
  linkSubstitutes(binder);
  placeBooleanAdapter(binder.model);
  return binder;
}

function bindGlobal(binder: Binder, global: BindableGlobal): void {
  // An unmapped namespace got its classes from an earlier run.
  if (!binder.generatesClassesFor(namespaceOf(global))) return;
  if (global.kind === "element") bindElement(binder, global);
  else if (global.kind === "complexType") bindComplexType(binder, global);
  else bindSimpleType(binder, global, { referrer: global });
}

/**
 * The global components in the order of binding: by namespace, then by kind,
 * then as written. A document comes after those that it includes.
 */
function globalsInOrder(schemas: SchemaSet): BindableGlobal[] {
  const namespaces = new Map([[XSD_NAMESPACE, 0]]);
  for (const { targetNamespace } of schemas.documents) {
    if (namespaces.has(targetNamespace)) continue;
    namespaces.set(targetNamespace, namespaces.size);
  }
  const documents = finishingOrder(schemas.documents);
  const globals = [...schemas.elements.values(), ...schemas.types.values()];
  const ranked = globals.map((global) => ({
    global,
    namespace: namespaces.get(namespaceOf(global)) ?? 0,
    kind: KIND_ORDER[global.kind],
    document: (global.document && documents.get(global.document)) ?? 0,
  }));
  ranked.sort((a, b) =>
    a.namespace - b.namespace || a.kind - b.kind || a.document - b.document
  );
  return ranked.map(({ global }) => global);
}

/** Numbers the documents depth first, each after those that it refers to. */
function finishingOrder(
  documents: readonly SchemaDocument[],
): Map<SchemaDocument, number> {
  const seen = new Set<SchemaDocument>();
  const targetsOf = ({ references }: SchemaDocument): SchemaDocument[] =>
    references.flatMap(({ target }) => target ?? []);
  const order = documents.flatMap((root) =>
    depthFirst(root, targetsOf, seen).finished
  );
  return new Map(order.map((document, index) => [document, index]));
}
