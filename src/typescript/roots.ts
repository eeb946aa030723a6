/**
 * The option `roots`, which limits generated code to the part of a schema set
 * that some global elements reach.
 */
import { fail } from "../diagnostics/diagnostic.ts";
import { didYouMean } from "../diagnostics/nearest.ts";
import { clark } from "../xml/names.ts";
import type {
  AttributeDeclaration,
  ElementDeclaration,
  Origin,
  SchemaSet,
  TypeDefinition,
} from "../xsd/components.ts";
import { RuleMaker } from "../xsd/grammar/rules.ts";
import { operationRoots } from "./ports/roots.ts";
import { Subtypes } from "./subtypes.ts";

/**
 * An element reaches its type, its substitutes, and the subtypes that `xsi:type`
 * may name. A wildcard reaches no element, and a built-in type no subtype, or
 * nearly every schema set would be kept whole.
 */
export function reachedFrom(
  roots: readonly string[],
  schemas: SchemaSet,
): SchemaSet {
  if (roots.length === 0) {
    fail("unknown-root", "`roots` names no element.", undefined, {
      hint: "Leave it out to generate everything.",
    });
  }
  // `RuleMaker` compiles components for the validator. `indexOf` queues one,
  // and `finish` compiles the queue and all that it refers to, so its tables
  // end up with what the roots reach. It does not follow subtypes or the
  // attributes of wildcards, so the loop adds those until nothing is new.
  const maker = new RuleMaker({ places: false }, schemas.xsdVersion);
  const { elements: parts, others } = operationRoots(roots, schemas);
  for (const root of others) maker.elements.indexOf(findRoot(root, schemas));
  for (const part of parts) maker.elements.indexOf(part);
  const subtypes = new Subtypes(schemas);
  const elements = maker.elements.indexes, types = maker.types.indexes;
  const seen = new Set<ElementDeclaration | TypeDefinition>();
  const unseen = <Component extends ElementDeclaration | TypeDefinition>(
    all: Iterable<Component>,
  ): Component[] => [...all].filter((it) => !seen.has(it));
  do {
    maker.finish();
    for (const type of unseen(types.keys())) {
      seen.add(type);
      for (const attribute of demandedAttributes(type, schemas)) {
        maker.attributes.indexOf(attribute);
      }
    }
    for (const element of unseen(elements.keys())) {
      seen.add(element);
      for (const type of subtypes.of(element)) maker.types.indexOf(type);
    }
  } while (
    seen.size < elements.size + types.size || maker.attributes.catchUp()
  );
  const attributes = [...maker.attributes.indexes.keys()]
    .map((it) => it.kind === "attributeUse" ? it.declaration : it);
  const reached = new Set<Origin>([...seen, ...attributes]);
  const namespaces = new Set(
    [...reached].map(({ document }) => document?.targetNamespace),
  );
  const keep = <Component extends Origin>(
    all: ReadonlyMap<string, Component>,
  ) => new Map([...all].filter(([, it]) => reached.has(it)));
  return {
    ...schemas,
    // A SOAP handler serves all the documents of its WSDL.
    documents: schemas.documents.filter(({ targetNamespace }) =>
      schemas.wsdls || namespaces.has(targetNamespace)
    ),
    types: keep(schemas.types),
    elements: keep(schemas.elements),
    attributes: keep(schemas.attributes),
  };
}

/**
 * The global attributes that a type's strict wildcard allows. They must be
 * kept, since the wildcard refuses an undeclared attribute and `roots` cannot
 * name one.
 */
function demandedAttributes(
  type: TypeDefinition,
  { attributes }: SchemaSet,
): AttributeDeclaration[] {
  const wildcard = type.kind === "complexType" && type.attributeWildcard;
  if (!wildcard || wildcard.processContents !== "strict") return [];
  return [...attributes.values()].filter(({ name }) =>
    wildcard.namespaces.includes(name.namespace) === (wildcard.mode === "only")
  );
}

function findRoot(written: string, schemas: SchemaSet): ElementDeclaration {
  const all = [...schemas.elements.values()];
  const found = all.filter(({ name }) =>
    written === name.localName ||
    written === `{${name.namespace}}${name.localName}`
  );
  if (found.length === 1) return found[0];
  const [problem, hint] = found.length > 1
    ? [
      "several namespaces have",
      `Write one of: ${
        found.map(({ name }) => `{${name.namespace}}${name.localName}`)
          .join(", ")
      }.`,
    ]
    : [
      "is no global element of the schemas",
      didYouMean(
        written,
        all.flatMap(({ name }) => [name.localName, clark(name)]),
      ) ?? "Write an element's XML name, or {namespace}name.",
    ];
  const message = `\`roots\` names "${written}", which ${problem}.`;
  fail("unknown-root", message, undefined, { hint });
}
