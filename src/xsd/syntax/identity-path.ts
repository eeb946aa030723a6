/** The XPath subset of selectors and fields (Structures §3.11.6). */
import { isNCName } from "../../xml/names.ts";
import type { NamespaceScope } from "../../xml/scope.ts";
import type { IdentityPath, NameTest } from "../components.ts";

type Alternative = IdentityPath["alternatives"][number];

/** A leading `.//`. */
const DESCENDANT = /^ ?\. ?\/\//;
/** A step's axis, if it has one. Only the attribute axis is captured. */
const AXIS = /^(?:child ?:: ?|(@|attribute ?::) ?)?/;

/**
 * Parses a path whose white space is already collapsed. For an invalid path it
 * returns a string that says what is wrong.
 */
export function parseIdentityPath(
  text: string,
  scope: NamespaceScope,
  isField: boolean,
  defaultNamespace = "",
): Alternative[] | string {
  const alternatives: Alternative[] = [];
  for (const path of text.split("|")) {
    const alternative = parseAlternative(path, scope, defaultNamespace);
    if (typeof alternative === "string") return alternative;
    if (alternative.attribute && !isField) return "it selects an attribute";
    alternatives.push(alternative);
  }
  return alternatives;
}

function parseAlternative(
  path: string,
  scope: NamespaceScope,
  defaultNamespace: string,
): Alternative | string {
  const steps: NameTest[] = [];
  let attribute: NameTest | undefined;
  for (const written of path.replace(DESCENDANT, "").split("/")) {
    if (attribute) return "an attribute must be the last step";
    const step = written.trim();
    if (step === ".") continue;
    const [axis, isAttribute] = AXIS.exec(step)!;
    const test = parseNameTest(
      step.slice(axis.length),
      scope,
      isAttribute ? "" : defaultNamespace,
    );
    if (typeof test === "string") return test;
    if (isAttribute) attribute = test;
    else steps.push(test);
  }
  return { descendant: DESCENDANT.test(path), steps, attribute };
}

/** Only `xpathDefaultNamespace` gives a default namespace; `xmlns` does not. */
function parseNameTest(
  text: string,
  scope: NamespaceScope,
  defaultNamespace: string,
): NameTest | string {
  if (text === "*") return {};
  if (text === "") return "a step is empty";
  const colon = text.indexOf(":");
  const prefix = text.slice(0, Math.max(colon, 0));
  const localName = text.slice(colon + 1);
  const isWellFormed = (colon < 0 || isNCName(prefix)) &&
    (localName === "*" || isNCName(localName));
  if (!isWellFormed) return `the step "${text}" is not a name`;
  const namespace = prefix ? scope.lookup(prefix) : defaultNamespace;
  if (namespace === undefined) return `the prefix "${prefix}" is not declared`;
  return localName === "*" ? { namespace } : { namespace, localName };
}
