/**
 * The runtime library of jaxb-plugins or JAXB2 Basics. Methods such as `equals`
 * may hand each property to one of its strategies: an object that decides how
 * to compare, hash, print, copy or merge values.
 */
import {
  type ClassType,
  classType,
  type Code,
  java,
  type JavaParameter,
  type JavaProperty,
  type JavaType,
  type PluginContext,
  stringLiteral,
  typeName,
} from "../../plugin.ts";
import { instanceNamed } from "../instances.ts";

export class StrategyLibrary {
  /** The package that holds `lang` and `locator`. */
  readonly root: string;
  readonly #isBasics: boolean;

  /** Selects the library by name, or else the one that suits the target. */
  constructor(name: string | undefined, target: PluginContext["target"]) {
    this.#isBasics = name === "jaxb2-basics" ||
      name !== "jaxb-plugins" && target === "javax";
    this.root = this.#isBasics ? "org.jvnet.jaxb2_commons" : "org.jvnet.jaxb";
  }

  /**
   * A type of the library, such as `Equals` or `EqualsStrategy`. In JAXB2
   * Basics these names end in 2.
   */
  type(name: string): ClassType {
    return classType(`${this.root}.lang.${name}${this.#isBasics ? 2 : ""}`);
  }

  /** The strategy that the user named, or else the library's for `kind`, such as `Copy`. */
  strategy(kind: string, named: string | undefined): Code {
    const name = named ?? `${this.root}.lang.JAXB${kind}Strategy`;
    // Only the strategies of jaxb-plugins are reached through getInstance(). In
    // JAXB2 Basics, the way to the shared instance differs between versions.
    const isShared = /^org\.jvnet\.jaxb\.lang\.(JAXB|Default)\w+$/.test(name);
    return instanceNamed(isShared ? `${name}.getInstance()` : name);
  }

  strategyParameter(kind: string): JavaParameter {
    return { name: "strategy", type: this.type(`${kind}Strategy`) };
  }

  locatorParameter(name = "locator"): JavaParameter {
    return { name, type: classType(`${this.root}.locator.ObjectLocator`) };
  }

  /**
   * The locator of a property's value, within that of its object. A locator
   * tells a strategy the path to a value.
   */
  locate(locator: string, { field }: JavaProperty, value: Code | string): Code {
    const utilities = classType(`${this.root}.locator.util.LocatorUtils`);
    return java`${utilities}.property(${locator}, ${
      stringLiteral(field.name)
    }, ${value})`;
  }
}

/**
 * A Java test of whether the property of `owner` has a value. An empty list
 * counts as a value only if it stands for a wrapper element.
 */
export function isSet(property: JavaProperty, owner: string): string {
  const { field: { name, type }, shape, wrapped } = property;
  if (type.kind === "primitive") return "true";
  const field = `${owner}.${name}`;
  if (shape === "single" || wrapped) return `${field} != null`;
  const hasItems = shape === "array"
    ? `${field}.length > 0`
    : `!${field}.isEmpty()`;
  return `${field} != null && ${hasItems}`;
}

/** The type that callers see, which decides the overload of a strategy. */
export function exposedType({ getter, field }: JavaProperty): JavaType {
  return getter?.returns ?? field.type;
}

/** The value as callers see it: with its default, and null for an empty list. */
export function exposedValue(property: JavaProperty, owner: string): string {
  const { field, getter, shape, defaultValue } = property;
  if (shape !== "single" || !getter) {
    return `(${isSet(property, owner)} ? ${owner}.${field.name} : null)`;
  }
  const call = `${owner}.${getter.name}()`;
  const type = exposedType(property);
  // A getter that unboxes a null field throws, unless it has a default.
  const mayFail = type.kind === "primitive" &&
    field.type.kind !== "primitive" &&
    !(defaultValue && (getter.body?.length ?? 0) > 1);
  if (!mayFail) return call;
  const zero = typeName(type) === "boolean" ? "false" : `(${type.name}) 0`;
  return `(${isSet(property, owner)} ? ${call} : ${zero})`;
}
