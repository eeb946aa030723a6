/**
 * Checks the attributes of one XSD element, such as `xs:complexType`, against
 * its `SyntaxRule`: its entry in our table of the schema for schemas. A
 * `ruleName`, such as "topElement" or "groupRef", is the key of that entry.
 */
import { didYouMean, nearest } from "../../diagnostics/nearest.ts";
import { XML_NAMESPACE, XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlAttribute, XmlElement } from "../../xml/tree.ts";
import type { SchemaReport } from "../report.ts";
import type { SyntaxRule } from "./rules.ts";
import { asToken, type AttributeValueType, tagOf, TEXT } from "./values.ts";
import { isNewerAttribute, refuseNewer } from "./versions.ts";

const EMPTY_LIST: readonly string[] = [];

/**
 * A wrong value in one of these attributes makes the schema unusable. In any
 * other attribute the default can be used, so it is only a "violation", which
 * lax loading tolerates.
 */
const ESSENTIAL: readonly string[] = [
  "name",
  "minOccurs",
  "maxOccurs",
  "form",
  "elementFormDefault",
  "attributeFormDefault",
  "processContents",
];

/** False when an attribute is unknown, wrong or missing. */
export function checkAttributes(
  node: XmlElement,
  rule: SyntaxRule,
  ruleName: string,
  report: SchemaReport,
): boolean {
  let sound = true;
  // The attributes that unknown ones were probably meant to be. Reporting one
  // of these as missing too would be a second error for one mistake.
  let misspelt = EMPTY_LIST;
  for (let i = 0; i < node.attributes.length; i++) {
    const attribute = node.attributes[i];
    const type = typeOf(attribute, rule);
    if (!type) {
      misspelt = [
        ...misspelt,
        refuseAttribute(attribute, node, rule, ruleName, report),
      ];
      sound = false;
    } else if (type !== TEXT && !type.accepts(asToken(attribute.value))) {
      refuseValue(attribute, type, report);
      sound = false;
    }
  }
  const { required = EMPTY_LIST } = rule;
  for (let i = 0; i < required.length; i++) {
    const name = required[i];
    if (node.attribute(name)) continue;
    sound = false;
    if (misspelt.includes(name) && report.failed) continue;
    report.error(
      "schema-attribute-missing",
      `${tagOf(node)} needs the attribute "${name}" here`,
      node,
    );
  }
  return sound;
}

/** The type of an attribute's value, or undefined if it is not allowed here. */
function typeOf(
  { namespace, localName, value }: XmlAttribute,
  { attributes, lang }: SyntaxRule,
): AttributeValueType | undefined {
  if (namespace === "") {
    const isKnown = Object.hasOwn(attributes, localName);
    return isKnown ? attributes[localName] : undefined;
  }
  if (namespace === XML_NAMESPACE && localName === "lang" && value !== "") {
    return lang ?? TEXT;
  }
  return namespace === XSD_NAMESPACE ? undefined : TEXT;
}

/** Returns the attribute that was probably meant, or the empty string. */
function refuseAttribute(
  attribute: XmlAttribute,
  node: XmlElement,
  rule: SyntaxRule,
  ruleName: string,
  report: SchemaReport,
): string {
  const { prefix, localName } = attribute;
  if (report.version === "1.0" && isNewerAttribute(node, localName)) {
    const what = `The attribute "${localName}" of ${tagOf(node)}`;
    refuseNewer(report, what, attribute, "violation");
    // XSD 1.1 lets `ref` take the place of an identity constraint's `name`.
    return "name";
  }
  const allowed = Object.keys(rule.attributes);
  const meant = allowed.includes(localName)
    ? localName
    : localName === "ref"
    ? "name"
    : nearest(localName, allowed);
  const written = prefix ? `${prefix}:${localName}` : localName;
  const isSlip = meant !== undefined && allowed.includes(meant);
  report.violation(
    "schema-attribute-unknown",
    `${tagOf(node)} cannot have the attribute "${written}"` +
      (isSlip ? "" : where(ruleName)),
    attribute,
    {
      hint: isSlip
        ? `Did you mean "${meant}"?`
        : `It may have: ${allowed.join(", ")}.`,
    },
  );
  return meant ?? "";
}

/**
 * Says in a message where the element stands, since several elements allow
 * different attributes at the top level than below it.
 */
function where(name: string): string {
  if (name.startsWith("top")) return " at the top level";
  if (name.startsWith("defined")) return " directly inside a named group";
  return /^local|Ref$/.test(name) ? " below the top level" : "";
}

function refuseValue(
  attribute: XmlAttribute,
  type: AttributeValueType,
  report: SchemaReport,
): void {
  const { localName, value } = attribute;
  const hint = didYouMean(value, type.words ?? EMPTY_LIST);
  report[ESSENTIAL.includes(localName) ? "error" : "violation"](
    "schema-attribute-value",
    `${localName}="${value}" is not allowed: expected ${type.expected}`,
    attribute,
    hint ? { hint } : {},
  );
}
