/**
 * The Schema Representation Constraints that XSD 1.1 adds: rules on how an XSD
 * element is written that the schema for schemas cannot state. A `violation`
 * leaves the schema usable, and an `error` does not.
 */
import { XSD_NAMESPACE } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type { SchemaReport } from "../report.ts";
import {
  CODE,
  refuseBoth,
  type RepresentationCheck,
} from "./representation.ts";
import { childOf, contentOf, flagOf, tagOf, tokenOf } from "./values.ts";

const NAMESPACES = exclusive("namespace", "notNamespace");
const LOCAL = [
  exclusive("form", "targetNamespace"),
  exclusive("ref", "targetNamespace"),
  checkTargetNamespace,
];

/**
 * The checks for each element, keyed by the name of its rule in `RULES_1_1`.
 */
export const REPRESENTATION_1_1: Readonly<
  Record<string, readonly RepresentationCheck[]>
> = {
  localElement: LOCAL,
  localAttribute: [...LOCAL, checkProhibited],
  any: [NAMESPACES],
  anyAttribute: [NAMESPACES],
  openWildcard: [NAMESPACES],
  openContent: [checkOpenContent],
  alternative: [checkAlternative],
  key: [checkIdentityConstraint],
  keyref: [checkIdentityConstraint],
  topComplexType: [checkMixed],
  localComplexType: [checkMixed],
};

function exclusive(first: string, second: string): RepresentationCheck {
  return (node, report) => {
    if (!node.attribute(first) || !node.attribute(second)) return;
    report.violation(
      CODE,
      `${tagOf(node)} cannot have both "${first}" and "${second}"`,
      node.attribute(second),
      { hint: "Remove one of the two." },
    );
  };
}

/** src-element.4.3 and src-attribute.6.3. */
function checkTargetNamespace(node: XmlElement, report: SchemaReport): void {
  const namespace = tokenOf(node, "targetNamespace");
  if (namespace === undefined || isInRestriction(node)) return;
  let schema = node;
  while (schema.parent && schema.localName !== "schema") schema = schema.parent;
  if (namespace === tokenOf(schema, "targetNamespace")) return;
  report.violation(
    CODE,
    `${tagOf(node)} may name another targetNamespace only in a restriction`,
    node.attribute("targetNamespace"),
    { hint: 'Declare it in a schema for that namespace, and use "ref".' },
  );
}

function isInRestriction(node: XmlElement): boolean {
  for (
    let at = node.parent;
    at && at.localName !== "complexType";
    at = at.parent
  ) {
    if (at.localName !== "restriction") continue;
    const base = at.scope.resolve(tokenOf(at, "base") ?? "");
    return base?.namespace !== XSD_NAMESPACE || base.localName !== "anyType";
  }
  return false;
}

/** src-attribute.5. */
function checkProhibited(node: XmlElement, report: SchemaReport): void {
  const fixed = node.attribute("fixed");
  if (!fixed || tokenOf(node, "use") !== "prohibited") return;
  report.violation(
    CODE,
    "A prohibited attribute cannot have a fixed value",
    fixed,
    {
      hint: 'Remove "fixed".',
    },
  );
}

/** src-ct.3 and 4. */
function checkOpenContent(node: XmlElement, report: SchemaReport): void {
  const wildcard = childOf(node, "any");
  if (tokenOf(node, "mode") !== "none") {
    if (!wildcard) {
      report.error(CODE, `${tagOf(node)} needs a child: any`, node);
    }
  } else if (wildcard) {
    const message = `${tagOf(node)} with mode="none" cannot have a wildcard`;
    report.violation(CODE, message, wildcard, {
      hint: "Remove it, or change the mode.",
    });
  }
}

/** src-ta and src-element.5. */
function checkAlternative(node: XmlElement, report: SchemaReport): void {
  const inline = contentOf(node);
  if (!inline && !node.attribute("type")) {
    report.error(
      CODE,
      `${tagOf(node)} needs the attribute "type" or an inline type`,
      node,
    );
  } else if (inline && node.attribute("type")) {
    refuseBoth(node, "type", inline, report);
  }
  const last = node.parent?.elements.findLast(({ localName }) =>
    localName === "alternative"
  );
  if (node.attribute("test") || node === last) return;
  report.error(
    CODE,
    `Only the last ${tagOf(node)} may be without a "test"`,
    node,
    {
      hint: "It would always be chosen. Move it to the end, or give it a test.",
    },
  );
}

/** src-identity-constraint. */
function checkIdentityConstraint(node: XmlElement, report: SchemaReport): void {
  if (node.attribute("ref")) {
    const extra = node.attribute("name") ?? node.attribute("refer") ??
      contentOf(node);
    if (!extra) return;
    return report.violation(
      CODE,
      `${tagOf(node)} with "ref" cannot have "${extra.localName}"`,
      extra,
      { hint: "Remove it: the constraint referred to decides it." },
    );
  }
  const attributes = node.localName === "keyref" ? ["name", "refer"] : ["name"];
  const attribute = attributes.find((name) => !node.attribute(name));
  const child = ["selector", "field"].find((name) => !childOf(node, name));
  if (attribute) {
    report.error(
      CODE,
      `${tagOf(node)} needs "${attribute}", or else "ref"`,
      node,
    );
  } else if (child) {
    report.error(CODE, `${tagOf(node)} needs a child: ${child}`, node);
  }
}

/** src-ct.1 and 5. */
function checkMixed(node: XmlElement, report: SchemaReport): void {
  const mixed = flagOf(node, "mixed");
  const content = contentOf(node);
  if (mixed === undefined || !content?.localName.endsWith("Content")) return;
  const inner = content.localName === "simpleContent"
    ? false
    : flagOf(content, "mixed");
  if (inner === undefined || inner === mixed) return;
  report.violation(
    CODE,
    `mixed="${mixed}" contradicts the ${tagOf(content)} of this type`,
    node.attribute("mixed"),
    { hint: 'Remove "mixed" here.' },
  );
}
