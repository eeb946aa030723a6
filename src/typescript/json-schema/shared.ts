/**
 * JSON Schemas for the values that look the same whatever the XML schema is,
 * such as a QName or an element that a wildcard matched. They go into `$defs`
 * as `xml.Name`, which no generated type can clash with, since its name has no
 * dot.
 */
import { type JsonSchema, referenceTo } from "./json-schema.ts";

const STRING = { type: "string" };
const STRINGS = { type: "object", additionalProperties: STRING };

/** Generic XML, for content that has no generated type. */
const NODE = {
  type: "object",
  properties: {
    namespace: STRING,
    localName: STRING,
    prefix: STRING,
    attributes: STRINGS,
    content: {
      type: "array",
      items: { anyOf: [STRING, referenceTo("xml.AnyElement")] },
    },
    $xmlns: { anyOf: [STRINGS, { type: "null" }] },
  },
  additionalProperties: false,
};

export const SHARED_DEFINITIONS = {
  QName: {
    description: "A name in a namespace.",
    type: "object",
    properties: { namespace: STRING, localName: STRING },
    required: ["namespace", "localName"],
    additionalProperties: false,
  },
  AnyElement: {
    description: "An element that a wildcard matched.",
    ...NODE,
    required: ["namespace", "localName"],
  },
  AnyContent: { description: "The value of an element of any type.", ...NODE },
  Strings: STRINGS,
  // The value of `$markup`. A string or a number has no place for its element's
  // `xsi:type` or prefixes, so its parent keeps them, by property name.
  Markup: {
    description: "What the tags of simple values said, by property.",
    type: "object",
    additionalProperties: { type: "object" },
  },
} satisfies Record<string, JsonSchema>;

export type SharedName = keyof typeof SHARED_DEFINITIONS;
