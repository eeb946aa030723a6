import { BOOLEAN, OBJECT } from "../../emit/jdk.ts";
import {
  block,
  classType,
  type Code,
  java,
  type JavaPlugin,
  method,
  type Statement,
} from "../../plugin.ts";
import { addInterfaces, overriding } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import {
  addContentHelpers,
  contentPartsOf,
  strategicPartsOf,
} from "./content-parts.ts";
import { objectMethodPlugin, type SubjectClass } from "./object-method.ts";
import { exposedValue, isSet } from "./strategy-library.ts";

const OBJECTS = classType("java.util.Objects");
const OTHER = { name: "object", type: OBJECT };

/**
 * The plugin `-Xequals`. It adds a Java `equals` that holds for the same class
 * with the same content. Its `plain` form needs no library. Its `strategic`
 * form has a strategy object of the jaxb-plugins runtime compare each property,
 * with "locators" that tell the strategy where the values are.
 */
export default function equals(settings: PluginSettings): JavaPlugin {
  return objectMethodPlugin("equals", settings, {
    plain(subject) {
      const tests = contentPartsOf(subject).map(({ of }) =>
        java`${OBJECTS}.equals(${of("this")}, ${of("that")})`
      );
      const body = comparison(subject, "object", tests);
      subject.bean.methods.push(
        overriding(method("equals", BOOLEAN, [OTHER], ...body)),
      );
      addContentHelpers(subject);
    },

    strategic(subject, library) {
      const tests = strategicPartsOf(subject).map((part) => {
        const [ours, theirs] = ["this", "that"].map((one) =>
          exposedValue(part, one)
        );
        return java`strategy.equals(${
          library.locate("thisLocator", part, ours)
        }, ${
          library.locate("thatLocator", part, theirs)
        }, ${ours}, ${theirs}, ${isSet(part, "this")}, ${isSet(part, "that")})`;
      });
      const parameters = [
        library.locatorParameter("thisLocator"),
        library.locatorParameter("thatLocator"),
        OTHER,
        library.strategyParameter("Equals"),
      ];
      const passed = parameters.map(({ name }) => name).join(", ");
      const strategy = library.strategy("Equals", settings.equalsStrategyClass);
      const methods = [
        method(
          "equals",
          BOOLEAN,
          parameters,
          ...comparison(subject, passed, tests),
        ),
        method(
          "equals",
          BOOLEAN,
          [OTHER],
          java`return equals(null, null, object, ${strategy});`,
        ),
      ];
      addInterfaces(subject.bean, library.type("Equals"));
      subject.bean.methods.push(...methods.map(overriding));
    },
  });
}

/** The body of `equals`. `passed` holds the arguments for `super.equals`. */
function comparison(
  { bean: { type }, inherits }: SubjectClass,
  passed: string,
  tests: readonly Code[],
): Statement[] {
  const differIf = (test: Code) =>
    block(java`if (${test})`, java`return false;`);
  const inherited = inherits ? ` || !super.equals(${passed})` : "";
  return [
    block(java`if (this == object)`, java`return true;`),
    differIf(
      java`object == null || getClass() != object.getClass()${inherited}`,
    ),
    ...tests.length > 0 ? [java`${type} that = (${type}) object;`] : [],
    ...tests.map((test) => differIf(java`!${test}`)),
    java`return true;`,
  ];
}
