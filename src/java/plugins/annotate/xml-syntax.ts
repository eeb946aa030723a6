/**
 * Reads a Java annotation in the older syntax of Annox, the library behind
 * xjc's annotate plugin. There it is an XML element, whose attributes are the
 * values: `<annox:annotate annox:class="a.b.Label" name="x"/>`. The class may
 * also be the element's name, with its package at the end of the namespace.
 */
import { isQualifiedName } from "../../../binding/names/identifiers.ts";
import { fail, type Place } from "../../../diagnostics/diagnostic.ts";
import type { SchemaAttribute, SchemaElement } from "../../code/schema.ts";
import {
  type Annotation,
  annotation,
  type AnnotationValue,
  classType,
} from "../../plugin.ts";

export const ANNOX_NAMESPACES = [
  "urn:jaxb.jvnet.org:annox",
  "http://annox.dev.java.net",
];

/**
 * Annox learns the type of each value by loading the annotation's class. We
 * cannot do that, so only these well-known names are supported.
 */
const TEXTS = /^(name|namespace|defaultValue|message|regexp|description)$/;
const NUMBERS = /^(min|max|length|precision|scale|integer|fraction)$/;
const FLAGS = /^(required|nillable|nullable|unique|inclusive|ignoreUnknown)$/;

export function readXmlAnnotation(element: SchemaElement): Annotation {
  const isAnnox = ({ namespace }: SchemaAttribute) =>
    ANNOX_NAMESPACES.includes(namespace);
  const [, packageName] = /^http:\/\/annox\.dev\.java\.net\/(.+)/
    .exec(element.namespace) ?? [];
  const name = element.attributes
    .find((one) => isAnnox(one) && one.localName === "class")?.value
    .replaceAll("$", ".") ??
    (packageName && `${packageName}.${element.localName}`);
  if (!name || !isQualifiedName(name)) refuse("its class", element);
  if (element.elements.length > 0 || element.text().trim()) {
    refuse("the types of its content", element);
  }
  const values = element.attributes.filter((one) => !isAnnox(one))
    .map((one) => [one.localName, valueOf(one)]);
  return annotation(classType(name), Object.fromEntries(values));
}

function valueOf(attribute: SchemaAttribute): AnnotationValue {
  const { localName, value } = attribute;
  if (TEXTS.test(localName)) return value;
  if (NUMBERS.test(localName) && /^-?\d{1,9}$/.test(value)) {
    return Number(value);
  }
  if (FLAGS.test(localName) && /^(true|false)$/.test(value)) {
    return value === "true";
  }
  refuse(`the type of ${localName}`, attribute);
}

function refuse(unknown: string, place: Place): never {
  const message =
    `This annotation is written as XML, which leaves ${unknown} unknown`;
  fail("bad-binding", message, place, {
    hint: "Write it as Java: " +
      '<annox:annotate>@a.b.Label(text = "x")</annox:annotate>.',
  });
}
