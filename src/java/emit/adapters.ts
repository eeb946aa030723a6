/**
 * Builds the `XmlAdapter` classes that convert between XML text and Java
 * values: for a `javaType` customisation, for a `java.time` type, and for a
 * boolean that is written as 0 or 1. `bound` is the type on the Java side.
 */
import type { JavaTypeBinding } from "../../binding/declarations.ts";
import { capitalise } from "../../binding/names/rules.ts";
import type { GeneratedAdapter } from "../bind/model.ts";
import {
  annotation,
  block,
  type Code,
  java,
  type Statement,
} from "../code/code.ts";
import type { JavaClass } from "../code/model.ts";
import {
  erased,
  generic,
  type JavaType,
  javaType,
  typeName,
  unboxed,
} from "../code/types.ts";
import { method } from "../code/method.ts";
import { declareClass } from "./classes.ts";
import type { Emitter } from "./emitter.ts";
import { type Conversion, javaTimeConversion } from "./java-time.ts";
import {
  EXCEPTION,
  ILLEGAL_ARGUMENT,
  OVERRIDE,
  RUNTIME_EXCEPTION,
  STRING,
} from "./jdk.ts";

const NULL_STAYS_NULL = block(java`if (value == null)`, java`return null;`);

export function emitAdapter(
  emitter: Emitter,
  adapter: GeneratedAdapter,
): JavaClass {
  const { javaType: bound, source } = adapter;
  const { documentation, parse, print } = source === "boolean"
    ? booleanConversion(emitter)
    : typeof source === "string"
    ? timeConversion(source, bound)
    : customConversion(emitter, source, adapter);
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
  emitter: Emitter,
  source: JavaTypeBinding,
  { javaType: bound, xmlPrimitive }: GeneratedAdapter,
): Conversion {
  const { parseMethod, printMethod } = source;
  const plain = unboxed(javaType(source.name));
  const isPrimitive = plain.kind === "primitive";
  // Between two primitives, `DatatypeConverter` and a cast will do, except that
  // Java has no cast between a boolean and a number.
  const converts = isPrimitive && xmlPrimitive &&
    (xmlPrimitive === "boolean") === (plain.name === "boolean");
  const converter = (verb: string) =>
    java`${emitter.api("DatatypeConverter")}.${verb}${
      capitalise(xmlPrimitive!)
    }`;
  return {
    documentation: `Converts between XML text and ${typeName(bound)}.`,
    parse: parseMethod === undefined && converts
      ? [java`return (${plain}) ${converter("parse")}(value);`]
      : customParse(parseMethod, bound, plain),
    print: printMethod === undefined && converts
      ? [
        NULL_STAYS_NULL,
        java`return ${converter("print")}((${xmlPrimitive}) (${plain}) value);`,
      ]
      : customPrint(printMethod),
  };
}

/**
 * The body of `unmarshal`. `name` is the user's parse method, and `plain` is
 * the primitive form of `bound`, if it has one.
 */
function customParse(
  name: string | undefined,
  bound: JavaType,
  plain: JavaType,
): Statement[] {
  if (name !== undefined && name !== "new") {
    const cast = plain.kind === "primitive" && isConverter(name)
      ? java`(${plain}) `
      : "";
    const owner = name.includes(".") ? "" : java`${erased(bound)}.`;
    return unchecked(java`return ${cast}${owner}${name}(value);`);
  }
  if (plain.kind !== "primitive") {
    return unchecked(java`return new ${bound}(value);`);
  }
  return [
    plain.name === "char"
      ? java`return value.charAt(0);`
      : java`return ${bound}.valueOf(value);`,
  ];
}

/**
 * The body of `marshal`. A null value is passed on to a user's own static
 * method, which decides how to write it. Otherwise null stays null.
 */
function customPrint(name: string | undefined): Statement[] {
  if (name === undefined) {
    return [NULL_STAYS_NULL, java`return value.toString();`];
  }
  if (!name.includes(".")) {
    return [NULL_STAYS_NULL, ...unchecked(java`return value.${name}();`)];
  }
  const call = java`return ${name}(value);`;
  return isConverter(name) ? [NULL_STAYS_NULL, call] : unchecked(call);
}

function isConverter(methodName: string): boolean {
  return methodName.includes(".xml.bind.DatatypeConverter.");
}

/**
 * Wraps a call so that checked exceptions become unchecked. We cannot see what
 * a user's method throws, and the adapter's methods declare no exceptions.
 */
function unchecked(call: Code): Statement[] {
  return [
    block(java`try`, call),
    block(
      java`catch (${EXCEPTION} e)`,
      java`throw e instanceof ${RUNTIME_EXCEPTION} ? (${RUNTIME_EXCEPTION}) e : new ${ILLEGAL_ARGUMENT}(e);`,
    ),
  ];
}
