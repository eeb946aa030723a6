/**
 * Writes the JSDoc that describes the XML behind a type or property: its name,
 * type and facets.
 */
import type { FacetName } from "../../datatypes/datatype.ts";
import { builtinOf } from "../../datatypes/properties.ts";
import { collapse } from "../../datatypes/white-space.ts";
import { cached } from "../../collections/cached.ts";
import type { QName } from "../../xml/names.ts";
import type {
  AttributeUse,
  ElementDeclaration,
  Particle,
  SimpleType,
  TypeDefinition,
  ValueConstraint,
} from "../../xsd/components.ts";
import { textTypeOf } from "../../xsd/content.ts";

const PLAIN_FACETS: readonly Exclude<FacetName, "assertion">[] = [
  "length",
  "minLength",
  "maxLength",
  "minInclusive",
  "minExclusive",
  "maxInclusive",
  "maxExclusive",
  "totalDigits",
  "fractionDigits",
  "explicitTimezone",
];

/** More enumerated values than this are counted, not listed. */
const MAX_LISTED = 8;

const descriptions = new WeakMap<TypeDefinition, string>();

export function noteOnType(type: TypeDefinition): string {
  const { name, owner } = type;
  const about = name
    ? `XML type ${code(name.localName)}${namespaceSuffix(name)}`
    : owner?.kind === "element" || owner?.kind === "attribute"
    ? `The type of the XML ${owner.kind} ${code(owner.name.localName)}`
    : "An anonymous XML type";
  const text = textTypeOf(type);
  const assertions = type.kind === "complexType" ? type.assertions ?? [] : [];
  return [
    text ? `${about}: ${valueSpaceOf(text)}.` : `${about}.`,
    ...assertions.map(({ test }) =>
      `Assertion: ${code(collapse(test.test))}${
        test.message ? ` ${test.message}` : ""
      }`
    ),
  ].join("\n\n");
}

/**
 * The note on an element. With the `particle` that uses it, it gives the limits
 * on its count too.
 */
export function noteOnElement(
  { name, type, valueConstraint }: ElementDeclaration,
  particle?: Particle,
): string {
  const about = `XML element ${code(name.localName)}`;
  return sentence(about + (particle ? "" : namespaceSuffix(name)), [
    describe(type),
    ...constraintOf(valueConstraint),
    ...particle && particle.min > 1 ? [`minOccurs ${particle.min}`] : [],
    ...particle && particle.max > 1 && particle.max < Infinity
      ? [`maxOccurs ${particle.max}`]
      : [],
  ]);
}

/**
 * The note on an attribute. A default value is left out, since it gets a JSDoc
 * tag of its own.
 */
export function noteOnAttribute(
  { declaration: { name, type }, valueConstraint }: AttributeUse,
): string {
  return sentence(
    `XML attribute ${code(name.localName)}${namespaceSuffix(name)}`,
    [
      describe(type),
      ...valueConstraint?.kind === "fixed" ? constraintOf(valueConstraint) : [],
    ],
  );
}

export function noteOnText(type: SimpleType): string {
  return sentence("XML text", [describe(type)]);
}

function sentence(subject: string, parts: readonly string[]): string {
  const details = parts.filter(Boolean).join(", ");
  return details ? `${subject}: ${details}.` : `${subject}.`;
}

function namespaceSuffix({ namespace }: QName): string {
  return namespace && ` in ${code(namespace)}`;
}

function constraintOf(constraint: ValueConstraint | undefined): string[] {
  return constraint ? [`${constraint.kind} ${code(constraint.value)}`] : [];
}

/** "`Max35Text` (`xs:string`, maxLength 35)", or "" for an anonymous complex type. */
function describe(type: TypeDefinition): string {
  return cached(descriptions, type, () => {
    if (type.name && !type.node) return code(`xs:${type.name.localName}`);
    const text = textTypeOf(type);
    const values = text ? valueSpaceOf(text) : "";
    if (!type.name) return values;
    return code(type.name.localName) + (values && ` (${values})`);
  });
}

/**
 * Describes a type's values by the facets that schemas wrote, in every
 * derivation step. Those of the built-in type are left out.
 */
function valueSpaceOf(type: SimpleType): string {
  const { datatype, itemType, memberTypes } = type;
  if (typeof datatype === "string") return code(`xs:${datatype}`);
  const base = "base" in datatype ? datatype.base : builtinOf(datatype);
  const parts = [
    base
      ? code(`xs:${base}`)
      : itemType
      ? `a list of ${partOf(itemType)}`
      : `a union of ${memberTypes?.map(partOf).join(" and ")}`,
  ];
  for (const facet of PLAIN_FACETS) {
    if (datatype[facet] !== undefined) {
      parts.push(`${facet} ${datatype[facet]}`);
    }
  }
  for (const patterns of datatype.pattern ?? []) {
    parts.push(`pattern ${patterns.map(code).join(" or ")}`);
  }
  for (const { test } of datatype.assertions ?? []) {
    parts.push(`assertion ${code(collapse(test))}`);
  }
  const { enumeration } = datatype;
  if (enumeration && enumeration.length > MAX_LISTED) {
    parts.push(`one of ${enumeration.length} values`);
  } else if (enumeration) {
    parts.push(`one of ${enumeration.map(code).join(" ")}`);
  }
  return parts.join(", ");
}

/**
 * Describes an item or member type, by its name alone if it has one, which
 * keeps unions of unions short.
 */
function partOf(type: SimpleType): string {
  if (type.name && type.node) return code(type.name.localName);
  const text = describe(type);
  return text.includes(", ") ? `(${text})` : text;
}

/** A Markdown code span, which shows any text as it is. */
function code(text: string): string {
  if (text === "") return '`""`';
  const line = text.replaceAll("\n", " ");
  if (!line.includes("`")) return `\`${line}\``;
  let fence = "``";
  while (line.includes(fence)) fence += "`";
  return `${fence} ${line} ${fence}`;
}
