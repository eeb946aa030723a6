/** Builds the Java enum for a simple type with enumerations (JAXB §6.2.3). */
import { documentationOf } from "../../xsd/documentation.ts";
import { literalOf } from "../bind/literals.ts";
import type { EnumClass, EnumConstant } from "../bind/model.ts";
import { block, type Code, java } from "../code/code.ts";
import type { JavaClass, JavaConstant, JavaMethod } from "../code/model.ts";
import { boxed, type JavaType, sameType } from "../code/types.ts";
import { method } from "../code/method.ts";
import { nameValues } from "./beans.ts";
import { declareClass } from "./classes.ts";
import { classDocumentation } from "./documentation.ts";
import type { Emitter } from "./emitter.ts";
import { ILLEGAL_ARGUMENT, STRING } from "./jdk.ts";

export function emitEnum(
  emitter: Emitter,
  bound: EnumClass,
  packageNamespace: string | undefined,
): JavaClass {
  const { type, base } = bound;
  const valueType = emitter.typeOf(base.target);
  const isText = sameType(valueType, STRING);
  const emitted = declareClass(emitter.exposedClass(bound), "enum", {
    kind: "enum",
    documentation: classDocumentation(bound),
    javadoc: bound.javadoc,
    component: type,
    customisations: emitter.foreign(type),
    annotations: [
      emitter.annotate("XmlType", nameValues(type.name, packageNamespace)),
      emitter.annotate("XmlEnum", {
        value: isText ? undefined : boxed(valueType),
      }),
    ],
  });
  emitter.members.defer(emitted, () => {
    addMembers(emitter, emitted, bound, valueType);
  });
  return emitted;
}

function addMembers(
  emitter: Emitter,
  emitted: JavaClass,
  bound: EnumClass,
  valueType: JavaType,
): void {
  const { constants } = bound;
  // When every constant is named exactly as its XML value, Java's own name()
  // and valueOf() convert it, and the enum needs no value field.
  const isSpelt = constants.every(({ name, component }) =>
    name === component.value
  );
  for (const constant of constants) {
    emitted.constants.push(emitConstant(emitter, bound, constant, isSpelt));
  }
  if (isSpelt) {
    emitted.methods.push(
      method("value", STRING, [], java`return name();`),
      fromValue(emitted, STRING, java`return valueOf(v);`),
    );
  } else {
    addValueField(emitted, valueType);
  }
}

function emitConstant(
  emitter: Emitter,
  { base: { target } }: EnumClass,
  { name, component, javadoc }: EnumConstant,
  isSpelt: boolean,
): JavaConstant {
  const { value, node } = component;
  const literal = isSpelt
    ? undefined
    : literalOf({ target }, { value, scope: node!.scope }, emitter.options) ??
      java`null`;
  return {
    name,
    documentation: documentationOf(component),
    javadoc,
    component,
    customisations: emitter.foreign(component),
    annotations: name === value
      ? []
      : [emitter.annotate("XmlEnumValue", { value })],
    value: literal && emitter.expression(literal),
  };
}

/** Adds the `value` field, with its constructor, its getter and `fromValue`. */
function addValueField(owner: JavaClass, type: JavaType): void {
  const isPrimitive = type.kind === "primitive";
  const matches = isPrimitive ? java`c.value == v` : java`c.value.equals(v)`;
  owner.fields.push({ name: "value", modifiers: "private final", type });
  owner.methods.push(
    {
      name: owner.name,
      modifiers: "",
      parameters: [{ name: "v", type }],
      body: [java`this.value = v;`],
    },
    method("value", type, [], java`return value;`),
    fromValue(
      owner,
      type,
      block(
        java`for (${owner.type} c : values())`,
        block(java`if (${matches})`, java`return c;`),
      ),
      java`throw new ${ILLEGAL_ARGUMENT}(${textOf(type)});`,
    ),
  );
}

function textOf(type: JavaType): Code {
  return sameType(type, STRING) ? java`v` : java`${STRING}.valueOf(v)`;
}

function fromValue(
  owner: JavaClass,
  type: JavaType,
  ...body: NonNullable<JavaMethod["body"]>
): JavaMethod {
  return {
    ...method("fromValue", owner.type, [{ name: "v", type }], ...body),
    modifiers: "public static",
  };
}
