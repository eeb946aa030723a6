/**
 * Checks which elements stand where in a Schematron schema. An unsupported
 * feature that would change the result is an error, and is never ignored.
 */
import { fail } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/nearest.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { SCHEMATRON_NAMESPACE, XSLT_NAMESPACE } from "../rule-set.ts";
import { writtenName } from "./files.ts";

const XINCLUDE_NAMESPACE = "http://www.w3.org/2001/XInclude";

/** The children that each element may have. */
const CHILDREN: Readonly<Record<string, readonly string[]>> = {
  schema: [
    ...["title", "p", "ns", "let", "phase", "pattern", "rules"],
    ...["diagnostics", "properties"],
    ...["xsl:function", "xsl:key", "xsl:variable", "xsl:param"],
  ],
  phase: ["title", "p", "let", "active"],
  pattern: ["title", "p", "let", "rule", "param", "xsl:variable"],
  rule: ["title", "p", "let", "assert", "report", "extends", "xsl:variable"],
  rules: ["title", "p", "rule"],
  diagnostics: ["diagnostic"],
  properties: ["property"],
};

/** Attributes of the 2025 edition that choose other nodes or patterns. */
const LATER_ATTRIBUTES = ["visit-each", "when", "from"];

/**
 * Names an element, as in `rule` or `xsl:key`. Undefined for an element of any
 * other namespace.
 */
export function kindOf(
  { namespace, localName }: XmlElement,
): string | undefined {
  if (namespace === SCHEMATRON_NAMESPACE) return localName;
  return namespace === XSLT_NAMESPACE ? `xsl:${localName}` : undefined;
}

/**
 * Gives the children that are Schematron or XSLT, and fails on one that is
 * misplaced or unsupported.
 */
export function checkedChildren(
  parent: string,
  children: readonly XmlElement[],
): readonly XmlElement[] {
  const allowed = CHILDREN[parent];
  return children.filter((child) => {
    const kind = kindOf(child);
    if (child.namespace === XINCLUDE_NAMESPACE) {
      refuse(child, "XInclude", 'Use Schematron\'s own <include href="..."/>.');
    }
    if (child.namespace === "" && allowed.includes(child.localName)) {
      fail("bad-rules", `<${child.localName}> is in no namespace`, child, {
        hint: `Put it in the namespace ${SCHEMATRON_NAMESPACE}.`,
      });
    }
    if (kind === undefined) return false;
    if (!allowed.includes(kind)) {
      if (kind.startsWith("xsl:")) refuseXslt(child);
      const hint = didYouMean(kind, allowed) ??
        `It may hold ${allowed.join(", ")}.`;
      fail(
        "bad-rules",
        `<${writtenName(child)}> cannot stand in <${parent}>`,
        child,
        { hint },
      );
    }
    const later = child.attributes.find(({ localName, namespace }) =>
      namespace === "" && LATER_ATTRIBUTES.includes(localName)
    );
    if (later) refuse(later, `The attribute ${later.localName}`);
    return true;
  });
}

export function refuse(
  place: Parameters<typeof fail>[2],
  what: string,
  hint?: string,
): never {
  fail(
    "unsupported-rules",
    `${what} is not supported`,
    place,
    hint ? { hint } : undefined,
  );
}

export function refuseXslt(element: XmlElement): never {
  refuse(
    element,
    `xsl:${element.localName} here`,
    "Rules may have xsl:function, xsl:key, xsl:variable, xsl:param and xsl:include, " +
      "and within them choose, if, for-each, sequence, value-of, copy-of and text.",
  );
}
