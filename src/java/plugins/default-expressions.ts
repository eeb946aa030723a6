/** A property's default as Java, for the plugins that fill defaults in. */
import { warning } from "../../diagnostics/diagnostic.ts";
import {
  block,
  classType,
  type Code,
  java,
  type JavaClass,
  type JavaProperty,
  method,
  type PluginContext,
  stringLiteral,
  typeName,
} from "../plugin.ts";

const DATATYPES = "javax.xml.datatype";
const FACTORY = classType(`${DATATYPES}.DatatypeFactory`);

/**
 * The Java expression for a property's default. Unlike `defaultValue`, it
 * covers dates and durations, for which it adds a helper method to `owner`.
 */
export function defaultExpression(
  owner: JavaClass,
  { field, defaultValue, defaultText = "" }: JavaProperty,
): Code | undefined {
  if (defaultValue) return defaultValue;
  const { type } = field;
  if (type.kind !== "class" || type.packageName !== DATATYPES) return undefined;
  return java`${datatypeFactory(owner)}.new${type.name}(${
    stringLiteral(defaultText.trim())
  })`;
}

/** The expression for a `DatatypeFactory`, whose method it adds to the class. */
export function datatypeFactory(owner: JavaClass): Code {
  if (!owner.methods.some(({ name }) => name === "datatypes")) {
    addFactoryMethod(owner);
  }
  return java`datatypes()`;
}

function addFactoryMethod({ methods, fields }: JavaClass): void {
  const failure = classType(`${DATATYPES}.DatatypeConfigurationException`);
  // Finding the factory searches the class path, which is too slow for each object.
  const name = "datatypes$";
  fields.push({ name, modifiers: "private static volatile", type: FACTORY });
  const create = [
    block(java`try`, java`${name} = ${FACTORY}.newInstance();`),
    block(
      java`catch (${failure} e)`,
      java`throw new ${classType("java.lang.IllegalStateException")}(e);`,
    ),
  ];
  methods.push({
    ...method(
      "datatypes",
      FACTORY,
      [],
      block(java`if (${name} == null)`, ...create),
      java`return ${name};`,
    ),
    modifiers: "private static",
  });
}

export function reportUnsetDefault(
  plugin: string,
  owner: JavaClass,
  { field, defaultText, component }: JavaProperty,
  { report }: PluginContext,
): void {
  report(warning(
    "default-not-set",
    `The plugin ${plugin} does not give ${owner.name}.${field.name} its ` +
      `default "${defaultText}", since it is a ${typeName(field.type)}`,
    component?.node,
    { hint: "Set the value in your own code." },
  ));
}
