import { STRING } from "../../emit/jdk.ts";
import {
  allClasses,
  classType,
  java,
  type JavaClass,
  type JavaPlugin,
  method,
  type Statement,
  stringLiteral,
} from "../../plugin.ts";
import { isIgnored } from "../customisations.ts";
import { addInterfaces, overriding } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import {
  addContentHelpers,
  contentPartsOf,
  strategicPartsOf,
} from "./content-parts.ts";
import { objectMethodPlugin, type SubjectClass } from "./object-method.ts";
import { exposedValue, isSet, StrategyLibrary } from "./strategy-library.ts";

const BUILDER = classType("java.lang.StringBuilder");

/**
 * The plugin `-XtoString`. Its `plain` form adds a Java `toString` that gives
 * `Order[Document[id=7], total=12]`, where `Document` is the superclass. Its
 * `strategic` form leaves the format to a strategy object of the jaxb-plugins
 * runtime, and with `toStringEnums` covers enums too.
 */
export default function toString(settings: PluginSettings): JavaPlugin {
  const named = settings.toStringStrategyClass;
  const plugin = objectMethodPlugin("toString", settings, {
    plain,
    strategic(subject, library) {
      const fields = strategicPartsOf(subject).map((part) =>
        java`strategy.appendField(locator, this, ${
          stringLiteral(part.field.name)
        }, buffer, ${exposedValue(part, "this")}, ${isSet(part, "this")});`
      );
      if (subject.inherits) {
        fields.unshift(java`super.appendFields(locator, buffer, strategy);`);
      }
      addStrategicMethods(subject.bean, library, named, fields);
    },
  });
  return {
    ...plugin,
    run(model, context) {
      plugin.run(model, context);
      if (settings.toStringEnums !== "true") return;
      const library = new StrategyLibrary(settings.runtime, context.target);
      for (const one of allClasses(model)) {
        if (one.role !== "enum" || isIgnored(one, plugin.namespaces ?? [])) {
          continue;
        }
        addStrategicMethods(one, library, named, []);
      }
    },
  };
}

function plain(subject: SubjectClass): void {
  const { bean, inherits } = subject;
  bean.methods.push(overriding(method(
    "toString",
    STRING,
    [],
    java`${BUILDER} text = new ${BUILDER}(${stringLiteral(`${bean.name}[`)});`,
    ...inherits ? [java`text.append(super.toString());`] : [],
    ...contentPartsOf(subject).map(({ name, of }, index) => {
      const label = `${inherits || index > 0 ? ", " : ""}${name}=`;
      return java`text.append(${stringLiteral(label)}).append(${of("this")});`;
    }),
    java`return text.append(']').toString();`,
  )));
  addContentHelpers(subject);
}

function addStrategicMethods(
  owner: JavaClass,
  library: StrategyLibrary,
  named: string | undefined,
  fields: readonly Statement[],
): void {
  const appending = (name: string, ...body: Statement[]) =>
    method(
      name,
      BUILDER,
      [
        library.locatorParameter(),
        { name: "buffer", type: BUILDER },
        library.strategyParameter("ToString"),
      ],
      ...body,
      java`return buffer;`,
    );
  const strategy = library.strategy("ToString", named);
  const methods = [
    method(
      "toString",
      STRING,
      [],
      java`return append(null, new ${BUILDER}(), ${strategy}).toString();`,
    ),
    appending(
      "append",
      java`strategy.appendStart(locator, this, buffer);`,
      java`appendFields(locator, buffer, strategy);`,
      java`strategy.appendEnd(locator, this, buffer);`,
    ),
    appending("appendFields", ...fields),
  ];
  addInterfaces(owner, library.type("ToString"));
  owner.methods.push(...methods.map(overriding));
}
