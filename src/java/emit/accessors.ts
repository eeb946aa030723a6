/**
 * Builds the Java accessors of a property that holds one value, a list or an
 * array (JAXB §5.5).
 */
import type { Literal } from "../bind/model.ts";
import { annotation, block, type Code, java } from "../code/code.ts";
import { method } from "../code/method.ts";
import type { JavaField, JavaMethod } from "../code/model.ts";
import {
  arrayOf,
  type ClassType,
  erased,
  type JavaType,
  sameType,
} from "../code/types.ts";
import type { Emitter } from "./emitter.ts";
import { BOOLEAN, INT, OUT_OF_BOUNDS, SUPPRESS_WARNINGS, VOID } from "./jdk.ts";

/** Builds a getter, which returns `fallback` while the field is null. */
export function singleGetter(
  emitter: Emitter,
  name: string,
  field: JavaField,
  type: JavaType,
  fallback?: Literal,
): JavaMethod {
  const getter = method(name, type, [], java`return ${field.name};`);
  if (fallback) {
    const given = java`return ${emitter.expression(fallback)};`;
    getter.body!.unshift(block(java`if (${field.name} == null)`, given));
  }
  return getter;
}

/**
 * Builds a setter. `cast` is needed when the field's class is a subclass of the
 * type that callers pass.
 */
export function singleSetter(
  name: string,
  field: JavaField,
  type: JavaType,
  cast: boolean,
): JavaMethod {
  const assignment = cast
    ? java`this.${field.name} = (${field.type}) value;`
    : java`this.${field.name} = value;`;
  return method(`set${name}`, VOID, [{ name: "value", type }], assignment);
}

export function listGetter(
  name: string,
  field: JavaField,
  list: ClassType,
): JavaMethod {
  return method(
    `get${name}`,
    field.type,
    [],
    block(
      java`if (${field.name} == null)`,
      java`${field.name} = new ${list}<>();`,
    ),
    java`return ${field.name};`,
  );
}

/**
 * The accessors of an indexed property. The first two are the getter and the
 * setter of the whole array, and both copy it.
 */
export function arrayAccessors(
  name: string,
  field: JavaField,
  item: JavaType,
): JavaMethod[] {
  const array = arrayOf(item);
  const own = java`this.${field.name}`;
  const index = { name: "idx", type: INT };
  const checked = block(
    java`if (${own} == null)`,
    java`throw new ${OUT_OF_BOUNDS}();`,
  );
  // An array of arrays is created as `new byte[0][]`.
  const empty = item.kind === "array"
    ? java`new ${item.item}[0][]`
    : java`new ${erased(item)}[0]`;
  const getter = method(
    `get${name}`,
    array,
    [],
    java`return ${own} == null ? ${empty} : ${own}.clone();`,
  );
  if (!sameType(erased(item), item)) {
    getter.annotations = [
      annotation(SUPPRESS_WARNINGS, { value: ["rawtypes", "unchecked"] }),
    ];
  }
  return [
    getter,
    method(
      `set${name}`,
      VOID,
      [{ name: "values", type: array }],
      java`${own} = values == null ? null : values.clone();`,
    ),
    method(`get${name}`, item, [index], checked, java`return ${own}[idx];`),
    method(
      `set${name}`,
      item,
      [index, { name: "value", type: item }],
      java`return ${own}[idx] = value;`,
    ),
    method(
      `get${name}Length`,
      INT,
      [],
      java`return ${own} == null ? 0 : ${own}.length;`,
    ),
  ];
}

export function isSetMethod(name: string, test: Code): JavaMethod {
  return method(`isSet${name}`, BOOLEAN, [], java`return ${test};`);
}

export function unsetMethod(name: string, field: JavaField): JavaMethod {
  return method(`unset${name}`, VOID, [], java`this.${field.name} = null;`);
}
