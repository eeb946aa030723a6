/**
 * Works out which parts of the schemas a `bindings` element of a JAXB binding
 * file points at. It names a document by its location, components by a schema
 * component designator (`scd`), or elements by an XPath (`node`). A nested
 * `bindings` starts from what the outer one selected.
 */
import {
  type Diagnostic,
  diagnosticsOf,
  fail,
  related,
} from "../../diagnostics/diagnostic.ts";
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import { isJaxWs } from "../namespaces.ts";
import { rootOf, type SchemaLocator } from "./locations.ts";
import { explainNoMatch } from "./near-miss.ts";
import { compilePlainPath } from "./plain-path.ts";
import type { Designated } from "./scd-axes.ts";

export interface TargetSelection {
  /** The elements of schemas; missing until something is selected. */
  readonly elements?: readonly XmlElement[];
  /**
   * The element that absolute paths treat as the document element. When it is
   * missing, they use the root of the file.
   */
  readonly root?: XmlElement;
  /** JAX-WS starts a path above the root, as in `wsdl:definitions/wsdl:types`. */
  readonly startsAtDocument?: boolean;
  /** What an `scd` selected, from which the next one starts. */
  readonly components?: readonly Designated[];
}

interface Surroundings {
  readonly locator: SchemaLocator;
  readonly collector: { readonly diagnostics: Diagnostic[] };
  /** The URL of the document that holds the `bindings`. */
  readonly base: string;
  /**
   * Whether matching nothing is allowed, even if the element does not say so.
   */
  readonly optional: boolean;
}

/**
 * Applies the attributes of a `bindings` element to the selection of the one
 * around it. Undefined when the element's content is to be skipped.
 */
export async function narrow(
  outer: TargetSelection,
  bindings: XmlElement,
  surroundings: Surroundings,
): Promise<TargetSelection | undefined> {
  // A JAX-WS wrapper may point at a service instead of a schema, so matching
  // nothing is no error until its content needs a target.
  const isWrapper = isJaxWs(bindings);
  const optional = surroundings.optional || isWrapper ||
    flag(bindings, "if-exists") === true ||
    flag(bindings, "required") === false;
  let selection: TargetSelection = isWrapper && !bindings.parent
    ? { elements: surroundings.locator.wsdlRoots(), startsAtDocument: true }
    : outer;
  try {
    for (const [name, select] of SELECTORS) {
      const attribute = bindings.attribute(name);
      if (!attribute?.value) continue;
      const step = { ...surroundings, optional, bindings, attribute };
      selection = await select(selection, step);
      if (selection.elements?.length === 0 && !isWrapper) return undefined;
    }
    return selection;
  } catch (thrown) {
    surroundings.collector.diagnostics.push(...diagnosticsOf(thrown));
    return undefined;
  }
}

interface SelectionStep extends Surroundings {
  readonly bindings: XmlElement;
  readonly attribute: XmlAttribute;
}

/** The attributes that select, in the order in which they are applied. */
const SELECTORS = [
  ["wsdlLocation", selectDocuments],
  ["schemaLocation", selectDocuments],
  ["scd", selectComponents],
  ["node", selectNodes],
] as const;

async function selectDocuments(
  _: TargetSelection,
  step: SelectionStep,
): Promise<TargetSelection> {
  const { locator, attribute, base } = step;
  const elements = await locator.rootsAt(attribute.value, base);
  if (elements.length === 0 && !step.optional) locator.refuse(attribute, base);
  return {
    elements,
    root: elements.length === 1 ? elements[0] : undefined,
    startsAtDocument: attribute.localName === "wsdlLocation",
  };
}

async function selectComponents(
  outer: TargetSelection,
  step: SelectionStep,
): Promise<TargetSelection> {
  const { attribute, bindings: { scope }, locator: { schemas } } = step;
  const { evaluateScd } = await import("./scd.ts");
  const found = evaluateScd(attribute, scope, schemas, outer.components);
  const elements = [
    ...new Set(found.matches.flatMap(({ node }) => node ?? [])),
  ];
  if (elements.length === 0 && !step.optional) {
    refuseNone(step, found.explain());
  }
  checkCount(elements, step);
  return { elements, components: found.matches };
}

async function selectNodes(
  outer: TargetSelection,
  step: SelectionStep,
): Promise<TargetSelection> {
  const { attribute: written, bindings: { scope } } = step;
  const attribute = outer.startsAtDocument
    ? { ...written, value: written.value.replace(/^\s*(?=\w)/, "/") }
    : written;
  const path = compilePlainPath(attribute.value, scope) ??
    (await import("./xpath.ts")).compileXPath(attribute, scope);
  const contexts = outer.elements ?? [];
  const found = new Set<XmlElement>();
  for (const context of contexts) {
    const matches = path(context, outer.root ?? rootOf(context));
    checkCount(matches, step);
    for (const match of matches) found.add(match);
  }
  if (found.size === 0 && !step.optional) {
    const { schemas } = step.locator;
    refuseNone(step, explainNoMatch(attribute.value, path, contexts, schemas));
  }
  return { elements: [...found], root: outer.root };
}

function refuseNone(
  { attribute }: SelectionStep,
  hint: string | undefined,
): never {
  const message = `${describe(attribute)} matches nothing`;
  fail("binding-target-missing", message, attribute, {
    hint: hint ?? 'Correct it, or add required="false" if it may be absent.',
  });
}

function checkCount(
  matches: readonly XmlElement[],
  { attribute, bindings }: SelectionStep,
): void {
  if (matches.length <= 1 || flag(bindings, "multiple")) return;
  const message = `${describe(attribute)} matches ${matches.length} elements`;
  fail("binding-target-ambiguous", message, attribute, {
    hint: 'Narrow it, or add multiple="true" to customise them all.',
    related: matches.slice(0, 3).map((match) => related("It matches", match)),
  });
}

function describe({ localName, value }: XmlAttribute): string {
  return `The ${localName} "${value.trim()}"`;
}

function flag(bindings: XmlElement, name: string): boolean | undefined {
  const value = bindings.get(name)?.trim();
  return value === undefined ? undefined : /^(true|yes|1)$/i.test(value);
}
