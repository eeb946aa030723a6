import { HASH_MAP, ILLEGAL_ARGUMENT, OBJECT } from "../../emit/jdk.ts";
import {
  block,
  classType,
  java,
  type JavaMethod,
  type JavaParameter,
  type JavaPlugin,
  type JavaProperty,
  method,
  type Statement,
} from "../../plugin.ts";
import { addInterfaces, mappingOf, overriding } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import { copyOfMethod } from "./copy-helpers.ts";
import { objectMethodPlugin, type SubjectClass } from "./object-method.ts";
import { exposedValue, isSet } from "./strategy-library.ts";
import {
  addInstanceFactory,
  assignByVerdict,
  assignItems,
  BOXED_BOOLEAN,
  isImmutable,
  unchecked,
} from "./value-transfer.ts";

const TARGET = { name: "target", type: OBJECT };

/**
 * The plugin `-Xcopyable`. It adds Java methods `clone` and `copyTo`, which
 * make deep copies. Their `plain` form needs no library. Their `strategic` form
 * asks a strategy object of the jaxb-plugins runtime for a "verdict" on whether
 * to copy each property, and then for the copy.
 */
export default function copyable(settings: PluginSettings): JavaPlugin {
  const addClone = ({ bean }: SubjectClass) => {
    addInterfaces(bean, classType("java.lang.Cloneable"));
    bean.methods.push(
      overriding(
        method("clone", OBJECT, [], java`return copyTo(createNewInstance());`),
      ),
    );
  };
  return objectMethodPlugin("copyable", settings, {
    // A class that the user excluded must still create objects of its own type.
    ignored: addInstanceFactory,

    plain(subject) {
      const { bean, properties, context, referenceElements } = subject;
      addClone(subject);
      bean.methods.push(
        copyTo(subject, [TARGET], properties.flatMap(plainCopy)),
      );
      addInstanceFactory(bean);
      if (properties.some(needsCopying)) {
        bean.methods.push(copyOfMethod(context, referenceElements));
      }
    },

    strategic(subject, library) {
      const { bean, properties } = subject;
      const copies = properties.flatMap((property) => {
        if (property.shape === "map") return plainCopy(property);
        const [value, set] = [
          exposedValue(property, "this"),
          isSet(property, "this"),
        ];
        return assignByVerdict(
          property,
          "copy",
          java`strategy.shouldBeCopiedAndSet(locator, ${set})`,
          java`strategy.copy(${
            library.locate("locator", property, value)
          }, ${value}, ${set})`,
        );
      });
      if (copies.length > 0) copies.unshift(java`${BOXED_BOOLEAN} verdict;`);
      const strategy = library.strategy("Copy", settings.copyStrategyClass);
      const parameters = [
        library.locatorParameter(),
        TARGET,
        library.strategyParameter("Copy"),
      ];
      addClone(subject);
      addInterfaces(bean, library.type("CopyTo"));
      bean.methods.push(
        overriding(
          method(
            "copyTo",
            OBJECT,
            [TARGET],
            java`return copyTo(null, target, ${strategy});`,
          ),
        ),
        overriding(unchecked(copyTo(subject, parameters, copies))),
      );
      addInstanceFactory(bean, true);
    },
  });
}

/**
 * The method `copyTo`. A target of another class gets only the properties of
 * the superclasses that the two share.
 */
function copyTo(
  { bean: { type, modifiers }, inherits }: SubjectClass,
  parameters: JavaParameter[],
  copies: readonly Statement[],
): JavaMethod {
  const body: Statement[] = [block(
    java`if (target == null)`,
    modifiers.includes("abstract") && !inherits
      ? java`throw new ${ILLEGAL_ARGUMENT}("An abstract class needs a target to copy to");`
      : java`target = createNewInstance();`,
  )];
  if (inherits) {
    body.push(
      java`super.copyTo(${parameters.map(({ name }) => name).join(", ")});`,
    );
  }
  if (copies.length > 0) {
    const cast = java`${type} copy = (${type}) target;`;
    body.push(block(java`if (target instanceof ${type})`, cast, ...copies));
  }
  return method("copyTo", OBJECT, parameters, ...body, java`return target;`);
}

function plainCopy(property: JavaProperty): Statement[] {
  const { field: { name }, shape } = property;
  const copied = (value: string) =>
    needsCopying(property) ? `copyOf(${value})` : value;
  if (shape === "map") {
    return [java`copy.${name} = new ${HASH_MAP}<>(this.${name});`];
  }
  if (shape === "list") {
    return assignItems(property, "copy", java`this.${name}`, copied("item"));
  }
  const value = shape === "array" && !needsCopying(property)
    ? `this.${name} == null ? null : this.${name}.clone()`
    : copied(`this.${name}`);
  return [java`copy.${name} = ${value};`];
}

/**
 * Whether a property's values need a deep copy. The target of an IDREF is
 * shared instead, since it is not part of the content and may form a cycle.
 */
function needsCopying(property: JavaProperty): boolean {
  const { shape, itemType, field } = property;
  return shape !== "map" && !isImmutable(itemType ?? field.type) &&
    !mappingOf(property, "XmlIDREF");
}
