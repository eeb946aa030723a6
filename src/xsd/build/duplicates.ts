/**
 * Two global components of one name (sch-props-correct.2). Published sets
 * bundle their own copies of common schemas, and each WSDL of a service repeats
 * the same types, so between unconnected documents this is not always a fault.
 */
import { splitList } from "../../datatypes/white-space.ts";
import { related } from "../../diagnostics/diagnostic.ts";
import { clark, XML_NAMESPACE } from "../../xml/names.ts";
import type { XmlElement } from "../../xml/tree.ts";
import type {
  Component,
  SchemaDocument,
  WrittenOrigin,
} from "../components.ts";
import { describe } from "../describe.ts";
import type { Assembly } from "../documents/assemble.ts";
import { familiesOf } from "../documents/families.ts";
import type { SchemaReport } from "../report.ts";
import { tokenOf } from "../syntax/values.ts";

/** Documents that are connected by includes, redefines or overrides. */
type Family = ReadonlySet<SchemaDocument>;

const MAP_TO_ONE = "load only one, or map both locations to one in a catalog.";

/** The attributes of XSD elements whose values are QNames. */
const HOLDS_NAMES = [
  "base",
  "itemType",
  "memberTypes",
  "ref",
  "refer",
  "substitutionGroup",
  "type",
];

export class Duplicates {
  #families: Map<SchemaDocument, Family> | undefined;
  readonly #warned = new Set<Family>();

  constructor(readonly assembly: Assembly, readonly report: SchemaReport) {}

  /**
   * Reports a second component of the same name; the first is the one used.
   * Within one family it is an error. Between families it is harmless if both
   * are written alike. Otherwise it is an error if the user named a file of
   * either family, and a warning if both were only imported.
   */
  judge(second: Component, first: Component): void {
    if (!isWritten(second) || !isWritten(first)) return;
    const { builtIn, targetNamespace } = second.document;
    if (builtIn) return;
    const [own, other] = [second, first].map((one) => this.#familyOf(one));
    if (own === other) return this.refuse(second, first);
    // The editions of xml.xsd differ, but mean the same attributes.
    if (targetNamespace === XML_NAMESPACE) return;
    if (meaningOf(second) === meaningOf(first)) return;
    const isNamed = this.assembly.roots
      .some((root) => own.has(root) || other.has(root));
    if (isNamed) this.refuse(second, first);
    else this.#warnOfVersions(second, first, own);
  }

  refuse(second: Component, first: Component): void {
    const isSameFile = first.document?.identity === second.document?.identity;
    const isUsable = second.kind === "identityConstraint";
    this.report[isUsable ? "violation" : "error"](
      "duplicate-name",
      `The name of ${describe(second)} is already taken in its namespace`,
      second.node,
      {
        hint: isSameFile
          ? "Rename or remove one of the two."
          : `Rename one. If the files are versions of one schema, ${MAP_TO_ONE}`,
        related: [related("It is first declared here", first.node)],
      },
    );
  }

  /**
   * Only a warning, because Xerces and libxml2 accept such a set: they follow just
   * the first import of a namespace.
   */
  #warnOfVersions(second: Component, first: Component, family: Family): void {
    if (this.#warned.has(family)) return;
    this.#warned.add(family);
    this.report.warn(
      "conflicting-imports",
      `Two imported schemas differ on ${describe(second)}; ` +
        "wherever both declare a name, the first is used",
      second.node,
      {
        hint: `To choose, ${MAP_TO_ONE}`,
        related: [related("This one is used", first.node)],
      },
    );
  }

  #familyOf({ document }: WrittenOrigin): Family {
    this.#families ??= familiesOf(this.assembly.documents);
    return this.#families.get(document)!;
  }
}

/** False for a built-in type, which a schema may declare again with no effect. */
function isWritten(
  component: Component,
): component is Component & WrittenOrigin {
  return component.node !== undefined && component.document !== undefined;
}

/**
 * A string that is equal for two components that are written alike, under the same
 * schema defaults.
 */
function meaningOf({ node, document }: WrittenOrigin): string {
  const { elementsQualified, attributesQualified, node: schema } = document;
  return JSON.stringify([
    elementsQualified,
    attributesQualified,
    tokenOf(schema, "blockDefault"),
    tokenOf(schema, "finalDefault"),
    outline(node),
  ]);
}

/**
 * A comparable form of an element that ignores annotations, ids, prefixes and
 * the order of attributes.
 */
function outline(node: XmlElement): unknown[] {
  const expand = (text: string) => {
    const name = node.scope.resolve(text);
    return name ? clark(name) : text;
  };
  const attributes = node.attributes
    .filter(({ namespace, localName }) => !namespace && localName !== "id")
    .map(({ localName, value }) =>
      HOLDS_NAMES.includes(localName)
        ? `${localName}=${splitList(value).map(expand).join(" ")}`
        : `${localName}=${value}`
    );
  const children = node.elements.filter((c) => c.localName !== "annotation");
  return [node.localName, attributes.sort(), children.map(outline)];
}
