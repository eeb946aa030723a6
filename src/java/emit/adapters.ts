/** The `XmlAdapter` classes behind `javaType` and `dateTime: "java.time"`. */
import type { JavaTypeBinding } from "../../binding/declarations.ts";
import type { GeneratedAdapter } from "../bind/model.ts";
import {
  annotation,
  block,
  type Code,
  java,
  type Statement,
} from "../code/code.ts";
import type { JavaClass } from "../code/model.ts";
import { generic, type JavaType, typeName, unboxed } from "../code/types.ts";
import { method } from "./accessors.ts";
import { declareClass } from "./classes.ts";
import type { Emitter } from "./emitter.ts";
import { javaTimeConversion } from "./java-time.ts";
import { OVERRIDE, STRING } from "./jdk.ts";

/** The bodies of `unmarshal(value)` and `marshal(value)`. */
export interface Conversion {
  readonly documentation: string;
  readonly parse: Statement[];
  readonly print: Statement[];
}

const NULL_STAYS_NULL = block(java`if (value == null)`, java`return null;`);

export function emitAdapter(
  emitter: Emitter,
  adapter: GeneratedAdapter,
): JavaClass {
  const { bound, source } = adapter;
  const { documentation, parse, print } = source === "boolean"
    ? booleanConversion(emitter)
    : typeof source === "string"
    ? timeConversion(source, bound)
    : customConversion(source, bound);
  const methods = [
    method("unmarshal", bound, [{ name: "value", type: STRING }], ...parse),
    method("marshal", STRING, [{ name: "value", type: bound }], ...print),
  ];
  for (const one of methods) one.annotations = [annotation(OVERRIDE)];
  return declareClass(emitter.adapterType(adapter), "support", {
    documentation,
    superclass: generic(
      emitter.api("annotation.adapters.XmlAdapter"),
      STRING,
      bound,
    ),
    methods,
  });
}

function booleanConversion(emitter: Emitter): Conversion {
  return {
    documentation: "Writes a boolean as 0 or 1.",
    parse: [
      NULL_STAYS_NULL,
      java`return ${emitter.api("DatatypeConverter")}.parseBoolean(value);`,
    ],
    print: [NULL_STAYS_NULL, java`return value ? "1" : "0";`],
  };
}

function timeConversion(builtin: string, bound: JavaType): Conversion {
  const { documentation, parse, print } = javaTimeConversion(builtin, bound);
  return {
    documentation,
    parse: [NULL_STAYS_NULL, ...parse],
    print: [NULL_STAYS_NULL, ...print],
  };
}

function customConversion(
  { parseMethod, printMethod = "toString" }: JavaTypeBinding,
  bound: JavaType,
): Conversion {
  const isStatic = printMethod.includes(".");
  return {
    documentation: `Converts between XML text and ${typeName(bound)}.`,
    parse: [java`return ${parsed(parseMethod, bound)};`],
    print: isStatic
      ? [java`return ${printMethod}(value);`]
      : [NULL_STAYS_NULL, java`return value.${printMethod}();`],
  };
}

function parsed(parseMethod: string | undefined, bound: JavaType): Code {
  const primitive = unboxed(bound);
  if (parseMethod === undefined || parseMethod === "new") {
    if (primitive.kind !== "primitive") return java`new ${bound}(value)`;
    return primitive.name === "char"
      ? java`value.charAt(0)`
      : java`${bound}.valueOf(value)`;
  }
  if (!parseMethod.includes(".")) return java`${bound}.${parseMethod}(value)`;
  // The methods of DatatypeConverter give int where the type may be a short.
  return primitive.kind === "primitive" && primitive.name !== "boolean" &&
      /DatatypeConverter\./.test(parseMethod)
    ? java`(${primitive}) ${parseMethod}(value)`
    : java`${parseMethod}(value)`;
}
