/**
 * Checks names and namespace declarations before they are written. Each
 * `…Problem` function returns a message, or undefined if all is well.
 */
import { findIllegalCharacter } from "../xml/escape.ts";
import {
  isNCName,
  type QName,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from "../xml/names.ts";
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

/** The parts of `{namespace}localName`, or of a local name alone. They are not checked. */
export function splitClark(key: string): QName {
  const [, namespace = "", localName = ""] = /^(?:\{(.+)\})?(.*)$/s.exec(key) ??
    [];
  return { namespace, localName };
}

/**
 * Checks the option `name`, which is required when the target is a type. Throws
 * a `TypeError` if it is missing or invalid.
 */
export function nameOption(given: string | QName | undefined): QName {
  if (given === undefined) {
    throw new TypeError("A type has no element name: give the option `name`.");
  }
  const name = typeof given === "string"
    ? { namespace: "", localName: given }
    : given;
  const problem = nameProblem(name.namespace, name.localName);
  if (problem) throw new TypeError(`In the option \`name\`: ${problem}`);
  return name;
}

/** Checks a declaration against Namespaces in XML §3. */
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
