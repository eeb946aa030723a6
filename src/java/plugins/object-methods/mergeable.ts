import { HASH_MAP, OBJECT, VOID } from "../../emit/jdk.ts";
import {
  block,
  java,
  type JavaMethod,
  type JavaParameter,
  type JavaPlugin,
  type JavaProperty,
  method,
  type Statement,
  typeName,
} from "../../plugin.ts";
import { addInterfaces, mappingOf, overriding } from "../model-queries.ts";
import type { PluginSettings } from "../table.ts";
import { mergeOfMethod } from "./copy-helpers.ts";
import { objectMethodPlugin, type SubjectClass } from "./object-method.ts";
import { exposedType, exposedValue, isSet } from "./strategy-library.ts";
import {
  addInstanceFactory,
  assignByVerdict,
  assignItems,
  BOXED_BOOLEAN,
  isImmutable,
  unchecked,
} from "./value-transfer.ts";

const SIDES = [{ name: "left", type: OBJECT }, { name: "right", type: OBJECT }];

/**
 * The plugin `-Xmergeable`. It adds the Java method `mergeFrom(left, right)`,
 * which takes each value from the left where that has one. Its `plain` form
 * needs no library. Its `strategic` form asks a strategy object of the
 * jaxb-plugins runtime for a "verdict" on whether to merge each property, and
 * then for the merged value.
 */
export default function mergeable(settings: PluginSettings): JavaPlugin {
  return objectMethodPlugin("mergeable", settings, {
    // A class that the user excluded must still create objects of its own type.
    ignored: addInstanceFactory,

    plain(subject) {
      const { bean, properties } = subject;
      bean.methods.push(
        mergeFrom(subject, SIDES, properties.flatMap(plainMerge)),
      );
      addInstanceFactory(bean);
      if (properties.some(mayBeMergeable)) bean.methods.push(mergeOfMethod());
    },

    strategic(subject, library) {
      const { bean, properties } = subject;
      const merges = properties.flatMap((property) => {
        if (property.shape === "map") return plainMerge(property);
        const [left, right] = ["first", "second"].map((one) =>
          exposedValue(property, one)
        );
        const areSet = `${isSet(property, "first")}, ${
          isSet(property, "second")
        }`;
        return assignByVerdict(
          property,
          "this",
          java`strategy.shouldBeMergedAndSet(leftLocator, rightLocator, ${areSet})`,
          java`strategy.merge(${
            library.locate("leftLocator", property, left)
          }, ${
            library.locate("rightLocator", property, right)
          }, ${left}, ${right}, ${areSet})`,
        );
      });
      if (merges.length > 0) merges.unshift(java`${BOXED_BOOLEAN} verdict;`);
      const strategy = library.strategy("Merge", settings.mergeStrategyClass);
      const parameters = [
        library.locatorParameter("leftLocator"),
        library.locatorParameter("rightLocator"),
        ...SIDES,
        library.strategyParameter("Merge"),
      ];
      addInterfaces(bean, library.type("MergeFrom"));
      bean.methods.push(
        overriding(
          method(
            "mergeFrom",
            VOID,
            SIDES,
            java`mergeFrom(null, null, left, right, ${strategy});`,
          ),
        ),
        overriding(unchecked(mergeFrom(subject, parameters, merges))),
      );
      addInstanceFactory(bean, true);
    },
  });
}

function mergeFrom(
  { bean: { type }, inherits }: SubjectClass,
  parameters: JavaParameter[],
  merges: readonly Statement[],
): JavaMethod {
  const passed = parameters.map(({ name }) => name).join(", ");
  const body: Statement[] = inherits ? [java`super.mergeFrom(${passed});`] : [];
  if (merges.length > 0) {
    body.push(block(
      java`if (right instanceof ${type})`,
      java`${type} first = (${type}) left;`,
      java`${type} second = (${type}) right;`,
      ...merges,
    ));
  }
  return method("mergeFrom", VOID, parameters, ...body);
}

function plainMerge(property: JavaProperty): Statement[] {
  const { field: { name, type }, shape } = property;
  const [left, right] = [`first.${name}`, `second.${name}`];
  if (shape === "map") {
    return [
      java`${type} attributes = new ${HASH_MAP}<>(${right});`,
      java`attributes.putAll(${left});`,
      java`this.${name} = attributes;`,
    ];
  }
  if (mayBeMergeable(property)) {
    return [java`this.${name} = mergeOf(${left}, ${right});`];
  }
  const value = java`${prefersLeft(property)} ? ${left} : ${right}`;
  return shape === "list"
    ? assignItems(property, "this", value)
    : [java`this.${name} = ${value};`];
}

/**
 * A Java test of whether the left value wins. As in the default strategy of
 * jaxb-plugins, a primitive zero or false loses to the right value.
 */
function prefersLeft(property: JavaProperty): string {
  const { field } = property;
  const exposed = exposedType(property);
  if (exposed.kind !== "primitive") return isSet(property, "first");
  const left = `first.${field.name}`;
  const counts = typeName(exposed) === "boolean" ? left : `${left} != 0`;
  return field.type.kind === "primitive"
    ? counts
    : `${left} != null && (${counts} || second.${field.name} == null)`;
}

/** Whether the value may be an object with a `mergeFrom` of its own. */
function mayBeMergeable(property: JavaProperty): boolean {
  return property.shape === "single" && !isImmutable(property.field.type) &&
    !mappingOf(property, "XmlIDREF");
}
