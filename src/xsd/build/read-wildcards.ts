/** Reads wildcards and open content (Structures §3.10.2, and 1.1 §3.4.2.3.3). */
import { splitList } from "../../datatypes/white-space.ts";
import { type QName, splitQName } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { Wildcard } from "../components.ts";
import { childOf, flagOf, tokenOf } from "../syntax/values.ts";
import { allowsNamespace } from "../wildcards.ts";
import type { DocumentContext } from "./context.ts";
import type { WrittenOpenContent } from "./drafts.ts";

export function readWildcard(
  node: XmlElement,
  context: DocumentContext,
): Wildcard {
  const { document, isXsd11 } = context;
  const excluded = isXsd11 ? tokenOf(node, "notNamespace") : undefined;
  const value = excluded ?? tokenOf(node, "namespace") ?? "##any";
  const own = document.targetNamespace;
  const listed = value === "##any"
    ? []
    : value === "##other"
    ? ["", own]
    : splitList(value).map((item) =>
      item === "##targetNamespace" ? own : item === "##local" ? "" : item
    );
  const isNegated = excluded !== undefined || value === "##any" ||
    value === "##other";
  const processContents = tokenOf(node, "processContents") ?? "strict";
  const wildcard: Wildcard = {
    kind: "wildcard",
    node,
    document,
    mode: isNegated ? "except" : "only",
    namespaces: [...new Set(listed)],
    processContents: processContents as Wildcard["processContents"],
  };
  return isXsd11 && node.attribute("notQName")
    ? withExcludedNames(wildcard, node, context)
    : wildcard;
}

/** Reads a complex type's open content, or else its schema's default. */
export function readOpenContent(
  body: XmlElement,
  context: DocumentContext,
): WrittenOpenContent | undefined {
  const { document } = context;
  const own = childOf(body, "openContent");
  const node = own ?? childOf(document.node, "defaultOpenContent");
  const any = node && childOf(node, "any");
  if (!any || tokenOf(node, "mode") === "none") return undefined;
  return {
    node,
    document,
    mode: tokenOf(node, "mode") === "suffix" ? "suffix" : "interleave",
    wildcard: readWildcard(any, context),
    appliesToEmpty: !!own || (flagOf(node, "appliesToEmpty") ?? false),
  };
}

function withExcludedNames(
  wildcard: Wildcard,
  node: XmlElement,
  context: DocumentContext,
): Wildcard {
  const items = splitList(node.get("notQName") ?? "");
  const keywords = node.localName === "any"
    ? ["##defined", "##definedSibling"]
    : ["##defined"];
  const excludedNames: QName[] = [];
  for (const item of items.filter((item) => !keywords.includes(item))) {
    const name = splitQName(item) && context.expand(item, node);
    if (name && allowsNamespace(wildcard, name.namespace)) {
      excludedNames.push(name);
      continue;
    }
    // w-props-correct.4.
    const reason = name
      ? "the wildcard does not allow its namespace anyway"
      : `expected ${keywords.join(", ")} or a name with a declared prefix`;
    context.report.violation(
      "schema-attribute-value",
      `"${item}" is not allowed in notQName: ${reason}`,
      node.attribute("notQName"),
    );
  }
  return {
    ...wildcard,
    excludedNames,
    excludesDefined: items.includes("##defined"),
    excludesSiblings: items.includes("##definedSibling"),
  };
}
