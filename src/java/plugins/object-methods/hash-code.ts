import { INT } from "../../emit/jdk.ts";
import { classType, java, type JavaPlugin, method } from "../../plugin.ts";
import { addInterfaces, overriding } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import {
  addContentHelpers,
  contentPartsOf,
  strategicPartsOf,
} from "./content-parts.ts";
import { objectMethodPlugin } from "./object-method.ts";
import { exposedValue, isSet } from "./strategy-library.ts";

const OBJECTS = classType("java.util.Objects");

/**
 * The plugin `-XhashCode`. It adds a Java `hashCode` over what the plugin
 * `equals` compares. Its `plain` form needs no library. Its `strategic` form
 * has a strategy object of the jaxb-plugins runtime hash each property, with a
 * "locator" that tells the strategy where the value is.
 */
export default function hashCode(settings: PluginSettings): JavaPlugin {
  return objectMethodPlugin("hashCode", settings, {
    plain(subject) {
      subject.bean.methods.push(overriding(method(
        "hashCode",
        INT,
        [],
        java`int hash = ${subject.inherits ? "super.hashCode()" : 1};`,
        ...contentPartsOf(subject).map(({ of }) =>
          java`hash = 31 * hash + ${OBJECTS}.hashCode(${of("this")});`
        ),
        java`return hash;`,
      )));
      addContentHelpers(subject);
    },

    strategic(subject, library) {
      const { bean, inherits } = subject;
      const strategy = library.strategy(
        "HashCode",
        settings.hashCodeStrategyClass,
      );
      const methods = [
        method(
          "hashCode",
          INT,
          [library.locatorParameter(), library.strategyParameter("HashCode")],
          java`int hash = ${
            inherits ? "super.hashCode(locator, strategy)" : 1
          };`,
          ...strategicPartsOf(subject).map((part) => {
            const value = exposedValue(part, "this");
            const locator = library.locate("locator", part, value);
            return java`hash = strategy.hashCode(${locator}, hash, ${value}, ${
              isSet(part, "this")
            });`;
          }),
          java`return hash;`,
        ),
        method("hashCode", INT, [], java`return hashCode(null, ${strategy});`),
      ];
      addInterfaces(bean, library.type("HashCode"));
      bean.methods.push(...methods.map(overriding));
    },
  });
}
