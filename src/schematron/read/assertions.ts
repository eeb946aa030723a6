/**
 * Reads Schematron's `assert` and `report`, with their messages and the
 * `diagnostic` and `property` elements that they refer to.
 */
import { placeOf } from "../../diagnostics/diagnostic.ts";
import { splitList } from "../../datatypes/white-space.ts";
import { XML_NAMESPACE } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import { callOf, CONTEXT_ITEM } from "../../xpath/syntax/expression.ts";
import type {
  DiagnosticOrProperty,
  RichText,
  SchematronAssertion,
  SchematronQuery,
} from "../rule-set.ts";
import { compileInstruction, textOfSelection } from "../xslt/instructions.ts";
import { required } from "./files.ts";
import type { SchematronScope } from "./scope.ts";
import { kindOf } from "./vocabulary.ts";

/** The `diagnostic` and `property` elements, by id. */
export interface DiagnosticsAndProperties {
  readonly diagnostics: ReadonlyMap<string, XmlElement>;
  readonly properties: ReadonlyMap<string, XmlElement>;
}

// The standard does not fix the values of `severity`, `flag` and `role`. These
// are the words that rule authors use for errors and warnings.
const ERROR_WORDS = /^(fatal|fatal[ _-]?error|error|err|critical)$/i;
const WARNING_WORDS =
  /^(warn|warning|info|information|informational|informative|note|notice|hint|caution|advice|advisory|debug|trace)$/i;

export function readAssertion(
  element: XmlElement,
  rule: XmlElement,
  scope: SchematronScope,
  referable: DiagnosticsAndProperties,
): SchematronAssertion {
  const subjectOwner = [element, rule].find((one) => one.attribute("subject"));
  return {
    isReport: element.localName === "report",
    id: scope.text(element, "id"),
    role: scope.text(element, "role"),
    flag: scope.text(element, "flag"),
    see: scope.text(element, "see"),
    // The parent differs from `rule` when it is an abstract rule.
    severity: severityOf(element, scope) ??
      severityOf(element.parent ?? rule, scope) ??
      severityOf(rule, scope) ?? "error",
    place: placeOf(element),
    written: scope.substitute(required(element, "test").value),
    test: scope.attributeQuery(element, "test"),
    subject: subjectOwner && scope.attributeQuery(subjectOwner, "subject"),
    text: readText(element, scope),
    diagnostics: readReferenced(element, "diagnostics", scope, referable),
    properties: readReferenced(element, "properties", scope, referable),
  };
}

function severityOf(
  element: XmlElement,
  scope: SchematronScope,
): SchematronAssertion["severity"] | undefined {
  for (const name of ["severity", "flag", "role"]) {
    const word = scope.text(element, name);
    if (word === undefined) continue;
    if (ERROR_WORDS.test(word)) return "error";
    if (WARNING_WORDS.test(word)) return "warning";
  }
  return undefined;
}

function readReferenced(
  assertion: XmlElement,
  kind: keyof DiagnosticsAndProperties,
  scope: SchematronScope,
  referable: DiagnosticsAndProperties,
): DiagnosticOrProperty[] {
  const what = kind === "diagnostics" ? "diagnostic" : "property";
  return splitList(scope.text(assertion, kind) ?? "").flatMap((id) => {
    const element = scope.lookUp(
      id,
      referable[kind],
      what,
      assertion.attribute(kind),
    );
    if (!element) return [];
    return {
      id,
      language: languageOf(element),
      role: element.get("role"),
      scheme: element.get("scheme"),
      text: readText(element, scope),
    };
  });
}

function languageOf(element: XmlElement | undefined): string | undefined {
  return element &&
    (element.get("lang", XML_NAMESPACE) ?? languageOf(element.parent));
}

/** Reads a message as texts and queries. Markup such as `emph` is dropped. */
function readText(element: XmlElement, scope: SchematronScope): RichText {
  return element.content.flatMap(
    (part): RichText | string | SchematronQuery => {
      if (typeof part === "string") return scope.substitute(part);
      const kind = kindOf(part);
      if (kind?.startsWith("xsl:")) {
        return scope.query(compileInstruction(part, scope), part);
      }
      if (kind !== "value-of" && kind !== "name") return readText(part, scope);
      const select = kind === "name"
        ? part.attribute("path")
        : required(part, "select");
      if (!select) return scope.query(callOf("name", CONTEXT_ITEM), part);
      return scope.query(
        textOfSelection(scope.parse(part, select), scope),
        select,
      );
    },
  );
}
