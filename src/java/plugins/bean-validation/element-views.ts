/**
 * Builds "views": private Java getters that show a Bean Validation validator
 * the values inside a property. The view of `part` in the property `Content` is
 * named `getContent` followed by `part`, and returns a list of `type`.
 */
import { ARRAY_LIST, LIST, OBJECT } from "../../emit/jdk.ts";
import {
  block,
  classType,
  type HeldElement,
  java,
  type JavaMethod,
  type JavaProperty,
  type JavaType,
  method,
  stringLiteral,
  typeName,
} from "../../plugin.ts";
import type { ClassConstraints } from "./class-constraints.ts";

/**
 * Builds a private getter that lists some of a property's values: those of the
 * element `only`, or those of all `JAXBElement`s but `except`. Constraints go
 * on this getter, since a validator cannot look into a `JAXBElement`, or tell
 * which element an item of a list came from.
 */
export function viewOf(
  owner: ClassConstraints,
  { field, name, shape }: JavaProperty,
  part: string,
  type: JavaType,
  { only, except = [] }: {
    only?: HeldElement;
    except?: readonly HeldElement[];
  },
): JavaMethod {
  const { jaxbElement } = owner.run;
  const element = java`((${jaxbElement}<?>) item)`;
  const isNamed = ({ name: { namespace, localName } }: HeldElement) =>
    java`${element}.getName().equals(new ${
      classType("javax.xml.namespace.QName")
    }(${stringLiteral(namespace)}, ${stringLiteral(localName)}))`;
  const isBare = only && !only.inJaxbElement;
  const tests = isBare ? [java`item instanceof ${type}`] : [
    java`item instanceof ${jaxbElement}`,
    ...only ? [isNamed(only)] : except.map((one) => java`!${isNamed(one)}`),
  ];
  const take = block(
    java`if (${tests.reduce((a, b) => java`${a} && ${b}`)})`,
    java`values.add((${type}) ${
      isBare ? java`item` : java`${element}.getValue()`
    });`,
  );
  const own = `this.${field.name}`;
  const list = classType(typeName(LIST), type);
  return {
    ...method(
      owner.freeName(`get${name}${part === name ? "Value" : part}`),
      list,
      [],
      java`${list} values = new ${ARRAY_LIST}<>();`,
      ...shape === "single" ? [java`${OBJECT} item = ${own};`, take] : [
        block(
          java`if (${own} != null)`,
          block(java`for (${OBJECT} item : ${own})`, take),
        ),
      ],
      java`return values;`,
    ),
    modifiers: "private",
  };
}
