/**
 * Reads the JAXB customisations in `xs:appinfo` (JAXB §7.1.2). Each applies to
 * the element that holds its `xs:annotation`, three levels up. An inline
 * `bindings` element selects its own targets, starting from the schema.
 */
import { error, warning } from "../../diagnostics/diagnostic.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { tagOf } from "../../xsd/syntax/values.ts";
import { isJaxb, JAXB_NAMESPACES, XJC_NAMESPACE } from "../namespaces.ts";
import { attach, type AttachingContext } from "./attach.ts";
import { type BindingRun, needsExtension, readBindings } from "./bindings.ts";
import type { InlineCustomisations } from "./find-inline.ts";

export async function readInline(
  found: InlineCustomisations,
  run: BindingRun,
): Promise<void> {
  const { schema, elements } = found;
  const context = contextOf(found, run);
  for (const element of elements) {
    if (isJaxb(element) && element.localName === "bindings") {
      const outer = { elements: [schema], root: schema };
      await readBindings(element, outer, run, context);
    } else attach(element, [element.parent!.parent!.parent!], context);
  }
}

/**
 * The context for one schema's inline customisations. Other tools use
 * `xs:appinfo` too, so a non-JAXB element counts only if its namespace is
 * declared in `extensionBindingPrefixes`.
 */
function contextOf(
  { schema, extensions }: InlineCustomisations,
  run: BindingRun,
): AttachingContext {
  const { collector, collector: { diagnostics } } = run;
  const declared = (extensions?.value.match(/\S+/g) ?? [])
    .map((prefix) => schema.scope.lookup(prefix));
  // xjc 4 accepts extensions without -extension if the schema declares them in
  // the old javax namespace, so that case is only a warning. They are still
  // not applied.
  const refuse = extensions?.namespace === JAXB_NAMESPACES.javax
    ? warning
    : error;
  const admits = (element: XmlElement): boolean => {
    if (isJaxb(element)) return true;
    if (declared.includes(element.namespace)) {
      if (!run.extension) diagnostics.push(needsExtension(element, refuse));
      return run.extension;
    }
    // An undeclared element of xjc's was surely meant to count.
    if (element.namespace === XJC_NAMESPACE) {
      diagnostics.push(warning(
        "unused-customisation",
        `${
          tagOf(element)
        } is ignored, as its prefix is not declared as an extension`,
        element,
        {
          hint: `Add jaxb:extensionBindingPrefixes="${element.prefix}" to ` +
            "the xs:schema element.",
        },
      ));
    }
    return false;
  };
  return { collector, diagnostics, inline: true, admits };
}
