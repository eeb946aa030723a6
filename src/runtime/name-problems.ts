/** Why a name or a declaration cannot be written. Each gives undefined when it can. */
import { findIllegalCharacter } from "../xml/escape.ts";
import { isNCName, XML_NAMESPACE, XMLNS_NAMESPACE } from "../xml/names.ts";
import { show } from "./objects.ts";

export function nameProblem(
  namespace: unknown,
  localName: unknown,
): string | undefined {
  if (typeof namespace !== "string") {
    return `Expected a namespace, or "" for none, but found ${
      show(namespace)
    }.`;
  }
  return typeof localName === "string" && isNCName(localName)
    ? namespaceProblem(namespace)
    : `Expected an XML name without a prefix, but found ${show(localName)}.`;
}

/** By Namespaces in XML §3. */
export function declarationProblem(
  prefix: string,
  uri: unknown,
): string | undefined {
  if (prefix !== "" && !isNCName(prefix)) {
    return `"${prefix}" is not a valid prefix.`;
  }
  if (prefix === "xmlns") return "The prefix xmlns cannot be declared.";
  if (typeof uri !== "string" || prefix !== "" && uri === "") {
    return `The prefix "${prefix}" needs a namespace URI.`;
  }
  if ((prefix === "xml") !== (uri === XML_NAMESPACE)) {
    return `The prefix xml and ${XML_NAMESPACE} belong to each other alone.`;
  }
  return namespaceProblem(uri);
}

function namespaceProblem(uri: string): string | undefined {
  if (uri === XMLNS_NAMESPACE) return `The namespace ${uri} is reserved.`;
  if (findIllegalCharacter(uri) >= 0) {
    return "The namespace URI has a character that XML cannot hold.";
  }
}
