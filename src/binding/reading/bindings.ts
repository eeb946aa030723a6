/**
 * Reads binding files (JAXB §7.1.3). Their nested `bindings` elements select
 * parts of schemas, and hold the customisations for those parts. An episode,
 * which lists the classes of an earlier run, is such a file too.
 */
import {
  type Diagnostic,
  error,
  fail,
  warning,
} from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import { loadOrFail } from "../../xml/locate.ts";
import { readTree, type XmlElement } from "../../xml/tree.ts";
import { tagOf } from "../../xsd/syntax/values.ts";
import { isJaxb, isJaxWs, JAXB_NAMESPACES } from "../namespaces.ts";
import type { SchemaLocator } from "../targets/locations.ts";
import { narrow, type TargetSelection } from "../targets/selection.ts";
import { attach, type AttachingContext } from "./attach.ts";
import type { Collector } from "./collector.ts";

/** What is needed to read one binding file or one schema's `xs:appinfo`. */
export interface BindingRun {
  readonly collector: Collector;
  readonly locator: SchemaLocator;
  /** Whether vendor and plugin customisations are allowed. */
  readonly extension: boolean;
  /** The URL of the document being read. */
  readonly base: string;
  /**
   * Whether the file is an episode. Its targets are all optional, since it may
   * list schemas that this run does not import.
   */
  readonly isEpisode: boolean;
}

const ATTRIBUTES = [
  "schemaLocation",
  "wsdlLocation",
  "node",
  "multiple",
  "required",
  "scd",
  "if-exists",
  "version",
  "extensionBindingPrefixes",
];

export async function readBindingFile(run: BindingRun): Promise<void> {
  const { collector, collector: { diagnostics }, locator: { loader } } = run;
  const document = await loadOrFail(run.base, loader);
  const root = await readTree(document, loader);
  if (!isBindings(root)) {
    const message = `Expected a binding file, but found ${tagOf(root)} in ` +
      `the namespace "${root.namespace}"`;
    fail("not-a-binding-file", message, root, {
      hint: `Its root must be <bindings xmlns="${JAXB_NAMESPACES.jakarta}">.`,
    });
  }
  const admits = (element: XmlElement): boolean => {
    if (run.extension || isJaxb(element)) return true;
    diagnostics.push(needsExtension(element, error));
    return false;
  };
  const context = { collector, diagnostics, inline: false, admits };
  await readBindings(root, {}, { ...run, base: document.url }, context);
}

/** Reads a `bindings` element, given what those around it select. */
export async function readBindings(
  bindings: XmlElement,
  outer: TargetSelection,
  run: BindingRun,
  context: AttachingContext,
): Promise<void> {
  warnOfUnknownAttributes(bindings, context.diagnostics);
  const scd = bindings.attribute("scd");
  if (scd && !run.extension) {
    context.diagnostics.push(needsExtension(bindings, error, "scd"));
    return;
  }
  const optional = run.isEpisode;
  const selection = await narrow(outer, bindings, { ...run, optional });
  if (!selection) return;
  for (const child of bindings.elements) {
    if (isBindings(child)) await readBindings(child, selection, run, context);
    // What JAX-WS says of services has no bearing on the classes of types.
    else if (!isJaxWs(child)) attach(child, selection.elements ?? [], context);
  }
}

export function needsExtension(
  element: XmlElement,
  severity: typeof error,
  what: string = tagOf(element),
): Diagnostic {
  const message = `${what} is an extension, and extensions are turned off`;
  return severity("extension-needed", message, element, {
    hint: "Set the option extension: true, or pass -extension.",
  });
}

function isBindings(element: XmlElement): boolean {
  return element.localName === "bindings" &&
    (isJaxb(element) || isJaxWs(element));
}

function warnOfUnknownAttributes(
  bindings: XmlElement,
  diagnostics: Diagnostic[],
): void {
  for (const attribute of bindings.attributes) {
    const { namespace, localName } = attribute;
    if (namespace !== "" || ATTRIBUTES.includes(localName)) continue;
    const message = `${tagOf(bindings)} has no attribute ${localName}`;
    const hint = didYouMean(localName, ATTRIBUTES) ?? "Remove it.";
    diagnostics.push(warning("bad-binding", message, attribute, { hint }));
  }
}
