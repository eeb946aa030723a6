/**
 * The private Java methods that the plugins copyable and mergeable add to a
 * class, so that it can copy and merge values without a runtime library.
 */
import {
  ARRAY_LIST,
  CLASS,
  ILLEGAL_STATE,
  LIST,
  OBJECT,
} from "../../emit/jdk.ts";
import {
  block,
  classType,
  java,
  type JavaMethod,
  method,
  type PluginContext,
  type Statement,
} from "../../plugin.ts";
import { isReferenceElement } from "./helper-methods.ts";
import { unchecked } from "./value-transfer.ts";

/**
 * The helpers' type variable. No class made from an XML name is called this, so
 * the variable cannot hide one.
 */
const VALUE = classType("Value$");
const ARRAY = classType("java.lang.reflect.Array");
const NODE = classType("org.w3c.dom.Node");
const NO_METHOD = classType("java.lang.NoSuchMethodException");
const REFLECTION_FAILURE = classType("java.lang.ReflectiveOperationException");

/**
 * The method `copyOf`, which makes a deep copy of a `JAXBElement`, DOM node,
 * list, array or value with a public `clone`. Any other value is shared, and so
 * is the object that one of the `referenceElements`, of type IDREF, points to.
 */
export function copyOfMethod(
  { jaxbType }: PluginContext,
  referenceElements: readonly string[],
): JavaMethod {
  const element = jaxbType("JAXBElement");
  const content = referenceElements.length > 0
    ? java`${
      isReferenceElement(referenceElements)
    } ? element.getValue() : copyOf(element.getValue())`
    : java`copyOf(element.getValue())`;
  return helper(
    "copyOf",
    ["value"],
    "value",
    block(
      java`if (value instanceof ${element})`,
      java`${element}<${OBJECT}> element = (${element}<${OBJECT}>) value;`,
      java`${element}<${OBJECT}> copy = value.getClass() == ${element}.class ? new ${element}<${OBJECT}>(element.getName(), element.getDeclaredType(), element.getScope(), null) : (${element}<${OBJECT}>) value.getClass().getConstructor().newInstance();`,
      java`copy.setValue(${content});`,
      java`copy.setNil(element.isNil() && element.getValue() != null);`,
      java`return (${VALUE}) copy;`,
    ),
    block(
      java`if (value instanceof ${NODE})`,
      java`return (${VALUE}) ((${NODE}) value).cloneNode(true);`,
    ),
    block(
      java`if (value instanceof byte[])`,
      java`return (${VALUE}) ((byte[]) value).clone();`,
    ),
    block(
      java`if (value instanceof ${LIST})`,
      java`${LIST}<${OBJECT}> items = new ${ARRAY_LIST}<>();`,
      block(
        java`for (${OBJECT} item : (${LIST}<?>) value)`,
        java`items.add(copyOf(item));`,
      ),
      java`return (${VALUE}) items;`,
    ),
    block(
      java`if (value != null && value.getClass().isArray())`,
      java`${OBJECT} items = ${ARRAY}.newInstance(value.getClass().getComponentType(), ${ARRAY}.getLength(value));`,
      block(
        java`for (int i = 0; i < ${ARRAY}.getLength(value); i++)`,
        java`${ARRAY}.set(items, i, copyOf(${ARRAY}.get(value, i)));`,
      ),
      java`return (${VALUE}) items;`,
    ),
    // This is cloned directly, since the JDK's subclass is closed to
    // reflection.
    block(
      java`if (value instanceof ${
        classType("javax.xml.datatype.XMLGregorianCalendar")
      })`,
      java`return (${VALUE}) ((${
        classType("javax.xml.datatype.XMLGregorianCalendar")
      }) value).clone();`,
    ),
    java`return value instanceof ${
      classType("java.lang.Cloneable")
    } ? (${VALUE}) value.getClass().getMethod("clone").invoke(value) : value;`,
  );
}

/**
 * The method `mergeOf`. It returns the right value if the left is missing, a
 * merge of both if they have `mergeFrom`, and otherwise the left value.
 */
export function mergeOfMethod(): JavaMethod {
  return helper(
    "mergeOf",
    ["left", "right"],
    "left",
    block(
      java`if (left == null || right == null)`,
      java`return left == null ? right : left;`,
    ),
    java`${CLASS}<?> type = left.getClass();`,
    java`${OBJECT} merged = type.getMethod("createNewInstance").invoke(left);`,
    java`type.getMethod("mergeFrom", ${OBJECT}.class, ${OBJECT}.class).invoke(merged, left, right);`,
    java`return (${VALUE}) merged;`,
  );
}

/**
 * A private generic method whose body uses reflection. It returns `fallback` if
 * a value lacks the method that the body looks for.
 */
function helper(
  name: string,
  parameters: readonly string[],
  fallback: string,
  ...body: Statement[]
): JavaMethod {
  return unchecked({
    ...method(
      name,
      VALUE,
      parameters.map((name) => ({ name, type: VALUE })),
      block(java`try`, ...body),
      block(java`catch (${NO_METHOD} e)`, java`return ${fallback};`),
      block(
        java`catch (${REFLECTION_FAILURE} e)`,
        java`throw new ${ILLEGAL_STATE}(e);`,
      ),
    ),
    modifiers: `private static <${VALUE.name}>`,
  });
}
