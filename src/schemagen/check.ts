/**
 * Checks annotated classes before schemas are derived from them. The classes
 * come as a `ClassModel`: their XML types and properties, read from JAXB's
 * annotations in Java or from decorators of the same names in TypeScript.
 */
import {
  type Diagnostic,
  error,
  type Place,
  related,
  warning,
} from "../diagnostics/diagnostic.ts";
import { clark, isNCName, type QName } from "../xml/names.ts";
import {
  ANY_TYPE,
  type ClassModel,
  type EnumType,
  isContent,
  isSimple,
  lineageOf,
  type MappedClass,
  type MappedProperty,
  type MappedType,
  propertiesOf,
  valueOf,
} from "./model.ts";

type ModelDiagnostics = Iterable<Diagnostic>;

/** Pairs of patterns: names of numeric types, and the form of their values. */
const NUMBER_FORMS = [
  [/^(byte|short|int|long|integer|unsignedShort)$/, /^[+-]?\d+$/],
  [
    /^(decimal|float|double)$/,
    /^([+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|-?INF|NaN)$/,
  ],
];

/** Checks a model for the errors that Java and TypeScript classes can share. */
export function checkModel(model: ClassModel): Diagnostic[] {
  const found = [...checkTypeNames(model.types)];
  for (const { name, place } of model.elements) {
    found.push(...checkNames([name], place));
  }
  for (const type of model.types) {
    found.push(...checkNames([type.name, type.element], type.place));
    if (type.kind === "enum") found.push(...checkEnum(type));
    if (type.kind !== "class") continue;
    found.push(
      ...checkBase(type),
      ...checkProperties(type),
      ...checkValidity(type),
    );
  }
  return found;
}

function* checkTypeNames(types: readonly MappedType[]): ModelDiagnostics {
  for (
    const [first, second] of repeats(types, (t) => t.name && clark(t.name))
  ) {
    if (second.kind === "array" && first.kind === "array") continue;
    yield error(
      "duplicate-type",
      `${first.sourceName} and ${second.sourceName} have the same XML type ` +
        `name, "${clark(second.name!)}"`,
      second.place,
      {
        hint: "Give one of them another name or namespace with @XmlType.",
        related: [related("the other is here", first.place)],
      },
    );
  }
}

function* checkNames(
  names: (QName | undefined)[],
  place: Place,
): ModelDiagnostics {
  for (const name of names) {
    if (!name || isNCName(name.localName)) continue;
    yield error(
      "invalid-xml-name",
      `${JSON.stringify(name.localName)} is not an XML name`,
      place,
      {
        hint: "Give the annotation a name of letters, digits, - . and _. " +
          "A prefix is no part of it: use `namespace`.",
      },
    );
  }
}

function* checkEnum(
  { base, values, sourceName, place }: EnumType,
): ModelDiagnostics {
  const name = base.kind === "builtin" ? base.name.localName : "";
  const form = NUMBER_FORMS.find(([names]) => names.test(name))?.[1];
  const wrong = values.find(({ value }) => form && !form.test(value.trim()));
  if (!wrong) return;
  yield error(
    "enum-value",
    `"${wrong.value}" in ${sourceName} is not a valid xs:${name}`,
    place,
    { hint: "Give each constant a number with @XmlEnumValue." },
  );
}

function* checkBase(
  { base, sourceName, place }: MappedClass,
): ModelDiagnostics {
  if (!base || base.name) return;
  yield error(
    "anonymous-base",
    `${sourceName} extends ${base.sourceName}, whose XML type has no name`,
    place,
    {
      hint: "Give the base class a name in @XmlType.",
      related: [related("the base class", base.place)],
    },
  );
}

function* checkProperties(type: MappedClass): ModelDiagnostics {
  const { properties } = type;
  for (const [first, second] of repeats(properties, (p) => p.sourceName)) {
    yield clash(
      "duplicate-property",
      `${type.sourceName} has two properties named "${first.sourceName}"`,
      [first, second],
      "Annotate either the field or its accessors as @XmlAccessorType says, " +
        "or mark one of them @XmlTransient.",
    );
  }

  for (const pair of repeats(propertiesOf(type), uniqueRole)) {
    if (!properties.includes(pair[1])) continue;
    const message = `${type.sourceName} has ${uniqueRole(pair[1])} twice`;
    yield clash("duplicate-property", message, pair, "Keep one of them.");
  }
  for (const property of properties) {
    yield* checkNames(namesOf(property), property.place);
    yield* checkText(property);
  }
  yield* checkValue(type);
}

/**
 * Warns of a repeated attribute, and of elements added to unordered ones. JAXB
 * accepts both, and writes a schema that no validator loads.
 */
function* checkValidity(type: MappedClass): ModelDiagnostics {
  const attributes = propertiesOf(type).filter((p) => p.kind === "attribute");
  for (const [, again] of repeats(attributes, ({ name }) => clark(name))) {
    if (!type.properties.includes(again)) continue;
    yield warning(
      "invalid-schema",
      `${type.sourceName} has the attribute "${clark(again.name)}" twice`,
      again.place,
      { hint: "Rename one of them." },
    );
  }
  const unordered = lineageOf(type.base).find(({ isOrdered, properties }) =>
    !isOrdered && properties.filter(isContent).length > 1
  );
  if (unordered && type.properties.some(isContent)) {
    yield warning(
      "invalid-schema",
      `${type.sourceName} adds elements to those of ${unordered.sourceName}, which come in any order`,
      type.place,
      {
        hint:
          "XSD forbids that: list an order in the base class's `propOrder`.",
      },
    );
  }
}

/**
 * The property's annotation, if a class and its bases may have it only once.
 */
function uniqueRole(property: MappedProperty): string | undefined {
  switch (property.kind) {
    case "value":
      return "@XmlValue";
    case "anyAttribute":
      return "@XmlAnyAttribute";
    default:
      return undefined;
  }
}

function namesOf(property: MappedProperty): (QName | undefined)[] {
  if (property.kind === "attribute") return [property.name];
  if (!isContent(property)) return [];
  const elements = property.kind === "elements" ? property.alternatives : [];
  return [property.wrapper?.name, ...elements.map(({ name }) => name)];
}

/** Attributes, text, lists and values with facets all need a simple type. */
function* checkText(property: MappedProperty): ModelDiagnostics {
  const uses = property.kind === "elements"
    ? property.alternatives.filter(({ isList, facets }) =>
      isList || facets?.length
    )
    : "type" in property
    ? [property]
    : [];
  for (const { type, schemaType } of uses) {
    if (
      isSimple(type) || schemaType?.localName === "IDREF" ||
      (schemaType && type === ANY_TYPE)
    ) continue;
    const name = type.kind === "builtin" ? "Object" : type.sourceName;
    yield error(
      "not-simple",
      `"${property.sourceName}" must be text, but ${name} is not`,
      property.place,
      { hint: "Make it an element, or adapt it to a string." },
    );
  }
}

/**
 * A class whose text is an `@XmlValue` can have no child elements, and only the
 * topmost mapped class may declare that property.
 */
function* checkValue(type: MappedClass): ModelDiagnostics {
  const value = valueOf(type);
  if (!value) return;
  const content = type.properties.find(isContent);
  if (!type.properties.includes(value)) {
    if (!content) return;
    yield warning(
      "value-beside-elements",
      `The schema leaves out "${content.sourceName}", because a base class ` +
        `of ${type.sourceName} has @XmlValue`,
      content.place,
      { hint: "Make it an attribute." },
    );
  } else if (content) {
    yield clash(
      "value-beside-elements",
      `${type.sourceName} has @XmlValue, so "${content.sourceName}" cannot ` +
        "be an element",
      [value, content],
      "Make it an attribute or @XmlTransient, or use @XmlMixed for the text.",
    );
  } else if (type.base) {
    yield error(
      "value-in-subclass",
      `${type.sourceName} extends a mapped class, so it cannot have @XmlValue`,
      value.place,
      { hint: `Move it to ${type.base.sourceName}.` },
    );
  }
}

function clash(
  code: string,
  message: string,
  [first, second]: [MappedProperty, MappedProperty],
  hint: string,
): Diagnostic {
  const other = related(`"${first.sourceName}" is declared here`, first.place);
  return error(code, message, second.place, { hint, related: [other] });
}

/** Yields `[first, item]` for each item that repeats an earlier item's key. */
function* repeats<T>(
  items: readonly T[],
  keyOf: (item: T) => string | undefined,
): Iterable<[T, T]> {
  const seen = new Map<string, T>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const first = seen.get(key);
    if (first) yield [first, item];
    else seen.set(key, item);
  }
}
